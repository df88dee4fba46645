import { GAME_VERSIONS } from '../game/versions'
import type { Library, Pack } from './pack'
import { resourcesIn } from './libraries'
import { covers } from './packMeta'
import { findResource } from './resources'

/** Packs replace some of these, but only the game has them all. */
const ONLY_THE_GAME_HAS_ALL = [
  ['damage_type', 'minecraft:generic'],
  ['chat_type', 'minecraft:chat'],
  ['loot_table', 'minecraft:blocks/stone'],
  ['recipe', 'minecraft:stick'],
  ['advancement', 'minecraft:story/root'],
] as const

/** The game's data is told by what it holds, so that a renamed or unpacked jar is never bundled. */
export function newLibrary(id: string, name: string, pack: Pack): Library {
  const isGame = GAME_VERSIONS.some((version) =>
    ONLY_THE_GAME_HAS_ALL.every(([kind, each]) => findResource(pack, kind, each, version)),
  )
  return { id, name, isGame, pack }
}

/** The game's data is below every pack, whatever the order of the rest. */
export function withGameLowest(libraries: readonly Library[]): Library[] {
  return libraries.toSorted((a, b) => Number(b.isGame) - Number(a.isGame))
}

/** Why a library may not suit the version of the pack that uses it, if so. */
export function libraryNotice(
  { name, isGame, pack }: Library,
  { version }: Pack,
): string | undefined {
  const { formats } = pack.meta
  const madeFor = `${isGame ? 'The game’s data is from' : `${name} is made for`} Minecraft ${pack.declaredVersion}`
  const isMadeFor = !formats || covers(formats, version)
  if (resourcesIn(pack, version).next().done) {
    return isMadeFor
      ? `${name} has no file that Minecraft ${version} reads.`
      : `${madeFor}, and ${version} reads none of its files.`
  }
  return isMadeFor ? undefined : `${madeFor}, so some of it may be missing or fail in ${version}.`
}
