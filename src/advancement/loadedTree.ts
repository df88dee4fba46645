import type { GameData } from '../game/gameData'
import { namespaceOf, pathOf, type ResourceId } from '../game/resourceId'
import type { Advancements } from './advancements'
import { isVanillaAdvancement } from './treeFaults'

export interface LoadedAdvancement {
  readonly parent: ResourceId | undefined
  readonly display: { readonly hidden: boolean } | undefined
}

/** The advancements that the game has loaded, whichever packs they come from. */
export interface LoadedTree {
  /** Undefined for one that is missing or that the game refuses. */
  get(id: ResourceId): LoadedAdvancement | undefined
  childrenOf(id: ResourceId): readonly ResourceId[]
}

/**
 * The pack and its libraries as the game would load them. Any other parent, from the game or another
 * namespace, is taken to be a root that is not hidden, since its file is not at hand.
 */
export function loadedTreeOf(index: Advancements, game: GameData): LoadedTree {
  return {
    childrenOf: (id) => index.shownChildrenOf(id),
    get(id) {
      const summary = index.shown(id)
      if (summary) return summary.isBroken ? undefined : summary
      const isVanilla = isVanillaAdvancement(id, game)
      if (!isVanilla && namespaceOf(id) === 'minecraft') return undefined
      const isRecipe = isVanilla && pathOf(id).startsWith('recipes/')
      return { parent: undefined, display: isRecipe ? undefined : { hidden: false } }
    },
  }
}

/** From the parent up to the root. Undefined where a missing parent or a loop keeps it out of the tree. */
export function ancestorsOf(tree: LoadedTree, id: ResourceId): ResourceId[] | undefined {
  const line = new Set([id])
  for (const each of line) {
    const advancement = tree.get(each)
    if (!advancement) return undefined
    if (advancement.parent === undefined) return [...line].slice(1)
    line.add(advancement.parent)
  }
  return undefined
}

/** It, then its descendants depth-first. It must be in the tree, so that there is no loop. */
export function branchInOrder(tree: LoadedTree, id: ResourceId): ResourceId[] {
  const branch: ResourceId[] = []
  const waiting = [id]
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    branch.push(next)
    for (const child of tree.childrenOf(next).toReversed()) if (tree.get(child)) waiting.push(child)
  }
  return branch
}
