import type { VersionStep } from '../rules'

export const to1_21_1: VersionStep = { older: '1.20.6', newer: '1.21.1', up: {}, down: {} }
