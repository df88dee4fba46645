import { batchesOf, concat } from '../pack/batches'

const BUNDLE = { files: 2000, bytes: 8 * 1024 * 1024 }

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
  for (const batch of batchesOf(files, bytesOf, BUNDLE)) {
    let end = 0
    yield {
      paths: batch.map(([path]) => path),
      ends: batch.map(([, bytes]) => (end += bytes.length)),
      buffer: concat(batch.map(([, bytes]) => bytes)).buffer,
    }
  }
}

/** Copies each file out: IndexedDB would store the whole buffer behind a mere view. */
export function unbundle({ paths, ends, buffer }: Bundle, into: Map<string, Uint8Array>): void {
  const all = new Uint8Array(buffer)
  paths.forEach((path, index) => into.set(path, all.slice(ends[index - 1] ?? 0, ends[index])))
}

export function filesIn(bundles: readonly Bundle[]): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>()
  for (const bundle of bundles) unbundle(bundle, files)
  return files
}
