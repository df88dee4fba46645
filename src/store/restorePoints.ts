// Keeps a pack's files from before an edit that replaces much, since the undo history is not stored.
import { create } from 'zustand'
import type { Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { describeFailure, type RestorePoint } from '../storage/database'
import { tellOtherTabs } from '../storage/otherTabs'
import { addRestorePoint, deleteRestorePoint } from '../storage/restorePoints'
import { newPackId } from '../storage/savedPacks'
import { notifyError } from './notices'

/** A delete is large from this many files. */
export const LARGE_DELETE = 10

/** Counts this tab's changes to restore points, so that a list knows to read them again. */
export const useRestorePointChanges = create<number>(() => 0)

/** A file that moves is not lost, so new files count against deleted ones. */
export function isLargeDelete(pack: Pack, { changes }: Edit): boolean {
  let lost = 0
  for (const { path, file } of changes) lost += Number(pack.files.has(path)) - Number(!!file)
  return lost >= LARGE_DELETE
}

/** Call it before the edit is applied. The edit does not wait for it, and a failure becomes a notice. */
export function keepRestorePoint(packId: string, pack: Pack, { label, changes }: Edit): void {
  if (!changes.some((change) => pack.isChangedBy(change))) return
  const about = { id: newPackId(), time: Date.now(), cause: label, checklist: pack.checklist }
  addRestorePoint(packId, about, new Map(pack.files)).then(
    () => announce(packId),
    (error: unknown) =>
      notifyError(
        `No restore point was kept. ${describeFailure(error)} Undo still works until you close the pack.`,
      ),
  )
}

export async function dropRestorePoint(packId: string, point: RestorePoint): Promise<void> {
  await deleteRestorePoint(packId, point)
  announce(packId)
}

function announce(id: string): void {
  useRestorePointChanges.setState((count) => count + 1, true)
  tellOtherTabs({ type: 'changed', id })
}
