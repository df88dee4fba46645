import { GAME_VERSIONS, type GameVersion } from '../../src/game/versions'
import { minecraftData, sandstoneLists, type Lists } from './sources'
import { TABLE } from './table'

export function registryLists(version: GameVersion): { exact: Lists; borrowed: Lists } {
  const { sandstone, data } = TABLE[version]
  const lists = sandstoneLists(sandstone ?? TABLE[GAME_VERSIONS[10] ?? version].sandstone ?? '')
  for (const name of lists.keys())
    if (/^(texture|model|sound|translation_key|lang|font|atlas|\w+_definition|.*rpc.*)$/.test(name))
      lists.delete(name)
  if (sandstone) return { exact: lists, borrowed: new Map() }
  const exact: Lists = new Map()
  for (const [name, file] of [
    ['item', 'items'],
    ['block', 'blocks'],
    ['entity_type', 'entities'],
  ] as const) {
    exact.set(name, new Set(minecraftData(data, file).map((entry) => entry.name)))
    lists.delete(name)
  }
  return { exact, borrowed: lists }
}
