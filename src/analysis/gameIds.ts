import type { GameData } from '../game/gameData'
import { checkReference, type PackIds, type Reference } from '../schema/references'
import type { Problem } from '../syntax/problem'

const NO_PACK: PackIds = { has: () => false, ids: () => [], hasNamespace: () => false }

/** The problems of ids that are looked up in the game alone, with no pack to add to it. */
export function unknownIds(references: readonly Reference[], game: GameData): Problem[] {
  return references.flatMap((each) => checkReference(each, game, NO_PACK) ?? [])
}
