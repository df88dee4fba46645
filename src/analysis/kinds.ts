// Which folders the game reads, and what a bad file in each costs.
import type { GameData } from '../game/gameData'
import { atLeast, type GameVersion } from '../game/versions'
import type { ResourceKind } from '../pack/resourcePath'

/** `reloaded` is JSON that `/reload` reads again. A `world` registry is read once, as the world opens. */
export type Family = 'reloaded' | 'world' | 'tag' | 'commands' | 'structure'

const TABLE: readonly (readonly [Family, GameVersion, string])[] = [
  ['commands', '1.20.4', 'function test'],
  ['structure', '1.20.4', 'structure'],
  ['reloaded', '1.20.4', 'advancement recipe loot_table predicate item_modifier'],
  ['reloaded', '26.3', 'slot_source context_int_provider context_float_provider'],
  ['world', '1.20.4', 'chat_type damage_type dimension dimension_type trim_material trim_pattern'],
  ['world', '1.20.6', 'banner_pattern wolf_variant'],
  ['world', '1.21.1', 'enchantment enchantment_provider jukebox_song painting_variant'],
  ['world', '1.21.3', 'instrument trial_spawner'],
  ['world', '1.21.5', 'cat_variant chicken_variant cow_variant frog_variant pig_variant'],
  ['world', '1.21.5', 'wolf_sound_variant test_environment test_instance'],
  ['world', '1.21.6', 'dialog'],
  ['world', '1.21.11', 'timeline zombie_nautilus_variant'],
  ['world', '26.1', 'cat_sound_variant chicken_sound_variant cow_sound_variant pig_sound_variant'],
  ['world', '26.1', 'trade_set villager_trade world_clock'],
  ['world', '26.2', 'sulfur_cube_archetype'],
  ['world', '26.3', 'block_transformer decorated_pot_pattern'],
]

export const KINDS: ReadonlyMap<ResourceKind, { family: Family; since: GameVersion }> = new Map(
  TABLE.flatMap(([family, since, kinds]) =>
    kinds.split(' ').map((kind) => [kind, { family, since }] as const),
  ),
)

/** Undefined for a folder that this version does not read, such as a mod's. */
export function familyOf(kind: ResourceKind, game: GameData): Family | undefined {
  if (kind.startsWith('tag/')) {
    const registry = kind.slice('tag/'.length)
    return KINDS.has(registry) || game.registry(registry) ? 'tag' : undefined
  }
  if (kind.startsWith('worldgen/')) return game.registry(kind) ? 'world' : undefined
  const row = KINDS.get(kind)
  return row && atLeast(game.version, row.since) ? row.family : undefined
}

/** Whether one file of this family that fails to load stops the world from opening. */
export function isFatal(family: Family, version: GameVersion): boolean {
  return family === 'world' || (family === 'reloaded' && atLeast(version, '26.3'))
}

/** Ends a sentence about a fault that keeps a file from loading. */
export function outcomeOf(family: Family | 'meta', version: GameVersion): string {
  if (family === 'meta') return 'the game does not list the pack'
  return isFatal(family, version) ? 'the world will not open' : 'the game skips this file'
}
