// Keys of entities and block entities that 1.20.5 renamed or reshaped.
import { entityTypeOf } from '../../nbt/entityTypes'
import type { ValueRules, ValueSite } from '../../rules'
import { intArrayOf } from '../../value/numbers'
import { getAt, removeAt, setAt } from '../../value/paths'
import { itemsOf, Struct } from '../../value/tree'
import { onStruct } from '../shared/edits'
import { BANNER_LAYERS, ITEM_DATA, profile } from './itemData'
import { int, listOf, record, same, type Direction, type Shape } from './shapes'

type Moved = readonly [older: string, newer: string, shape: Shape]

const AXES = ['X', 'Y', 'Z']

const position: Shape = {
  up(value) {
    const axes = value instanceof Struct ? AXES.flatMap((axis) => value.get(axis) ?? []) : []
    return axes.length === 3 ? intArrayOf(axes) : undefined
  },
  down(value) {
    const [X, Y, Z, more] = itemsOf(value)
    return Z && !more ? { X, Y, Z } : undefined
  },
}

const leash: Shape = {
  up: (value, move) =>
    value instanceof Struct && value.has('UUID') ? value : position.up(value, move),
  down: (value, move) => (value instanceof Struct ? value : position.down(value, move)),
}

const bee = record([
  ['EntityData', 'entity_data', same],
  ['TicksInHive', 'ticks_in_hive', int],
  ['MinOccupationTicks', 'min_ticks_in_hive', int],
])

const ENTITY_KEYS: readonly Moved[] = [
  ['FlowerPos', 'flower_pos', position],
  ['HivePos', 'hive_pos', position],
  ['PatrolTarget', 'patrol_target', position],
  ['WanderTarget', 'wander_target', position],
  ['BeamTarget', 'beam_target', position],
  ['Leash', 'leash', leash],
]

const BLOCK_KEYS: readonly Moved[] = [
  ['SkullOwner', 'profile', profile],
  ['Patterns', 'patterns', BANNER_LAYERS],
  ['Bees', 'bees', listOf(bee)],
  ['FlowerPos', 'flower_pos', position],
  ['ExitPortal', 'exit_portal', position],
]

/** A cloud's own keys for what a potion holds. */
const CLOUD_KEYS = ITEM_DATA.filter(
  ({ component }) => component[0] === 'minecraft:potion_contents',
).map(({ component: [, key = ''], shape }) => ({
  older: [{ potion: 'Potion', custom_color: 'Color' }[key] ?? 'effects'],
  newer: ['potion_contents', key],
  shape,
}))

function moveKeys(
  nbt: Struct,
  site: ValueSite,
  direction: Direction,
  keys: readonly Moved[],
): void {
  for (const [older, newer, shape] of keys) {
    const [from, to] = direction === 'up' ? [older, newer] : [newer, older]
    const value = nbt.get(from)
    const changed = value && shape[direction](value, site.move)
    if (changed !== undefined) nbt.rename(from, to, () => changed)
    else if (value)
      site.note(`${from} is ${to} in ${site.move.to.version}, in another form. Rewrite it by hand.`)
  }
}

function moveCloud(nbt: Struct, site: ValueSite, direction: Direction): void {
  for (const { older, newer, shape } of CLOUD_KEYS) {
    const [from, to] = direction === 'up' ? [older, newer] : [newer, older]
    const value = getAt(nbt, from)
    const changed = value && shape[direction](value, site.move)
    if (changed === undefined) continue
    setAt(nbt, to, changed)
    removeAt(nbt, from)
  }
}

function noteKeys(nbt: Struct, site: ValueSite, keys: readonly string[], message: string): void {
  if (keys.some((key) => nbt.has(key))) site.note(message)
}

const PARTICLE =
  'A cloud’s Particle is a string before 1.20.5, and a compound with a type from then on. Rewrite it by hand.'

export const WORLD_NBT_UP: ValueRules = {
  blockNbt: onStruct((nbt, site) => moveKeys(nbt, site, 'up', BLOCK_KEYS)),
  entityNbt: onStruct((nbt, site) => {
    moveKeys(nbt, site, 'up', ENTITY_KEYS)
    for (const key of ['ArmorItem', 'DecorItem']) nbt.rename(key, 'body_armor_item')
    // Arrows have a Potion too, and sheep a Color.
    const type = entityTypeOf(site)
    const hasCloudKey = ['Radius', 'Duration', 'effects', 'Particle'].some((key) => nbt.has(key))
    if (type ? type === 'area_effect_cloud' : hasCloudKey) moveCloud(nbt, site, 'up')
    noteKeys(
      nbt,
      site,
      ['Potion', 'effects', 'custom_potion_effects'],
      'From 1.20.5 a cloud keeps its potion in potion_contents, and an arrow in the components of its item. Move it there.',
    )
    noteKeys(nbt, site, ['Particle'], PARTICLE)
  }),
}

export const WORLD_NBT_DOWN: ValueRules = {
  blockNbt: onStruct((nbt, site) => {
    moveKeys(nbt, site, 'down', BLOCK_KEYS)
    noteKeys(
      nbt,
      site,
      ['components'],
      'A block has no components in 1.20.4, so these are ignored.',
    )
  }),
  entityNbt: onStruct((nbt, site) => {
    moveKeys(nbt, site, 'down', ENTITY_KEYS)
    moveCloud(nbt, site, 'down')
    noteKeys(
      nbt,
      site,
      ['potion_contents'],
      'In 1.20.4 a cloud has Potion, Color and effects in place of potion_contents.',
    )
    noteKeys(
      nbt,
      site,
      ['body_armor_item'],
      'In 1.20.4 body_armor_item is ArmorItem on a horse, and DecorItem on a llama. Rename it.',
    )
    noteKeys(nbt, site, ['Particle'], PARTICLE)
  }),
}
