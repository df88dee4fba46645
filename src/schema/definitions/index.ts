import type { Schema } from '../schema'
import { advancement } from './advancement'
import { testEnvironment, testInstance } from './gameTest'
import { dialog } from './itemsAndText'
import { floats, ints, predicateFile } from './lootCondition'
import { itemModifierFile, lootTable } from './lootTable'
import { recipe } from './recipe'
import { slotSourceFile } from './slotSource'
import { tagOf } from './tag'

const SCHEMAS = new Map<string, Schema>([
  ['advancement', advancement],
  ['predicate', predicateFile],
  ['loot_table', lootTable],
  ['item_modifier', itemModifierFile],
  ['recipe', recipe],
  ['test_instance', testInstance],
  ['test_environment', testEnvironment],
  ['dialog', dialog],
  ['context_int_provider', ints.inline],
  ['context_float_provider', floats.inline],
  ['slot_source', slotSourceFile],
])

/** The schema of a kind of resource, where we have one. */
export function schemaOfKind(kind: string): Schema | undefined {
  if (kind.startsWith('tag/') && !SCHEMAS.has(kind)) {
    SCHEMAS.set(kind, tagOf(kind.slice('tag/'.length)))
  }
  return SCHEMAS.get(kind)
}
