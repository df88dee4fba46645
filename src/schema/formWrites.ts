// What a form's controls write, for the controls where that takes more than one value.
import type { JsonPatch } from '../syntax/jsonPatch'
import { childOf, entryOf } from '../syntax/value'
import { initialCase } from './initialValue'
import type { Place } from './place'
import { fieldsOf, fieldsOfCase, resolve } from './resolve'
import type { Case, DispatchSchema } from './schema'

/** Switches a dispatch's case. Fields that mean the same in both stay, as do unknown keys. */
export function writeCase(place: Place, schema: DispatchSchema, chosen: Case): JsonPatch[] {
  const { node, game, path } = place
  const start = initialCase(schema, chosen, game)
  if (node?.type !== 'object') return place.write(start)
  const after = fieldsOfCase(schema, chosen, game.version)
  const dropped = fieldsOf(schema, node, game.version)
    .filter((old) => !after.some((field) => field.key === old.key && field.schema === old.schema))
    .map(({ key }) => key)
  const added = Object.entries(start).filter(
    ([key]) => key === schema.key || dropped.includes(key) || !entryOf(node, key),
  )
  return [
    ...dropped.map((key) => ({ set: [...path, key], value: undefined })),
    ...added.map(([key, value]) => ({ set: [...path, key], value })),
  ]
}

/** The ids or words that an id, a set of ids or a list of choices holds. */
export function choicesAt({ node }: Place): string[] {
  const nodes = node?.type === 'array' ? node.items : [node]
  return nodes.flatMap((item) => (item?.type === 'string' ? [item.value] : []))
}

export function registryAt({ schema, game }: Place): string | undefined {
  const item = schema.kind === 'list' ? resolve(schema.item, game.version) : schema
  return 'registry' in item ? item.registry : undefined
}

/** A set holds one id bare and several in a list, and a tag stands alone. */
export function addChoice(place: Place, choice: string): JsonPatch[] {
  const { schema, node } = place
  if (schema.kind !== 'list' && schema.kind !== 'idSet') return place.write(choice)
  const choices = choicesAt(place)
  if (choices.includes(choice)) return []
  const standsAlone =
    choices.length === 0 || [choice, ...choices].some((each) => each.startsWith('#'))
  if (schema.kind === 'idSet' && standsAlone) return place.write(choice)
  if (node?.type === 'array') return [{ insert: [...place.path, node.items.length], value: choice }]
  return place.write([...choices, choice])
}

export function removeChoice(place: Place, choice: string): JsonPatch[] {
  const { node, schema } = place
  if (node?.type === 'array' && node.items.length > 1) {
    const index = node.items.findIndex((item) => item.type === 'string' && item.value === choice)
    return [{ set: [...place.path, index], value: undefined }]
  }
  return place.write(schema.kind === 'list' && !place.goesWhenEmpty ? [] : undefined)
}

export function boundAt({ node }: Place, end: 'min' | 'max'): number | undefined {
  const bound = node?.type === 'number' ? node : childOf(node, end)
  return bound?.type === 'number' ? bound.value : undefined
}

export function writeBound(
  place: Place,
  end: 'min' | 'max',
  value: number | undefined,
): JsonPatch[] {
  const bounds = { min: boundAt(place, 'min'), max: boundAt(place, 'max'), [end]: value }
  if (bounds.min === undefined && bounds.max === undefined) {
    return place.write(place.goesWhenEmpty ? undefined : {})
  }
  return place.node?.type === 'object'
    ? [{ set: [...place.path, end], value }]
    : place.write(bounds)
}
