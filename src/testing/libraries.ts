import { newLibrary } from '../pack/newLibrary'
import type { Pack } from '../pack/pack'

/** Lowest first, by name. */
export function withLibraries(pack: Pack, libraries: Record<string, Pack>): Pack {
  pack.setLibraries(Object.entries(libraries).map(([name, each]) => newLibrary(name, name, each)))
  return pack
}

/** Enough for a pack to be taken for the game's own data. */
export const GAME_FILES = {
  'data/minecraft/damage_type/generic.json': '{}',
  'data/minecraft/chat_type/chat.json': '{}',
  'data/minecraft/loot_table/blocks/stone.json': '{}',
  'data/minecraft/recipe/stick.json': '{}',
  'data/minecraft/advancement/story/root.json': '{}',
}
