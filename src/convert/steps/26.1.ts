import type { VersionStep } from '../rules'

export const to26_1: VersionStep = { older: '1.21.11', newer: '26.1', up: {}, down: {} }
