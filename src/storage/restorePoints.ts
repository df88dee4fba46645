// Earlier states of a pack's files, each a set of chunks of its own, listed on the pack's record.
import type { Checklist } from '../pack/checklist'
import type { PackFile } from '../pack/packFile'
import { fromChunks, writeChunks } from './chunks'
import { keysOf, transact, type RestorePoint, type Transaction } from './database'
import { readChecklist, writeChecklist } from './savedChecklist'

export const MAX_RESTORE_POINTS = 10
/** For all of a pack's points together. The newest is kept whatever its size. */
const MAX_BYTES = 256 * 1024 * 1024

/** A transaction apart from the pack's save, so that a point that does not fit cannot fail that. */
export function addRestorePoint(
  packId: string,
  {
    checklist = [],
    ...about
  }: Pick<RestorePoint, 'id' | 'time' | 'cause'> & { checklist?: Checklist },
  files: ReadonlyMap<string, PackFile>,
  maxBytes = MAX_BYTES,
): Promise<void> {
  return transact('readwrite', async (tx) => {
    const record = await tx.objectStore('packs').get(packId)
    if (!record) throw new Error('The pack itself has not been saved.')
    let size = 0
    for (const { bytes } of files.values()) size += bytes.length
    const kept = [{ ...about, fileCount: files.size, size }, ...(record.restorePoints ?? [])]
    const totalSize = (): number => kept.reduce((sum, point) => sum + point.size, 0)
    while (kept.length > MAX_RESTORE_POINTS || (kept.length > 1 && totalSize() > maxBytes)) {
      await Promise.all(clearRestorePoints(tx, packId, kept.splice(-1)))
    }
    await writeChunks(tx, setOf(packId, about.id), files)
    await Promise.all(writeChecklist(tx, setOf(packId, about.id), checklist))
    await tx.objectStore('packs').put({ ...record, restorePoints: kept })
  })
}

/** Newest first. */
export function listRestorePoints(packId: string): Promise<readonly RestorePoint[]> {
  return transact(
    'readonly',
    async (tx) => (await tx.objectStore('packs').get(packId))?.restorePoints ?? [],
  )
}

/** Throws rather than give part of one. */
export function loadRestorePoint(
  packId: string,
  { id, fileCount }: RestorePoint,
): Promise<Map<string, PackFile>> {
  return transact('readonly', async (tx) => {
    const chunks = await tx.objectStore('chunks').getAll(keysOf(setOf(packId, id)))
    if (chunks.length === 0) throw new Error('That restore point has been deleted.')
    const files = fromChunks(chunks)
    if (files.size !== fileCount) {
      throw new Error(
        `The restore point should have ${fileCount} files, but ${files.size} were found.`,
      )
    }
    return files
  })
}

export function loadChecklistAt(packId: string, { id }: RestorePoint): Promise<Checklist> {
  return transact('readonly', (tx) => readChecklist(tx, setOf(packId, id)))
}

export function deleteRestorePoint(packId: string, point: RestorePoint): Promise<void> {
  return transact('readwrite', async (tx) => {
    const record = await tx.objectStore('packs').get(packId)
    if (!record) return
    const restorePoints = record.restorePoints?.filter(({ id }) => id !== point.id)
    await Promise.all(clearRestorePoints(tx, packId, [point]))
    await tx.objectStore('packs').put({ ...record, restorePoints })
  })
}

/** Deletes their files, and leaves the record to the caller. */
export function* clearRestorePoints(
  tx: Transaction<'readwrite'>,
  packId: string,
  points: readonly RestorePoint[],
): Generator<Promise<unknown>> {
  for (const { id } of points) {
    yield tx.objectStore('chunks').delete(keysOf(setOf(packId, id)))
    yield* writeChecklist(tx, setOf(packId, id), [])
  }
}

/** A library's id has no slash, so this is never the set of one. */
function setOf(packId: string, pointId: string): string {
  return `${packId}/restore/${pointId}`
}
