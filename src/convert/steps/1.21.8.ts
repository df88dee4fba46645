import type { VersionStep } from '../rules'

export const to1_21_8: VersionStep = { older: '1.21.6', newer: '1.21.8', up: {}, down: {} }
