import { create } from 'zustand'
import type { ResourceId } from '../../../game/resourceId'
import { openPack, useOpenPack } from '../../../store/openPack'

const NOTHING: ReadonlySet<ResourceId> = new Set()

/** By pack. It outlives the panel, so that one can edit and look again, and is never saved. */
const useProgress = create<Readonly<Record<string, ReadonlySet<ResourceId>>>>(() => ({}))

export function useDone(): ReadonlySet<ResourceId> {
  const packId = useOpenPack(({ id }) => id)
  return useProgress((progress) => progress[packId] ?? NOTHING)
}

export function setDone(ids: Iterable<ResourceId>, isDone: boolean): void {
  const packId = openPack().id
  const done = new Set(useProgress.getState()[packId])
  for (const id of ids) {
    if (isDone) done.add(id)
    else done.delete(id)
  }
  useProgress.setState({ [packId]: done })
}

export function toggleDone(id: ResourceId): void {
  setDone([id], !useProgress.getState()[openPack().id]?.has(id))
}
