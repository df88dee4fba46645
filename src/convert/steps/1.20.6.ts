import type { VersionStep } from '../rules'

export const to1_20_6: VersionStep = { older: '1.20.4', newer: '1.20.6', up: {}, down: {} }
