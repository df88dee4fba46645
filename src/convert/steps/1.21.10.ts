import type { VersionStep } from '../rules'

export const to1_21_10: VersionStep = { older: '1.21.8', newer: '1.21.10', up: {}, down: {} }
