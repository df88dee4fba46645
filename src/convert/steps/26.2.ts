import type { VersionStep } from '../rules'

export const to26_2: VersionStep = { older: '26.1', newer: '26.2', up: {}, down: {} }
