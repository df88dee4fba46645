// A component's value as the game would save it, so that equal values are equal however they were spelt.
import type { GameData } from '../../game/gameData'
import { shortId, toResourceId } from '../../game/resourceId'
import { componentSchema } from '../../schema/definitions/itemsAndText'
import {
  fieldsOf,
  optionOf,
  optionsOf,
  resolve,
  schemaOfEntry,
  schemaOfField,
} from '../../schema/resolve'
import type { DispatchSchema, ObjectSchema, Schema, UnionSchema } from '../../schema/schema'
import { parseJson } from '../../syntax/json'
import { parseSnbt } from '../../syntax/snbt'
import { childOf, toJsonValue, type JsonValue, type ValueNode } from '../../syntax/value'
import { isPartial, wholeOf } from '../nbt/partial'
import {
  ArrayTag,
  isEqual,
  NumberTag,
  numberTag,
  tagOf,
  type Compound,
  type NumberType,
  type Tag,
} from '../nbt/tag'
import { notSimulated } from '../outcome'
import { canonicalText, textTag } from './text'

/** The schema tells only whole numbers from decimals. These keys are not an int or a float. */
const NUMBER_TYPES = new Map<string, NumberType>([
  ['amplifier', 'byte'],
  ['flight_duration', 'byte'],
  ['seed', 'long'],
  ['amount', 'double'],
  ['x', 'double'],
  ['z', 'double'],
])
const INT_ARRAYS = new Set(['pos', 'uuid', 'id'])
/** A short form stands for an object with one of these keys. */
const LONG_FORMS = new Set(['potion', 'raw', 'rgb', 'levels', 'name', 'id', 'modifiers'])
const NOWHERE = { start: 0, end: 0 }

export function canonicalComponent(game: GameData, id: string, node: ValueNode): Tag {
  return canonical(node, componentSchema(id, game), game, shortId(id))
}

/** NBT that may be written as data, or as SNBT in a string. */
export function freeNbtOf(game: GameData, node: ValueNode): Tag {
  return tagOf(node.type === 'string' ? parseSnbt(node.value, game.version).root : node)
}

export function nodeOfJson(value: JsonValue): ValueNode {
  return parseJson(JSON.stringify(value)).root
}

export function nodeOfTag(tag: Tag): ValueNode {
  if (typeof tag === 'string') return { ...NOWHERE, type: 'string', value: tag }
  if (tag instanceof NumberTag)
    return { ...NOWHERE, type: 'number', value: tag.value, tag: tag.type, long: tag.long }
  if (tag instanceof ArrayTag)
    return { ...NOWHERE, type: 'array', items: tag.items.map(nodeOfTag), arrayOf: tag.type }
  if (Array.isArray(tag)) return { ...NOWHERE, type: 'array', items: tag.map(nodeOfTag) }
  if (isPartial(tag)) notSimulated(wholeOf(tag))
  return objectNode([...tag].map(([key, value]) => [key, nodeOfTag(value)]))
}

function objectNode(entries: readonly (readonly [string, ValueNode])[]): ValueNode {
  return {
    ...NOWHERE,
    type: 'object',
    entries: entries.map(([key, value]) => ({
      key: { ...NOWHERE, type: 'string', value: key },
      value,
    })),
  }
}

function canonical(node: ValueNode, schema: Schema, game: GameData, key: string): Tag {
  const concrete = resolve(schema, game.version)
  if (concrete.role === 'text') return textTag(canonicalText(toJsonValue(node)), game.version)
  switch (concrete.kind) {
    case 'boolean':
      return node.type === 'number' ? numberTag('byte', Number(node.value !== 0)) : tagOf(node)
    case 'number':
      if (node.type !== 'number' || (key === 'seed' && node.long !== undefined)) return tagOf(node)
      return numberTag(NUMBER_TYPES.get(key) ?? (concrete.integer ? 'int' : 'float'), node.value)
    case 'string':
      if (concrete.format === 'snbt') return freeNbtOf(game, node)
      if (!concrete.json || node.type !== 'string') return tagOf(node)
      return canonical(parseJson(node.value).root, concrete.json, game, key)
    case 'id':
      return node.type === 'string' ? fullId(node.value) : tagOf(node)
    case 'idSet': {
      const ids = (node.type === 'array' ? node.items : [node]).map((each) =>
        each.type === 'string' ? fullId(each.value) : tagOf(each),
      )
      return ids.length === 1 ? (ids[0] ?? ids) : ids
    }
    case 'list': {
      if (node.type !== 'array') return tagOf(node)
      const items = node.items.map((item) => canonical(item, concrete.item, game, ''))
      const isArray = INT_ARRAYS.has(key) && items.every((item) => item instanceof NumberTag)
      return isArray ? new ArrayTag('int', items) : items
    }
    case 'map': {
      if (node.type !== 'object') return tagOf(node)
      const hasIds = resolve(concrete.key, game.version).kind === 'id'
      return new Map(
        node.entries.map(({ key: { value: name }, value }) => [
          hasIds ? fullId(name) : name,
          canonical(value, schemaOfEntry(concrete, name, game), game, shortId(name)),
        ]),
      )
    }
    case 'object':
    case 'dispatch':
      return node.type === 'object' ? canonicalObject(node, concrete, game) : tagOf(node)
    case 'union':
      return canonicalUnion(node, concrete, game, key)
    default:
      return tagOf(node)
  }
}

function fullId(text: string): string {
  return /^[#!]/.test(text) ? text.charAt(0) + toResourceId(text.slice(1)) : toResourceId(text)
}

function canonicalObject(
  node: ValueNode,
  schema: ObjectSchema | DispatchSchema,
  game: GameData,
): Compound {
  const compound: Compound = new Map()
  const kind = schema.kind === 'dispatch' ? childOf(node, schema.key) : undefined
  if (schema.kind === 'dispatch' && kind?.type === 'string')
    compound.set(schema.key, schema.plainNames ? kind.value : toResourceId(kind.value))
  for (const field of fieldsOf(schema, node, game.version)) {
    const { key } = field
    const read = (value: ValueNode): Tag =>
      canonical(value, schemaOfField(field, node, game), game, key)
    const written = childOf(node, key)
    const usual = field.default === undefined ? undefined : read(nodeOfJson(field.default))
    const value = written && written.type !== 'null' ? read(written) : usual
    // The game leaves out what is as by default, but for the count of a stack.
    const isEmpty = Array.isArray(value)
      ? value.length === 0
      : key === 'components' && isEqual(value, new Map())
    const isLeftOut = !field.required && key !== 'count' && (isEmpty || isEqual(value, usual))
    if (value !== undefined && !isLeftOut) compound.set(key, value)
  }
  return compound
}

function canonicalUnion(node: ValueNode, schema: UnionSchema, game: GameData, key: string): Tag {
  const chosen = optionOf(schema, node, game.version)
  if (!chosen) return tagOf(node)
  const shape = resolve(chosen.schema, game.version)
  for (const option of optionsOf(schema, game.version)) {
    const full = resolve(option.schema, game.version)
    if (option === chosen || full.kind !== 'object') continue
    const main = fieldsOf(full, undefined, game.version).find((field) => {
      if (!LONG_FORMS.has(field.key)) return false
      const inner = resolve(schemaOfField(field, undefined, game), game.version)
      return inner.kind === shape.kind
    })
    if (main) return canonicalObject(objectNode([[main.key, node]]), full, game)
  }
  return canonical(node, shape, game, key)
}
