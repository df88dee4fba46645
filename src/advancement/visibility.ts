import type { ResourceId } from '../game/resourceId'
import { branchInOrder, type LoadedTree } from './loadedTree'

/** How many ancestors the game asks before it gives up on an unfinished advancement. */
const REACH = 2

/**
 * Why the game does not draw an advancement. `cause` is the advancement that decides it:
 * - `noTab`: the root, since nothing in its tab is done
 * - `rootWithoutDisplay`: the root
 * - `noDisplay`, `hidden`: itself, its parent or its grandparent
 * - `tooFar`: its parent
 */
export interface Absence {
  readonly reason: 'noTab' | 'rootWithoutDisplay' | 'noDisplay' | 'hidden' | 'tooFar'
  readonly cause: ResourceId
}

/** `linesOnly` is a hidden, unfinished advancement on the way to a finished one. */
export type Visibility =
  | { readonly look: 'done' | 'notDone' | 'linesOnly' }
  | ({ readonly look: 'absent' } & Absence)

/**
 * What a player sees of each advancement under a true root, parents first. One that the game does
 * not load, or that hangs from such a one, has no entry. The tab shows unless its root is absent.
 */
export function visibilityUnder(
  tree: LoadedTree,
  root: ResourceId,
  isDone: (id: ResourceId) => boolean,
): Map<ResourceId, Visibility> {
  const rootFacts = tree.get(root)
  if (!rootFacts || rootFacts.parent !== undefined) return new Map()
  const members = branchInOrder(tree, root)
  const leadsToDone = new Set<ResourceId | undefined>()
  for (const id of members.toReversed()) {
    if (isDone(id) || leadsToDone.has(id)) leadsToDone.add(id).add(tree.get(id)?.parent)
  }

  const visibilityOf = (id: ResourceId): Visibility => {
    const display = tree.get(id)?.display
    if (!display) return { look: 'absent', reason: 'noDisplay', cause: id }
    if (!rootFacts.display) return { look: 'absent', reason: 'rootWithoutDisplay', cause: root }
    if (!leadsToDone.has(root)) return { look: 'absent', reason: 'noTab', cause: root }
    if (isDone(id)) return { look: 'done' }
    if (leadsToDone.has(id)) return { look: display.hidden ? 'linesOnly' : 'notDone' }
    const absence = absenceOfUnfinished(tree, id, isDone)
    return absence ? { look: 'absent', ...absence } : { look: 'notDone' }
  }
  return new Map(members.map((id) => [id, visibilityOf(id)]))
}

function absenceOfUnfinished(
  tree: LoadedTree,
  id: ResourceId,
  isDone: (id: ResourceId) => boolean,
): Absence | undefined {
  let asked: ResourceId | undefined = id
  for (let step = 0; step <= REACH && asked !== undefined; step++) {
    const advancement = tree.get(asked)
    if (!advancement?.display) return { reason: 'noDisplay', cause: asked }
    if (isDone(asked)) return undefined
    if (advancement.display.hidden) return { reason: 'hidden', cause: asked }
    asked = advancement.parent
  }
  return { reason: 'tooFar', cause: tree.get(id)?.parent ?? id }
}
