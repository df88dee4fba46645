import type { VersionStep } from '../rules'

export const to1_21_5: VersionStep = { older: '1.21.4', newer: '1.21.5', up: {}, down: {} }
