// Maps whose keys are the ids of components.
import type { GameData } from '../../../game/gameData'
import { shortId } from '../../../game/resourceId'
import { inSpan } from '../../../game/versions'
import { any, id, map } from '../../build'
import { schemaOfField } from '../../resolve'
import type { Field, MapSchema, Schema, SchemaOf } from '../../schema'
import { stringRule } from '../rules'
import { unit } from '../values'

/** In the game's registry, but set only by the game itself and never read from data. */
export const TRANSIENT_COMPONENTS: readonly string[] = [
  'additional_trade_cost',
  'creative_slot_lock',
  'map_post_processing',
]

const componentId: SchemaOf<'id'> = {
  ...id('data_component_type'),
  initial: 'minecraft:custom_name',
  rule: stringRule(
    (key) => !TRANSIENT_COMPONENTS.includes(shortId(key.replace(/^!/, ''))),
    'Only the game itself sets this component. It cannot be written.',
  ),
}

export function fieldWithId(
  fields: readonly Field[],
  key: string,
  { version }: GameData,
): Field | undefined {
  const name = shortId(key)
  return fields.find((field) => field.key === name && inSpan(version, field))
}

export function schemaWithId(fields: readonly Field[], key: string, game: GameData): Schema {
  const field = fieldWithId(fields, key, game)
  return field ? schemaOfField(field, undefined, game) : any
}

/** A map in which each key has a label, help and a schema of its own. */
export function describedMap(
  noun: string,
  key: Schema,
  describe: NonNullable<MapSchema['describe']>,
): MapSchema {
  const value = (name: string, game: GameData): Schema => {
    const field = describe(name, game)
    return field ? schemaOfField(field, undefined, game) : any
  }
  return { ...map(noun, key, value), describe }
}

export function defineComponentMap(components: readonly Field[]): MapSchema {
  return describedMap('Component', componentId, (key, game) => fieldWithId(components, key, game))
}

export function defineComponentPatch(components: readonly Field[]): MapSchema {
  return describedMap('Component', { ...componentId, negatable: true }, (key, game) => {
    if (!key.startsWith('!')) return fieldWithId(components, key, game)
    const removed = fieldWithId(components, key.slice(1), game)
    const help = 'Takes away a component that the item has by default.'
    return removed && { key, label: `Without: ${removed.label}`, schema: unit, help }
  })
}
