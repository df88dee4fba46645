import { PackFile } from '../pack/packFile'

/** Many files in one stored value, because IndexedDB's cost is per value far more than per byte. */
export interface Chunk {
  readonly paths: readonly string[]
  readonly sizes: readonly number[]
  /** The files' bytes, end to end. */
  readonly bytes: Uint8Array
}

const CHUNK_BYTES = 8 * 1024 * 1024

export function toChunks(files: ReadonlyMap<string, PackFile>, limit = CHUNK_BYTES): Chunk[] {
  const chunks: Chunk[] = []
  let group: [string, Uint8Array][] = []
  let total = 0
  for (const [path, { bytes }] of files) {
    if (group.length > 0 && total + bytes.length > limit) {
      chunks.push(join(group, total))
      group = []
      total = 0
    }
    group.push([path, bytes])
    total += bytes.length
  }
  return [...chunks, join(group, total)]
}

function join(group: readonly [string, Uint8Array][], total: number): Chunk {
  const bytes = new Uint8Array(total)
  let offset = 0
  for (const [, part] of group) {
    bytes.set(part, offset)
    offset += part.length
  }
  return { paths: group.map(([path]) => path), sizes: group.map(([, part]) => part.length), bytes }
}

/** The files are views of the chunks' bytes. */
export function fromChunks(chunks: readonly Chunk[]): Map<string, PackFile> {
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
