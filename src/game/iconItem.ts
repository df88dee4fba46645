import { namespaceOf, pathOf, type ResourceId } from './resourceId'

/** A pattern over an entry's path, and what its match is replaced with to name an item. */
type StandIn = readonly [pattern: RegExp, replacement: string]

const FLUIDS: readonly StandIn[] = [[/^(?:flowing_)?(water|lava|powder_snow)$/, '$1_bucket']]

const BLOCKS: readonly StandIn[] = [
  ...FLUIDS,
  [/(^|_)wall_/, '$1'],
  [/^potted_(.*azalea)_bush$/, '$1'],
  [/^potted_/, ''],
  [/^.*candle_cake$/, 'cake'],
  [/^.*_cauldron$/, 'cauldron'],
  [/^(?:attached_)?(melon|pumpkin)_stem$/, '$1_seeds'],
  [/^cave_vines.*$/, 'glow_berries'],
  [/_(plant|stem|sapling)$/, ''],
  [/^(carrot|beetroot|potato)e?s$/, '$1'],
  [/^cocoa$/, 'cocoa_beans'],
  [/^torchflower_crop$/, 'torchflower_seeds'],
  [/^pitcher_crop$/, 'pitcher_pod'],
  [/^sweet_berry_bush$/, 'sweet_berries'],
  [/^redstone_wire$/, 'redstone'],
  [/^tripwire$/, 'string'],
  [/^(soul_)?fire$/, 'flint_and_steel'],
  [/^(piston_head|moving_piston)$/, 'piston'],
  [/^(tall|frosted)_/, ''],
  [/^bubble_column$/, 'water_bucket'],
  [/^nether_portal$/, 'obsidian'],
  [/^end_(portal|gateway)$/, 'end_portal_frame'],
]

const ENTITIES: readonly StandIn[] = [
  [/^(player|mannequin)$/, 'player_head'],
  [/^creaking_transient$/, 'creaking_spawn_egg'],
  [/^giant$/, 'zombie_spawn_egg'],
  [/^illusioner$/, 'pillager_spawn_egg'],
  [/^(chest_)?boat$/, 'oak_$1boat'],
  [/^cushion$/, 'white_cushion'],
  [/^spawner_minecart$/, 'minecart'],
  [/^.*fireball$/, 'fire_charge'],
  [/^breeze_/, ''],
  [/^eye_of_ender$/, 'ender_eye'],
  [/^experience_orb$/, 'experience_bottle'],
  [/^falling_block$/, 'sand'],
  [/^fishing_bobber$/, 'fishing_rod'],
  [/^leash_knot$/, 'lead'],
  [/^lightning_bolt$/, 'lightning_rod'],
  [/^area_effect_cloud$/, 'lingering_potion'],
  [/^wither_skull$/, 'wither_skeleton_skull'],
  [/^(evoker|llama|shulker)_(fangs|spit|bullet)$/, '$1_spawn_egg'],
]

const DIMENSIONS: readonly StandIn[] = [
  [/^overworld$/, 'grass_block'],
  [/^the_nether$/, 'netherrack'],
  [/^the_end$/, 'end_stone'],
]

function standIns(rules: readonly StandIn[], path: string): string[] {
  return rules.filter(([from]) => from.test(path)).map(([from, to]) => path.replace(from, to))
}

function itemPaths(registry: string, path: string): string[] {
  switch (registry) {
    case 'item':
    case 'recipe':
      return [path]
    case 'block':
    case 'block_entity_type':
      return [path, ...standIns(BLOCKS, path)]
    case 'entity_type':
      // The egg comes first: the items `chicken` and `rabbit` are meat.
      return [`${path}_spawn_egg`, path, ...standIns(ENTITIES, path)]
    case 'fluid':
      return standIns(FLUIDS, path)
    case 'dimension':
    case 'dimension_type':
      return standIns(DIMENSIONS, path)
    case 'enchantment':
      return ['enchanted_book']
    case 'potion':
    case 'mob_effect':
      return ['potion']
    case 'instrument':
      return ['goat_horn']
    case 'painting_variant':
      return ['painting']
    case 'jukebox_song':
      return [`music_disc_${path}`]
    case 'trim_pattern':
      return [`${path}_armor_trim_smithing_template`]
    case 'trim_material':
      return [`${path}_ingot`, `${path}_shard`, `${path}_lazuli`, `${path}_brick`, path]
    default:
      return []
  }
}

/** Items whose icon can stand for an entry, best first. Some may not exist: take the first that does. */
export function iconItemFor(registry: string, id: ResourceId): ResourceId[] {
  if (namespaceOf(id) !== 'minecraft') return []
  return itemPaths(registry, pathOf(id)).map((path) => `minecraft:${path}`)
}
