import { writeFileSync } from 'node:fs'
import type { GameFile } from '../../src/game/gameFile'
import { GAME_VERSIONS, type GameVersion } from '../../src/game/versions'
import { blockStates } from './blocks'
import { commandTree } from './commands'
import { registryLists } from './registries'
import { minecraftData, type Lists } from './sources'
import { TABLE } from './table'
import { texts } from './texts'

function packed(lists: Lists): Record<string, string> {
  const names = [...lists.keys()].toSorted()
  return Object.fromEntries(
    names.map((name) => [name, [...(lists.get(name) ?? [])].toSorted().join(' ')]),
  )
}

function stackSizes(version: GameVersion): Record<string, string> {
  const bySize: Lists = new Map()
  for (const { name, stackSize } of minecraftData(TABLE[version].data, 'items')) {
    const size = String(stackSize)
    bySize.set(size, (bySize.get(size) ?? new Set<string>()).add(name))
  }
  return packed(bySize)
}

function gameFile(version: GameVersion): GameFile {
  const { exact, borrowed } = registryLists(version)
  return {
    version,
    commands: commandTree(version),
    exact: packed(exact),
    borrowed: packed(borrowed),
    blockStates: blockStates(version, exact.get('block') ?? new Set()),
    stackSizes: stackSizes(version),
    texts: texts(version, exact),
  }
}

for (const version of GAME_VERSIONS) {
  const text = `${JSON.stringify(gameFile(version))}\n`
  writeFileSync(new URL(`../../public/game/${version}.json`, import.meta.url), text)
  console.log(`${version}: ${Math.round(text.length / 1024)} KB`)
}
