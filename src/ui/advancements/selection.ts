import { useMemo } from 'react'
import { create } from 'zustand'
import type { ResourceId } from '../../game/resourceId'
import { show, useRoute } from '../../store/route'

type Ids = ReadonlySet<ResourceId>

/** The URL names one advancement, and these count for as long as it is among them. */
const useSeveral = create<{ ids: Ids }>(() => ({ ids: new Set() }))

function resolve(ids: Ids, current: ResourceId | undefined): Ids {
  if (current === undefined) return new Set()
  return ids.has(current) ? ids : new Set([current])
}

export function selection(): Ids {
  return resolve(useSeveral.getState().ids, useRoute.getState().resource)
}

export function useSelection(): Ids {
  const [{ ids }, current] = [useSeveral(), useRoute(({ resource }) => resource)]
  return useMemo(() => resolve(ids, current), [ids, current])
}

export function select(id: ResourceId | undefined, options?: { replace?: boolean }): void {
  useSeveral.setState({ ids: new Set() })
  show('advancements', id, options)
}

/** `current` has the focus. By default it stays where it is, if that is among them. */
export function selectSeveral(all: Iterable<ResourceId>, current?: ResourceId): void {
  const ids = new Set(all)
  const { resource = '' } = useRoute.getState()
  useSeveral.setState({ ids })
  const [first] = ids
  show('advancements', current ?? (ids.has(resource) ? resource : first), { replace: true })
}

export function toggleSelected(id: ResourceId): void {
  const ids = new Set(selection())
  if (ids.delete(id)) selectSeveral(ids)
  else selectSeveral(ids.add(id), id)
}

/** Gives the keys back to the tree once a menu or dialog has gone, unless a field has taken them. */
export function focusTree(): void {
  const focus = (): void => {
    const { activeElement: active, body } = document
    if (active !== body && !active?.closest('[data-tree-screen]')) return
    if (active?.closest('input, [role=listbox]')) return
    document.querySelector<HTMLElement>('[data-tree-focus]')?.focus({ preventScroll: true })
  }
  // An overlay puts the focus back in the frame after it closes.
  requestAnimationFrame(() => requestAnimationFrame(focus))
}
