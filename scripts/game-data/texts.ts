import { idAsWords } from '../../src/game/resourceId'
import { translationKeys } from '../../src/game/translationKeys'
import type { GameVersion } from '../../src/game/versions'
import { itemNames, minecraftData, type Lists } from './sources'
import { TABLE } from './table'

/** Families of keys that packs name. Menus, options, subtitles and command feedback are left out. */
const KEPT = [
  /^(advancements|attribute|biome|block|color|container|death|effect|enchantment|entity|item)\./,
  /^(filled_map|gameMode|instrument|jukebox_song|painting|potion|stat|stat_type|trim_\w+)\./,
  /^(chat\.(type|square_brackets)|dataPack\.vanilla|gamerule\.[\w.]+(?<!\.description)$)/,
  /^(gui\.(yes|no|ok|cancel|done|back)|options\.(on|off)|key\.\w+|multiplayer\.player\.\w+)$/,
]
/** Each banner pattern in each colour. */
const DROPPED = /^block\.minecraft\.banner\./

/** English text by translation key. */
export function texts(version: GameVersion, lists: Lists): Record<string, string> {
  const { data } = TABLE[version]
  const kept = new Map(
    Object.entries(minecraftData(data, 'language')).filter(
      ([key]) => KEPT.some((family) => family.test(key)) && !DROPPED.test(key),
    ),
  )
  if (data !== version) nameNewcomers(kept, lists, itemNames(version))
  return Object.fromEntries(kept)
}

/** Names what came after minecraft-data's newest version: as the icon package does, or by its id. */
function nameNewcomers(known: Map<string, string>, lists: Lists, names: Map<string, string>): void {
  for (const registry of ['block', 'item', 'entity_type', 'worldgen/biome']) {
    for (const id of lists.get(registry) ?? []) {
      const keys = translationKeys(registry, id)
      if (!keys[0] || keys.some((key) => known.has(key))) continue
      const words = idAsWords(id).replace(/ ./g, (initial) => initial.toUpperCase())
      known.set(keys[0], names.get(id) ?? words)
    }
  }
}
