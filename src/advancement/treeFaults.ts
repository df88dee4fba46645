import type { GameData } from '../game/gameData'
import { namespaceOf, type ResourceId } from '../game/resourceId'
import type { Advancements, AdvancementTree } from './advancements'

/** Why the game will not show a whole tree, and the advancements where that can be mended. */
export interface TreeFault {
  readonly message: string
  readonly causes: ReadonlySet<ResourceId>
}

export function isVanillaAdvancement(id: ResourceId, game: GameData): boolean {
  return game.registry('advancement')?.ids.has(id) ?? false
}

export function faultOfTree(
  index: Advancements,
  { root, loop }: AdvancementTree,
  game: GameData,
): TreeFault | undefined {
  if (loop.size > 0) {
    return {
      message: `The parents of ${root} lead back to itself, so the game leaves this tree out. Move a marked advancement to its own tab.`,
      causes: loop,
    }
  }
  const summary = index.get(root)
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
