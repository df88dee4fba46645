import type { GameData } from '../game/gameData'
import { shortId } from '../game/resourceId'
import { RawJson, type JsonInput } from '../syntax/jsonFormat'
import type { JsonPatch } from '../syntax/jsonPatch'
import { nodeAt, type JsonObject, type ValueNode, type ValuePath } from '../syntax/value'
import { initialCase, initialValue, requiredValues } from './initialValue'
import { caseOf, fieldsOf, resolve, schemaOfEntry, schemaOfField } from './resolve'
import type { ConcreteSchema, Field, ListSchema, MapSchema, Schema } from './schema'

/** A spot in a JSON document, which need not hold anything yet. Forms read and write through it. */
export interface Place {
  readonly schema: ConcreteSchema
  readonly game: GameData
  /** The whole document. */
  readonly text: string
  readonly node: ValueNode | undefined
  readonly path: ValuePath
  /** Names the spot, and stays the same whether or not it and the nesting around it exist. */
  readonly trail: string
  /** Keys that this object always has, and that do not count as its content. */
  readonly fixed?: JsonObject
  /** Whether it goes when its last key or item does. */
  readonly goesWhenEmpty: boolean
  /** Creates whatever nesting the value needs. Undefined removes it, with nesting left empty. */
  readonly write: (value: JsonInput | undefined) => JsonPatch[]
}

export function rootPlace(text: string, node: ValueNode, schema: Schema, game: GameData): Place {
  return {
    schema: resolve(schema, game.version),
    game,
    text,
    node,
    path: [],
    trail: '',
    goesWhenEmpty: false,
    write: (value) => [{ set: [], value: value ?? {} }],
  }
}

/** The same spot, read by another schema. */
export function withSchema(place: Place, schema: Schema): Place {
  return { ...place, schema: resolve(schema, place.game.version) }
}

/** A value's own text, for writing it elsewhere unchanged. */
export function rawOf({ text }: Place, node: ValueNode): RawJson {
  return new RawJson(text.slice(node.start, node.end))
}

export function isWithin(trail: string, outer: string): boolean {
  return trail === outer || trail.startsWith(`${outer}/`)
}

export function childPlace(
  parent: Place,
  steps: ValuePath,
  schema: Schema,
  rest: Pick<Place, 'goesWhenEmpty' | 'write'> & Partial<Place>,
): Place {
  const node = nodeAt(parent.node, steps)
  return {
    schema: resolve(schema, parent.game.version),
    game: parent.game,
    text: parent.text,
    // The game counts a null field as absent.
    node: node?.type === 'null' && typeof steps.at(-1) === 'string' ? undefined : node,
    path: [...parent.path, ...steps],
    trail: `${parent.trail}/${encodeURIComponent(steps.at(-1) ?? '')}`,
    ...rest,
  }
}

export function fieldPlace(parent: Place, field: Field): Place {
  const key = writtenKey(parent, field.key)
  return childPlace(parent, [key], schemaOfField(field, parent.node, parent.game), {
    trail: `${parent.trail}/${encodeURIComponent(field.key)}`,
    goesWhenEmpty: !field.meansPresence && (!field.required || goesWith(parent, field)),
    write: (value) =>
      value === undefined && goesWith(parent, field) && field.required
        ? parent.write(undefined)
        : [...writeKey(parent, key, value), ...brought(parent, field, value)],
  })
}

function brought({ path }: Place, field: Field, value: JsonInput | undefined): JsonPatch[] {
  const siblings = typeof value === 'string' ? field.brings?.(value) : undefined
  return Object.entries(siblings ?? {}).map(([key, each]) => ({ set: [...path, key], value: each }))
}

export function entryPlace(parent: Place, schema: MapSchema, key: string): Place {
  return keyPlace(parent, key, schemaOfEntry(schema, key, parent.game))
}

export function keyPlace(parent: Place, key: string, schema: Schema): Place {
  return childPlace(parent, [key], schema, {
    goesWhenEmpty: false,
    write: (value) => writeKey(parent, key, value),
  })
}

/** An index past the end is the place of the next item. */
export function itemPlace(parent: Place, schema: ListSchema, index: number): Place {
  const count = parent.node?.type === 'array' ? parent.node.items.length : undefined
  const isOnlyItem = count === 1 && index === 0 && parent.goesWhenEmpty
  return childPlace(parent, [index], schema.item, {
    // Among others it stays, or the rows below would shift under the user's cursor.
    goesWhenEmpty: isOnlyItem,
    write: (value) => {
      if (count === undefined) {
        // A position or a UUID is refused until it has all of its numbers.
        const rest = Array.from({ length: (schema.minItems ?? 1) - 1 }, () =>
          initialValue(schema.item, parent.game),
        )
        return value === undefined ? [] : parent.write([value, ...rest])
      }
      if (value === undefined && isOnlyItem) return parent.write(undefined)
      return [{ set: [...parent.path, index], value }]
    },
  })
}

/** An object that a form shows by its main field has no use once that field is cleared. */
function goesWith(parent: Place, field: Field): boolean {
  return field.main === true && parent.goesWhenEmpty
}

function writtenKey({ schema, node }: Place, key: string): string {
  if (schema.kind !== 'object' || !schema.keysAreIds || node?.type !== 'object') return key
  return node.entries.findLast((entry) => shortId(entry.key.value) === key)?.key.value ?? key
}

function writeKey(parent: Place, key: string, value: JsonInput | undefined): JsonPatch[] {
  const { node } = parent
  if (node?.type !== 'object') {
    return value === undefined ? [] : parent.write({ ...startOf(parent), [key]: value })
  }
  if (value === undefined && parent.goesWhenEmpty) {
    const isOwn = (name: string): boolean =>
      name !== key && !Object.hasOwn(parent.fixed ?? {}, name)
    if (!node.entries.some((entry) => isOwn(entry.key.value))) return parent.write(undefined)
  }
  return [{ set: [...parent.path, key], value }]
}

/** What a new object needs beside the key that is being written. */
function startOf({ schema, game, fixed }: Place): JsonObject {
  if (schema.kind === 'object') {
    return { ...fixed, ...requiredValues(fieldsOf(schema, undefined, game.version), game) }
  }
  if (schema.kind !== 'dispatch') return {}
  const chosen = caseOf(schema, undefined, game.version)
  return chosen ? initialCase(schema, chosen, game) : {}
}
