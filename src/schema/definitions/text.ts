import type { Schema } from '../schema'

export const textComponent: Schema = { kind: 'any', role: 'text', initial: '' }
