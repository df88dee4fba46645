import { create } from 'zustand'
import { Advancements } from '../../advancement/advancements'
import { deleteAdvancements, moveBranches, type ChildrenFate } from '../../advancement/treeEdits'
import type { ResourceId } from '../../game/resourceId'
import { loadedGameData } from '../../store/gameData'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { lookOf } from './nodeLook'
import { focusTree, select, selection, selectSeveral } from './selection'

export type TreeDialog =
  /** Without a parent, it adds a tab. */
  | { readonly kind: 'add'; readonly parent?: ResourceId }
  | { readonly kind: 'delete' | 'move'; readonly ids: readonly ResourceId[] }
  | { readonly kind: 'addUnder' | 'addHook' | 'search' | 'keys' }

export const useTreeDialog = create<TreeDialog | undefined>(() => undefined)

export function openDialog(dialog: TreeDialog): void {
  useTreeDialog.setState(dialog, true)
}

export function closeDialog(): void {
  useTreeDialog.setState(undefined, true)
  focusTree()
}

export function askToAdd(parent?: ResourceId): void {
  openDialog({ kind: 'add', parent })
}

export function advancements(): Advancements {
  return openPack().pack.view(Advancements)
}

/** What is selected, without the locked. */
export function ownSelection(): ResourceId[] {
  const index = advancements()
  return [...selection()].filter((id) => index.get(id))
}

/** One by its title, and several by their number. */
export function describe(ids: readonly ResourceId[]): string {
  const [id, game] = [ids[0], loadedGameData(openPack().pack.version)]
  if (id === undefined || ids.length > 1) return `${ids.length.toLocaleString('en')} advancements`
  return `“${game ? lookOf(id, advancements().shown(id), game).name : id}”`
}

export function describeBranches(ids: readonly ResourceId[]): string {
  const followers = advancements().branchesOf(ids).size - ids.length
  if (followers === 0) return describe(ids)
  return `${describe(ids)} and ${followers} after ${ids.length === 1 ? 'it' : 'them'}`
}

/** Asks only where there are children to decide about. */
export function askToDelete(ids: readonly ResourceId[]): void {
  if (advancements().branchesOf(ids).size === ids.length) remove(ids, 'delete')
  else openDialog({ kind: 'delete', ids })
}

export function remove(ids: readonly ResourceId[], children: ChildrenFate, verb = 'Deleted'): void {
  const [index, first = ''] = [advancements(), ids[0]]
  const ancestors = index.get(first)?.display ? [...index.lineOf(first)] : []
  const what = children === 'delete' ? describeBranches(ids) : describe(ids)
  if (!applyEdit((pack) => deleteAdvancements(pack, ids, children))) return
  const isDrawn = (id: ResourceId): boolean =>
    index.get(id) ? index.get(id)?.display !== undefined : index.tabOf(id) !== undefined
  select(ancestors.find(isDrawn), { replace: true })
  notifyUndoable(`${verb} ${what}.`)
  focusTree()
}

/** Without a parent, each branch becomes a tab. */
export function move(ids: readonly ResourceId[], parent: ResourceId | undefined): void {
  applyEdit((pack) => moveBranches(pack, ids, parent))
  if (parent === undefined) select(advancements().topsOf(ids)[0])
  else selectSeveral(ids)
  focusTree()
}
