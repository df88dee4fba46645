// Many files are moved, stored and zipped a batch at a time, so that no one step is long.

export type NamedBytes = readonly [path: string, bytes: Uint8Array]

export interface BatchLimits {
  readonly files: number
  /** A file larger than this is a batch of its own. */
  readonly bytes: number
}

/** Keeps the order, and gives no empty batch. A file's bytes are asked for when its turn comes. */
export function* batchesOf<File>(
  files: Iterable<readonly [string, File]>,
  bytesOf: (file: File) => Uint8Array,
  limits: BatchLimits,
): Generator<NamedBytes[]> {
  let batch: NamedBytes[] = []
  let size = 0
  for (const [path, file] of files) {
    const bytes = bytesOf(file)
    if (batch.length === limits.files || (batch.length > 0 && size + bytes.length > limits.bytes)) {
      yield batch
      batch = []
      size = 0
    }
    batch.push([path, bytes])
    size += bytes.length
  }
  if (batch.length > 0) yield batch
}

export function lengthOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((sum, { length }) => sum + length, 0)
}

export function concat(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(lengthOf(pieces))
  let at = 0
  for (const piece of pieces) {
    bytes.set(piece, at)
    at += piece.length
  }
  return bytes
}
