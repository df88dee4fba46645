import type { VersionStep } from '../rules'

export const to1_21_11: VersionStep = { older: '1.21.10', newer: '1.21.11', up: {}, down: {} }
