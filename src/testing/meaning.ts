// A JSON value with its defaults and spelling taken out, so that two which mean the same are equal.
import { isDeepStrictEqual } from 'node:util'
import type { GameData } from '../game/gameData'
import { shortId } from '../game/resourceId'
import {
  caseOf,
  fieldsOf,
  fits,
  listsConditions,
  optionOf,
  optionsOf,
  resolve,
  schemaOfEntry,
  schemaOfField,
} from '../schema/resolve'
import type { DispatchSchema, ObjectSchema, Schema, UnionSchema } from '../schema/schema'
import { parseJson } from '../syntax/json'
import type { ObjectNode, ValueNode } from '../syntax/value'

const ANY: Schema = { kind: 'any' }

/** What the schema does not know is kept as written, so a key left in an old form still differs. */
export function meaningOf(node: ValueNode, schema: Schema, game: GameData): unknown {
  const { version } = game
  const concrete = resolve(fits(schema, node, version) ? schema : ANY, version)
  if (concrete.kind === 'union') return ofUnion(node, concrete, game)
  if (concrete.kind === 'conditions') {
    const { condition, bare = ANY } = concrete
    if (!listsConditions(version)) return meaningOf(node, condition, game)
    return meaningOf(node, node.type === 'array' ? listOf(condition) : bare, game)
  }
  if (concrete.kind === 'idSet' && node.type === 'array') {
    const ids = node.items.map((item) => meaningOf(item, concrete, game))
    // A list cannot hold a tag.
    return ids.length === 1 && !String(ids[0]).startsWith('#') ? ids[0] : ids
  }
  if (node.type === 'array')
    return node.items.map((item) =>
      meaningOf(item, concrete.kind === 'list' ? concrete.item : ANY, game),
    )
  if (node.type === 'object') {
    if (concrete.kind === 'object' || concrete.kind === 'dispatch')
      return ofFields(node, concrete, game)
    const isMap = concrete.kind === 'map'
    return Object.fromEntries(
      node.entries.map(({ key, value }) => [
        isMap ? meaningOf(key, concrete.key, game) : key.value,
        meaningOf(value, isMap ? schemaOfEntry(concrete, key.value, game) : ANY, game),
      ]),
    )
  }
  const value = 'value' in node ? node.value : null
  if (concrete.kind === 'range') return { min: value, max: value }
  const isId = ['id', 'idSet'].includes(concrete.kind) || ('areIds' in concrete && concrete.areIds)
  return isId ? String(value).replace(/^([#!]?)minecraft:/, '$1') : value
}

function listOf(item: Schema): Schema {
  return { kind: 'list', noun: '', item }
}

function nodeOf(value: unknown): ValueNode {
  return parseJson(JSON.stringify(value)).root
}

/** A bare item id is short for the stack that has only that id. */
function ofUnion(node: ValueNode, union: UnionSchema, game: GameData): unknown {
  const { version } = game
  const chosen = resolve(optionOf(union, node, version)?.schema ?? ANY, version)
  const isStack = ({ schema }: { schema: Schema }): boolean => {
    const option = resolve(schema, version)
    return option.kind === 'object' && option.fields.some(({ key }) => key === 'id')
  }
  const meaning = meaningOf(node, chosen, game)
  return chosen.kind === 'id' &&
    chosen.registry === 'item' &&
    optionsOf(union, version).some(isStack)
    ? { id: meaning }
    : meaning
}

function ofFields(
  node: ObjectNode,
  schema: ObjectSchema | DispatchSchema,
  game: GameData,
): unknown {
  const fields = fieldsOf(schema, node, game.version)
  const meaning: Record<string, unknown> = {}
  for (const entry of node.entries) {
    const key =
      schema.kind === 'object' && schema.keysAreIds ? shortId(entry.key.value) : entry.key.value
    const field = fields.find((each) => each.key === key)
    const inner = field ? schemaOfField(field, node, game) : ANY
    const value = meaningOf(entry.value, inner, game)
    const isDefault =
      field?.default !== undefined &&
      !field.required &&
      isDeepStrictEqual(value, meaningOf(nodeOf(field.default), inner, game))
    if (!isDefault) meaning[key] = value
  }
  const chosen = schema.kind === 'dispatch' && caseOf(schema, node, game.version)
  if (chosen) meaning[schema.key] = chosen.name
  return meaning
}
