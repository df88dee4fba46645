import { create } from 'zustand'
import { Advancements } from '../../advancement/advancements'
import {
  deleteAdvancements,
  detach,
  reparent,
  type ChildrenFate,
} from '../../advancement/treeEdits'
import type { ResourceId } from '../../game/resourceId'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { show } from '../../store/route'

export type TreeDialog =
  /** Without a parent, it adds a tab. */
  | { readonly kind: 'add'; readonly parent?: ResourceId }
  | { readonly kind: 'delete'; readonly id: ResourceId; readonly name: string }

export const useTreeDialog = create<TreeDialog | undefined>(() => undefined)

export function closeDialog(): void {
  useTreeDialog.setState(undefined, true)
}

export function askToAdd(parent?: ResourceId): void {
  useTreeDialog.setState({ kind: 'add', parent }, true)
}

export function select(id: ResourceId | undefined, options?: { replace?: boolean }): void {
  show('advancements', id, options)
}

/** Asks only where there are children to decide about. */
export function askToDelete(id: ResourceId, name: string): void {
  if (openPack().pack.view(Advancements).childrenOf(id).length === 0) remove(id, name, 'delete')
  else useTreeDialog.setState({ kind: 'delete', id, name }, true)
}

export function remove(id: ResourceId, name: string, children: ChildrenFate): void {
  const index = openPack().pack.view(Advancements)
  const parent = index.get(id)?.parent
  const followers = children === 'delete' ? index.branchOf(id).size - 1 : 0
  if (!applyEdit((pack) => deleteAdvancements(pack, [id], children))) return
  select(parent && index.treeOf(parent) ? parent : undefined, { replace: true })
  notifyUndoable(`Deleted “${name}”${followers > 0 ? ` and ${followers} after it` : ''}.`)
}

/** Without a parent, the advancement becomes a tab. */
export function move(id: ResourceId, parent: ResourceId | undefined): void {
  applyEdit((pack) => (parent === undefined ? detach(pack, id) : reparent(pack, id, parent)))
  select(id)
}
