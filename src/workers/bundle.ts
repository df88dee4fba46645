const MOST_FILES = 2000
const MOST_BYTES = 8 * 1024 * 1024

/** Many files in one buffer, which crosses to or from a worker without a copy. */
export interface Bundle {
  readonly paths: string[]
  readonly ends: number[]
  readonly buffer: ArrayBuffer
}

/** Each bundle is small enough to pack or unpack without holding up the page. */
export function* toBundles<T>(
  files: ReadonlyMap<string, T>,
  bytesOf: (file: T) => Uint8Array,
): Generator<Bundle> {
  let batch: [string, Uint8Array][] = []
  let size = 0
  for (const [path, file] of files) {
    const bytes = bytesOf(file)
    batch.push([path, bytes])
    size += bytes.length
    if (batch.length < MOST_FILES && size < MOST_BYTES) continue
    yield join(batch, size)
    batch = []
    size = 0
  }
  if (batch.length > 0) yield join(batch, size)
}

/** Copies each file out: IndexedDB would store the whole buffer behind a mere view. */
export function unbundle({ paths, ends, buffer }: Bundle, into: Map<string, Uint8Array>): void {
  const all = new Uint8Array(buffer)
  paths.forEach((path, index) => into.set(path, all.slice(ends[index - 1] ?? 0, ends[index])))
}

function join(batch: readonly [string, Uint8Array][], size: number): Bundle {
  const all = new Uint8Array(size)
  let end = 0
  const ends = batch.map(([, bytes]) => {
    all.set(bytes, end)
    return (end += bytes.length)
  })
  return { paths: batch.map(([path]) => path), ends, buffer: all.buffer }
}
