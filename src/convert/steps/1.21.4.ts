import type { VersionStep } from '../rules'

export const to1_21_4: VersionStep = { older: '1.21.3', newer: '1.21.4', up: {}, down: {} }
