import type { VersionStep } from '../rules'

export const to1_21_3: VersionStep = { older: '1.21.1', newer: '1.21.3', up: {}, down: {} }
