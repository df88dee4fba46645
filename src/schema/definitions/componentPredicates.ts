import { any, id, map } from '../build'
import type { Schema } from '../schema'

export const componentPredicates: Schema = map('Test', id(), any)
