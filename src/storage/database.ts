import {
  openDB,
  type DBSchema,
  type IDBPDatabase,
  type IDBPTransaction,
  type StoreNames,
} from 'idb'
import type { Chunk } from './chunks'

export const DATABASE_NAME = 'packwright'

export interface LibraryRecord {
  readonly id: string
  readonly name: string
  readonly isGame: boolean
  readonly fileCount: number
}

export interface RestorePoint {
  readonly id: string
  readonly time: number
  /** The label of the edit that came next, as in "convert to 26.3". */
  readonly cause: string
  readonly fileCount: number
  /** In bytes. */
  readonly size: number
}

/** Fields that this build does not know are kept when it rewrites a record. */
export interface PackRecord {
  readonly id: string
  readonly name: string
  readonly namespace: string
  /** Plain strings, because a later build may have stored a version that this one lacks. */
  readonly chosenVersion?: string
  readonly version: string
  readonly description: string
  readonly fileCount: number
  readonly editedAt: number
  /** Counts saves, so that a tab cannot write over work that it has not seen. */
  readonly revision: number
  /** The revision at which the chunks were written. */
  readonly baseRevision: number
  /** Lowest first. */
  readonly libraries?: readonly LibraryRecord[]
  readonly bundlesLibraries?: boolean
  /** Newest first. */
  readonly restorePoints?: readonly RestorePoint[]
}

interface Schema extends DBSchema {
  packs: { key: string; value: PackRecord }
  /** Apart from the record, which every save rewrites. */
  icons: { key: string; value: Uint8Array }
  chunks: { key: [packId: string, index: number]; value: Chunk }
  /** What changed since the chunks were written. Null bytes mean deleted. */
  files: { key: [packId: string, path: string]; value: { path: string; bytes: Uint8Array | null } }
}

export type Database = IDBPDatabase<Schema>
export type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<
  Schema,
  StoreNames<Schema>[],
  Mode
>
export type Migration = (upgrade: Transaction<'versionchange'>) => void | Promise<void>

/** Entry N takes format N to N + 1. Add to the end; never change one that has been released. */
export const MIGRATIONS: readonly Migration[] = [
  ({ db }) => {
    db.createObjectStore('packs', { keyPath: 'id' })
    db.createObjectStore('icons')
    db.createObjectStore('chunks')
    db.createObjectStore('files')
  },
]

/** The format's number is the database's version. A migration that fails changes nothing. */
export function openDatabase(onClosed: () => void, migrations = MIGRATIONS): Promise<Database> {
  return new Promise((resolve, reject) => {
    if (!globalThis.indexedDB) throw new DOMException('No IndexedDB', 'SecurityError')
    let isAbandoned = false
    const opening = openDB<Schema>(DATABASE_NAME, migrations.length, {
      upgrade: (_db, oldFormat, _newFormat, upgrade) => {
        const migrate = async (): Promise<void> => {
          for (const migration of migrations.slice(oldFormat)) await migration(upgrade)
        }
        complete(upgrade, migrate).catch(reject)
      },
      blocked: () => {
        isAbandoned = true
        reject(new Error('An older Packwright tab is holding the saved packs. Close it.'))
      },
      blocking: () => {
        void opening.then((db) => db.close())
        onClosed()
      },
      terminated: onClosed,
    })
    opening.then((db) => (isAbandoned ? db.close() : resolve(db)), reject)
  })
}

/** An array sorts after every number and string, so this spans all the keys that start with an id. */
export function keysOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []])
}

let connection: Promise<Database> | undefined

/** Runs all of `work` or none of it, and settles once the browser has committed it to disk. */
export async function transact<Mode extends 'readonly' | 'readwrite', Result>(
  mode: Mode,
  work: (transaction: Transaction<Mode>) => Promise<Result>,
): Promise<Result> {
  const forget = (): void => void (connection = undefined)
  const opening = (connection ??= openDatabase(forget))
  let transaction: Transaction<Mode>
  try {
    const db = await opening
    transaction = db.transaction([...db.objectStoreNames], mode, { durability: 'strict' })
  } catch (error) {
    forget()
    throw error
  }
  return complete(transaction, () => work(transaction))
}

async function complete<Result>(
  transaction: Pick<Transaction<'readwrite'>, 'done' | 'abort' | 'error'>,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return (await Promise.all([work(), transaction.done]))[0]
  } catch (error) {
    try {
      transaction.abort()
    } catch {
      // It has already aborted by itself.
    }
    throw transaction.error ?? error
  }
}

/** The cause of a storage failure, as a sentence for the user. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error.name === 'VersionError') {
    return 'The packs in this browser were saved by a newer Packwright, and have been left untouched. Reload to get the newer one.'
  }
  if (error.name === 'QuotaExceededError') return 'The browser’s storage is full.'
  if (['SecurityError', 'InvalidStateError'].includes(error.name)) {
    return 'The browser is blocking storage for this site.'
  }
  return error.message.replace(/\.?$/, '.')
}
