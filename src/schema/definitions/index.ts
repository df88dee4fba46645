import type { Schema } from '../schema'
import { advancement } from './advancement'
import { tagOf } from './tag'

const SCHEMAS = new Map<string, Schema>([['advancement', advancement]])

/** The schema of a kind of resource, where we have one. */
export function schemaOfKind(kind: string): Schema | undefined {
  if (kind.startsWith('tag/') && !SCHEMAS.has(kind)) {
    SCHEMAS.set(kind, tagOf(kind.slice('tag/'.length)))
  }
  return SCHEMAS.get(kind)
}
