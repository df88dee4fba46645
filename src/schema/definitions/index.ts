import type { Schema } from '../schema'
import { advancement } from './advancement'

const SCHEMAS = new Map<string, Schema>([['advancement', advancement]])

/** The schema of a kind of resource, where we have one. */
export function schemaOfKind(kind: string): Schema | undefined {
  return SCHEMAS.get(kind)
}
