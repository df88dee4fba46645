import type { GameData } from '../game/gameData'
import { inSpan } from '../game/versions'
import type { JsonObject, JsonValue } from '../syntax/value'
import {
  caseNamed,
  casesOf,
  fieldsOf,
  fieldsOfCase,
  listsConditions,
  nameOfCase,
  optionsOf,
  resolve,
  schemaOfField,
} from './resolve'
import type { Case, DispatchSchema, Field, Schema } from './schema'

/** The plainest value that the game accepts, so that a form never writes a file that fails to load. */
export function initialValue(schema: Schema, game: GameData): JsonValue {
  const { version } = game
  const concrete = resolve(schema, version)
  if (concrete.initial !== undefined) return concrete.initial
  switch (concrete.kind) {
    case 'any':
    case 'map':
      return {}
    case 'boolean':
      return true
    case 'number':
    case 'range':
      return Math.min(Math.max(1, concrete.min ?? 1), concrete.max ?? Infinity)
    case 'string':
      return concrete.format === 'snbt' ? '{}' : concrete.format ? 'name' : ''
    case 'enum':
      return concrete.values.find((value) => inSpan(version, value))?.value ?? ''
    case 'id':
      if (concrete.tag === 'required') return `#${someId(`tag/${concrete.registry}`, game)}`
      return someId(concrete.registry, game)
    case 'idSet':
      return someId(concrete.registry, game)
    case 'list':
      return Array.from({ length: concrete.minItems ?? 0 }, () => initialValue(concrete.item, game))
    case 'object':
      return requiredValues(fieldsOf(concrete, undefined, version), game)
    case 'dispatch': {
      const first =
        caseNamed(concrete, concrete.defaultCase ?? '', version) ?? casesOf(concrete, version)[0]
      return first ? initialCase(concrete, first, game) : {}
    }
    case 'union': {
      const [first] = optionsOf(concrete, version)
      return first ? initialValue(first.schema, game) : null
    }
    case 'conditions':
      return listsConditions(version) ? [] : { type: 'minecraft:all_of', terms: [] }
  }
}

export function initialCase(schema: DispatchSchema, chosen: Case, game: GameData): JsonObject {
  const fields = fieldsOfCase(schema, chosen, game.version)
  return { [schema.key]: nameOfCase(schema, chosen), ...requiredValues(fields, game) }
}

export function requiredValues(fields: readonly Field[], game: GameData): JsonObject {
  return Object.fromEntries(
    fields
      .filter((field) => field.required)
      .map((field) => [field.key, initialValue(schemaOfField(field, undefined, game), game)]),
  )
}

function someId(registry: string | undefined, game: GameData): string {
  const ids = registry === undefined ? undefined : game.registry(registry)?.ids
  // Air is first in several registries, and most fields refuse it.
  if (ids?.has('minecraft:stone')) return 'minecraft:stone'
  return ids?.values().next().value ?? 'namespace:name'
}
