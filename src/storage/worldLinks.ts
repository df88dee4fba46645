// Which world each pack is saved into, and what was written there. See docs/ways-out.md.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb'
import type { FileRecord } from '../release/folderSync'
import { keysOf } from './database'

export interface WorldLink {
  readonly packId: string
  readonly datapacks: FileSystemDirectoryHandle
  /** As much of the path to `datapacks` as the browser tells. */
  readonly place: string
  /** The pack's folder in it. It outlasts a renaming, since the world enables packs by this name. */
  readonly folder: string
}

interface Stores extends DBSchema {
  links: { key: string; value: WorldLink }
  records: { key: [packId: string, path: string]; value: FileRecord & { path: string } }
}

async function withDatabase<Result>(
  run: (database: IDBPDatabase<Stores>) => Promise<Result>,
): Promise<Result> {
  const database = await openDB<Stores>('packwright-worlds', 1, {
    upgrade(created) {
      created.createObjectStore('links', { keyPath: 'packId' })
      created.createObjectStore('records')
    },
  })
  return run(database).finally(() => database.close())
}

export function loadLink(
  packId: string,
): Promise<{ link: WorldLink; records: Map<string, FileRecord> } | undefined> {
  return withDatabase(async (database) => {
    const link = await database.get('links', packId)
    const records = await database.getAll('records', keysOf(packId))
    return link && { link, records: new Map(records.map((record) => [record.path, record])) }
  })
}

/** Forgets what was written under any earlier link. */
export function replaceLink(packId: string, link: WorldLink | undefined): Promise<void> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(['links', 'records'], 'readwrite')
    const links = transaction.objectStore('links')
    await Promise.all([
      transaction.objectStore('records').delete(keysOf(packId)),
      link ? links.put(link) : links.delete(packId),
      transaction.done,
    ])
  })
}

export function saveRecords(
  packId: string,
  changed: ReadonlyMap<string, FileRecord | undefined>,
): Promise<void> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction('records', 'readwrite')
    const writes = Array.from(changed, ([path, record]) =>
      record ? store.put({ ...record, path }, [packId, path]) : store.delete([packId, path]),
    )
    await Promise.all([...writes, done])
  })
}
