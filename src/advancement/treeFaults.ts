import type { GameData } from '../game/gameData'
import { namespaceOf, type ResourceId } from '../game/resourceId'
import type { Advancements, AdvancementTab, AdvancementTree } from './advancements'

/** Why the game will not show a whole tree, and the advancements where that can be mended. */
export interface TreeFault {
  readonly message: string
  readonly causes: ReadonlySet<ResourceId>
}

export function isVanillaAdvancement(id: ResourceId, game: GameData): boolean {
  return game.registry('advancement')?.ids.has(id) ?? false
}

/** The faults of all of a tab's trees as one. */
export function faultOfTab(
  index: Advancements,
  { trees }: AdvancementTab,
  game: GameData,
): TreeFault | undefined {
  const faults = trees.flatMap((tree) => faultOfTree(index, tree, game) ?? [])
  if (faults.length < 2) return faults[0]
  const unless =
    namespaceOf(trees[0]?.root ?? '') === 'minecraft' ? '' : ' unless another pack provides them'
  const missing = trees.filter(
    ({ root }) => !index.shown(root) && !isVanillaAdvancement(root, game),
  )
  const own = missing.length < faults.length ? `${faults[0]?.message} ` : ''
  return {
    message: `${own}This pack lacks ${missing.length} of the parents here, so the game leaves their trees out${unless}.`,
    causes: new Set(faults.flatMap(({ causes }) => Array.from(causes))),
  }
}

export function faultOfTree(
  index: Advancements,
  { root, loop, members }: AdvancementTree,
  game: GameData,
): TreeFault | undefined {
  // What is wrong with a library alone is not for the user to mend.
  if (!members.some((id) => index.get(id))) return undefined
  if (loop.size > 0) {
    return {
      message: `The parents of ${root} lead back to itself, so the game leaves this tree out. Move a marked advancement to its own tab.`,
      causes: loop,
    }
  }
  const summary = index.shown(root)
  if (summary) {
    if (summary.display || summary.isBroken) return undefined
    const message = `The root ${root} has no display, so the game hides this whole tab.`
    return { message, causes: new Set([root]) }
  }
  if (isVanillaAdvancement(root, game)) return undefined
  const unless = namespaceOf(root) === 'minecraft' ? '' : ' unless another pack provides it'
  return {
    message: `The parent ${root} is missing, so the game leaves this tree out${unless}.`,
    causes: new Set(index.childrenOf(root)),
  }
}
