import type { GameVersion } from '../../src/game/versions'
import { patchLines } from './patchFile'
import { itemNames, minecraftData, type Lists } from './sources'
import { TABLE } from './table'

/** Families of keys that packs name. Menus, options, subtitles and command feedback are left out. */
const KEPT =
  /^(advancements|attribute|biome|block|chat\.(type|square_brackets)|color|container|death|effect|enchantment|entity|filled_map|gameMode|gamerule|gui\.(yes|no|ok|cancel|done|back)$|instrument|item|jukebox_song|painting|potion|stat|stat_type|translation|trim_material|trim_pattern)\b/
const DROPPED = /^block\.minecraft\.banner\.|^gamerule\..*\.description$/

/** English text by translation key. */
export function texts(version: GameVersion, lists: Lists): Record<string, string> {
  const { data } = TABLE[version]
  const language = Object.entries(minecraftData(data, 'language'))
  const kept = new Map(language.filter(([key]) => KEPT.test(key) && !DROPPED.test(key)))
  if (data !== version) {
    for (const [id, name] of itemNames(version)) {
      if (kept.has(`item.minecraft.${id}`) || kept.has(`block.minecraft.${id}`)) continue
      kept.set(`${lists.get('block')?.has(id) ? 'block' : 'item'}.minecraft.${id}`, name)
    }
  }
  for (const line of patchLines(`texts/${version}`)) {
    const [key = '', text = ''] = line.split(' = ')
    kept.set(key, text)
  }
  return Object.fromEntries(kept)
}
