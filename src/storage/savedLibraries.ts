// A pack's libraries, each a set of chunks of its own. One is written once, when it is attached.
import { Pack, type Library } from '../pack/pack'
import { fromChunks, writeChunks } from './chunks'
import { keysOf, type LibraryRecord, type PackRecord, type Transaction } from './database'

export function libraryRecordOf({ id, name, isGame, pack }: Library): LibraryRecord {
  return { id, name, isGame, fileCount: pack.files.size }
}

/** Brings the stored chunks from the libraries of `before` to these. */
export function* writeLibraries(
  tx: Transaction<'readwrite'>,
  before: Pick<PackRecord, 'id' | 'libraries'>,
  libraries: readonly Library[],
): Generator<Promise<unknown>> {
  const chunks = tx.objectStore('chunks')
  const stored = new Set(before.libraries?.map(({ id }) => id))
  for (const { id, pack } of libraries) {
    if (!stored.delete(id)) yield writeChunks(tx, `${before.id}/${id}`, pack.files)
  }
  for (const id of stored) yield chunks.delete(keysOf(`${before.id}/${id}`))
}

/** Reads only those that are not among `known`. Throws rather than give part of one. */
export function readLibraries(
  tx: Transaction<'readonly'>,
  record: PackRecord,
  known: readonly Library[] = [],
): Promise<Library[]> {
  const read = async ({ id, name, isGame, fileCount }: LibraryRecord): Promise<Library> => {
    const files = fromChunks(await tx.objectStore('chunks').getAll(keysOf(`${record.id}/${id}`)))
    if (files.size !== fileCount) {
      throw new Error(
        `The library ${name} should have ${fileCount} files, but ${files.size} were found.`,
      )
    }
    return { id, name, isGame, pack: new Pack(files) }
  }
  return Promise.all(
    (record.libraries ?? []).map(
      async (each) => known.find(({ id }) => id === each.id) ?? read(each),
    ),
  )
}
