import { shortId, type ResourceId } from '../../game/resourceId'
import { ArrayTag, compoundOf, numberTag, type Compound, type Tag } from '../nbt/tag'

export interface BlockEntityType {
  readonly id: ResourceId
  /** How many slots it keeps in `Items`. */
  readonly size: number
  /** Whether all that it holds by itself is known. */
  readonly isModelled: boolean
}

/** The first pattern that fits a block's id counts. Without a name, the block entity has the block's. */
const TYPES: readonly (readonly [blocks: RegExp, size: number, name?: string])[] = [
  [/^(chest|trapped_chest|barrel)$/, 27],
  [/copper_chest$/, 27, 'chest'],
  [/shulker_box$/, 27, 'shulker_box'],
  [/^(dispenser|dropper|crafter)$/, 9],
  [/^(hopper|brewing_stand)$/, 5],
  [/^(furnace|blast_furnace|smoker)$/, 3],
  [/^chiseled_bookshelf$/, 6],
  [/_shelf$/, 3, 'shelf'],
  [/hanging_sign$/, 0, 'hanging_sign'],
  [/_sign$/, 0, 'sign'],
  [/_banner$/, 0, 'banner'],
  [/_bed$/, 0, 'bed'],
  [/(?<!piston)_(head|skull)$/, 0, 'skull'],
  [/command_block$/, 0, 'command_block'],
  [/campfire$/, 0, 'campfire'],
  [/^suspicious_/, 0, 'brushable_block'],
  [/copper_golem_statue$/, 0, 'copper_golem_statue'],
  [/^bee(hive|_nest)$/, 0, 'beehive'],
  [/^spawner$/, 0, 'mob_spawner'],
  [
    /^(beacon|bell|comparator|conduit|creaking_heart|daylight_detector|decorated_pot|enchanting_table|end_gateway|end_portal|ender_chest|jigsaw|jukebox|lectern|structure_block|test_block|test_instance_block|trial_spawner|vault|(calibrated_)?sculk_(sensor|catalyst|shrieker))$/,
    0,
  ],
]

/** What it saves without being given it, besides its slots. */
export function initialNbt({ id }: BlockEntityType): Compound {
  if (id !== 'minecraft:campfire') return new Map()
  const times = (): Tag =>
    new ArrayTag(
      'int',
      Array.from({ length: 4 }, () => numberTag('int', 0)),
    )
  return compoundOf({ Items: [], CookingTimes: times(), CookingTotalTimes: times() })
}

export function blockEntityOf(block: ResourceId): BlockEntityType | undefined {
  const found = TYPES.find(([blocks]) => blocks.test(shortId(block)))
  if (!found) return undefined
  const [, size, name = shortId(block)] = found
  return {
    id: `minecraft:${name}`,
    size,
    isModelled: (size >= 9 && name !== 'crafter') || name === 'campfire',
  }
}
