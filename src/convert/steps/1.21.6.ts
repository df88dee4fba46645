import type { VersionStep } from '../rules'

export const to1_21_6: VersionStep = { older: '1.21.5', newer: '1.21.6', up: {}, down: {} }
