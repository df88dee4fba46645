import { Draft } from '../../pack/edit'
import { Pack } from '../../pack/pack'
import type { RestorePoint } from '../../storage/database'
import { loadChecklistAt, loadRestorePoint } from '../../storage/restorePoints'
import { notify } from '../../store/notices'
import { applyEdit, notifyUndoable, openPack, usePackStore } from '../../store/openPack'
import { downloadPack } from '../waysOut/download'

/** One undo step, which keeps a point of its own, so the way back outlasts a reload. */
export async function restore(point: RestorePoint): Promise<void> {
  const { id, pack } = openPack()
  const files = await loadRestorePoint(id, point)
  const checklist = await loadChecklistAt(id, point)
  if (usePackStore.getState().open?.pack !== pack) return
  const draft = new Draft(pack)
  for (const path of pack.files.keys()) if (!files.has(path)) draft.put(path, undefined)
  for (const [path, file] of files) if (pack.isChangedBy({ path, file })) draft.put(path, file)
  const edit = { ...draft.toEdit('restore'), checklist }
  if (edit.changes.length === 0) {
    notify({ tone: 'info', message: 'The pack already has exactly those files.' })
  } else if (applyEdit(() => edit, { keepsRestorePoint: true })) {
    notifyUndoable(`Restored the files from before “${point.cause}”.`)
  }
}

export async function downloadRestorePoint(point: RestorePoint): Promise<void> {
  const { id, name, pack } = openPack()
  const earlier = new Pack(await loadRestorePoint(id, point))
  // Or the download would warn of every name that they define.
  earlier.setLibraries(pack.libraries)
  await downloadPack({ id, name: `${name} before ${point.cause}`, pack: earlier })
}
