import type { GameData, Registry } from './gameData'
import type { BlockStates, GameFile, IdList } from './gameFile'
import { idAsWords, toResourceId, type ResourceId } from './resourceId'
import { translationKeys } from './translationKeys'
import { isGameVersion } from './versions'

const PARTS = ['commands', 'exact', 'borrowed', 'blockStates', 'stackSizes', 'texts']

function isGameFile(json: unknown): json is GameFile {
  if (typeof json !== 'object' || json === null || !('version' in json)) return false
  return isGameVersion(String(json.version)) && PARTS.every((part) => part in json)
}

function idsIn(list: IdList): ResourceId[] {
  return list === '' ? [] : list.split(' ').map((path) => `minecraft:${path}`)
}

/** Keys come from packs, so `constructor` must not find the prototype's. */
function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined
}

function lazyIndex<T>(groups: () => [IdList, T][]): (id: ResourceId) => T | undefined {
  let index: Map<ResourceId, T> | undefined
  return (id) => {
    index ??= new Map(groups().flatMap(([list, value]) => idsIn(list).map((key) => [key, value])))
    return index.get(toResourceId(id))
  }
}

/**
 * Reads the parsed contents of `public/game/<version>.json`, and throws on anything else.
 * Each list is indexed when it is first asked for.
 */
export function readGameData(json: unknown): GameData {
  if (!isGameFile(json)) throw new Error('This is not a game data file of this Packwright.')
  const registries = new Map<string, Registry>()
  const statesOf = lazyIndex<BlockStates>(() => json.blockStates.map((s) => [s.blocks, s]))
  const translate = (key: string): string | undefined => own(json.texts, key)

  return {
    version: json.version,
    commands: json.commands,
    registry(name) {
      if (!registries.has(name)) {
        const exact = own(json.exact, name)
        const list = exact ?? own(json.borrowed, name)
        if (list === undefined) return undefined
        registries.set(name, { ids: new Set(idsIn(list)), exact: exact !== undefined })
      }
      return registries.get(name)
    },
    blockProperties: (block) => statesOf(block)?.properties,
    blockDefaults: (block) => statesOf(block)?.defaults,
    maxStackSize: lazyIndex(() =>
      Object.entries(json.stackSizes).map(([size, items]) => [items, Number(size)]),
    ),
    translate,
    translations: () => Object.entries(json.texts),
    nameOf(registry, id) {
      const names = translationKeys(registry, id).map(translate)
      // A text with a placeholder is a sentence about the entry, not its name.
      return names.find((name) => name !== undefined && !name.includes('%')) ?? idAsWords(id)
    },
  }
}
