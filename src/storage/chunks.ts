import { batchesOf, concat, type NamedBytes } from '../pack/batches'
import { PackFile } from '../pack/packFile'
import type { Transaction } from './database'

/** Many files in one stored value, because IndexedDB's cost is per value far more than per byte. */
export interface Chunk {
  readonly paths: readonly string[]
  readonly sizes: readonly number[]
  /** The files' bytes, end to end. */
  readonly bytes: Uint8Array
}

// Joining and storing one chunk holds up the page.
const CHUNK_BYTES = 4 * 1024 * 1024
const CHUNK_FILES = 10_000

/** At least one. Each is joined only when it is asked for. */
export function* toChunks(
  files: Iterable<readonly [string, PackFile]>,
  limit = CHUNK_BYTES,
): Generator<Chunk> {
  let isEmpty = true
  for (const batch of batchesOf(files, (file) => file.bytes, {
    files: CHUNK_FILES,
    bytes: limit,
  })) {
    isEmpty = false
    yield join(batch)
  }
  if (isEmpty) yield join([])
}

/** Writes the files as they are at the call, a chunk to a task. */
export async function writeChunks(
  tx: Transaction<'readwrite'>,
  set: string,
  files: ReadonlyMap<string, PackFile>,
): Promise<void> {
  let index = 0
  for (const chunk of toChunks([...files])) {
    await tx.objectStore('chunks').put(chunk, [set, index++])
  }
}

function join(batch: readonly NamedBytes[]): Chunk {
  const parts = batch.map(([, bytes]) => bytes)
  return {
    paths: batch.map(([path]) => path),
    sizes: parts.map(({ length }) => length),
    bytes: concat(parts),
  }
}

/** The files are views of the chunks' bytes. */
export function fromChunks(chunks: Iterable<Chunk>): Map<string, PackFile> {
  const files = new Map<string, PackFile>()
  for (const { paths, sizes, bytes } of chunks) {
    let offset = 0
    for (const [index, path] of paths.entries()) {
      const start = offset
      offset += sizes[index] ?? NaN
      files.set(path, PackFile.fromBytes(bytes.subarray(start, offset)))
    }
    if (offset !== bytes.length) throw new Error('Part of the saved pack is damaged.')
  }
  return files
}
