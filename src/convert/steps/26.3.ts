import type { VersionStep } from '../rules'

export const to26_3: VersionStep = { older: '26.2', newer: '26.3', up: {}, down: {} }
