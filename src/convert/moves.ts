import type { GameData } from '../game/gameData'
import { pathOf } from '../game/resourceId'
import { atLeast, GAME_VERSIONS, type GameVersion } from '../game/versions'
import type { Move } from './rules'
import { STEPS } from './steps'

/** Both ends and all between, in the order that a conversion passes them. */
function versionsBetween(from: GameVersion, to: GameVersion): GameVersion[] {
  const [first, last] = [GAME_VERSIONS.indexOf(from), GAME_VERSIONS.indexOf(to)]
  return first <= last
    ? GAME_VERSIONS.slice(first, last + 1)
    : versionsBetween(to, from).toReversed()
}

/** `gameOf` must have every version between the two. */
export function movesBetween(
  from: GameVersion,
  to: GameVersion,
  gameOf: (version: GameVersion) => GameData,
): Move[] {
  const versions = versionsBetween(from, to)
  return versions
    .slice(1)
    .map((next, index) => moveOf(gameOf(versions[index] ?? from), gameOf(next)))
}

function moveOf(from: GameData, to: GameData): Move {
  const isUp = atLeast(to.version, from.version)
  const newer = (isUp ? to : from).version
  const step = STEPS.find((each) => each.newer === newer)
  if (!step) throw new Error(`No rules lead from ${from.version} to ${to.version}`)
  const renames = new Map<string, string>()
  for (const [registry, ids] of Object.entries(step.renamedIds ?? {})) {
    for (const [oldId, newId] of Object.entries(ids))
      renames.set(`${registry} ${isUp ? oldId : newId}`, isUp ? newId : oldId)
  }
  const renamedId = (registry: string, id: string): string | undefined => {
    const path = pathOf(id)
    const renamed = renames.get(`${registry} ${path}`)
    // The namespace stays written, or left out, as it was.
    return renamed && id.slice(0, id.length - path.length) + renamed
  }
  const renamedFrom = (registry: string): string[] =>
    (isUp ? Object.keys : Object.values<string>)(step.renamedIds?.[registry] ?? {})
  const rules = isUp ? step.up : step.down
  return { from, to, isUp, newer, rules, renamedId, renamedFrom, renamesIds: renames.size > 0 }
}
