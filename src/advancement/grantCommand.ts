import type { ResourceId } from '../game/resourceId'
import { ancestorsOf, branchInOrder, type LoadedTree } from './loadedTree'

export type GrantAction = 'grant' | 'revoke'
export type GrantMode = 'only' | 'from' | 'through' | 'until'

/**
 * What `advancement grant` or `revoke` visits, in the game's order; siblings go by id, since the
 * game's order for them is undefined. One that is left out of the tree has no relatives to reach.
 */
export function affectedBy(tree: LoadedTree, mode: GrantMode, id: ResourceId): ResourceId[] {
  if (!tree.get(id)) return []
  const ancestors = mode === 'only' ? undefined : ancestorsOf(tree, id)
  if (!ancestors) return [id]
  const branch = mode === 'until' ? [id] : branchInOrder(tree, id)
  return mode === 'from' ? branch : ancestors.concat(branch)
}

/** As a function has it, without the slash. */
export function grantCommand(
  action: GrantAction,
  players: string,
  mode: GrantMode,
  id: ResourceId,
): string {
  return `advancement ${action} ${players} ${mode} ${id}`
}
