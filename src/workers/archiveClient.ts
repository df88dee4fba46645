import { proxy, transfer, wrap, type Remote } from 'comlink'
import { ArchiveError } from '../pack/archive/archiveError'
import type { OnProgress } from '../pack/archive/entry'
import type { FoundPack } from '../pack/archive/foundPack'
import type { PackFile } from '../pack/packFile'
import type { ArchiveApi, BundledPack } from './archiveWorker'
import { toBundles, unbundle } from './bundle'

const ENTRIES_PER_MESSAGE = 500

export interface ArchiveOptions {
  onProgress?: OnProgress
  /** Aborting stops the work and rejects with the signal's reason. */
  signal?: AbortSignal
}

export interface ImportOptions extends ArchiveOptions {
  /** Also takes a jar, and of that only the data. */
  asLibrary?: boolean
}

/** Every data pack in the zip: at least one, or else an `ArchiveError`. */
export function importZip(file: File, options: ImportOptions = {}): Promise<FoundPack[]> {
  return inWorker(options, async (api, onProgress) =>
    receive(await api.importZip(file, onProgress, options.asLibrary)),
  )
}

export function importFolder(
  name: string,
  entries: readonly { path: string; file: File }[],
  options: ImportOptions = {},
): Promise<FoundPack[]> {
  return inWorker(options, async (api, onProgress) => {
    for (let at = 0; at < entries.length; at += ENTRIES_PER_MESSAGE) {
      await api.addEntries(entries.slice(at, at + ENTRIES_PER_MESSAGE))
    }
    return receive(await api.importFolder(name, onProgress, options.asLibrary))
  })
}

/** Zips the files as they are at the call, even if the map changes meanwhile. */
export function exportZip(
  files: ReadonlyMap<string, PackFile>,
  options: ArchiveOptions = {},
): Promise<Blob> {
  const snapshot = new Map(files)
  return inWorker(options, async (api, onProgress) => {
    for (const bundle of toBundles(snapshot, (file) => file.bytes)) {
      await api.addFiles(transfer(bundle, [bundle.buffer]))
    }
    return api.exportZip(onProgress)
  })
}

/** Each job has a worker of its own, so that ending the worker cancels it and frees its memory. */
async function inWorker<T>(
  { onProgress, signal }: ArchiveOptions,
  job: (api: Remote<ArchiveApi>, onProgress: OnProgress) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted()
  const worker = new Worker(new URL('./archiveWorker.ts', import.meta.url), { type: 'module' })
  const ended = new AbortController()
  const interrupted = new Promise<never>((_, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: ended.signal })
    worker.addEventListener('error', () =>
      reject(new ArchiveError('The zip tool did not run. Check your connection and try again.')),
    )
  })
  const report = proxy((fraction: number) => {
    if (!ended.signal.aborted) onProgress?.(fraction)
  })
  try {
    return await Promise.race([job(wrap<ArchiveApi>(worker), report), interrupted])
  } catch (error) {
    // An error loses its class on the way out of a worker.
    if (error instanceof Error && error.name === 'ArchiveError')
      throw new ArchiveError(error.message)
    throw error
  } finally {
    ended.abort()
    worker.terminate()
  }
}

async function receive(packs: readonly BundledPack[]): Promise<FoundPack[]> {
  const found: FoundPack[] = []
  for (const { name, notices, bundles } of packs) {
    const files = new Map<string, Uint8Array>()
    for (const bundle of bundles) {
      unbundle(bundle, files)
      await new Promise((resolve) => setTimeout(resolve))
    }
    found.push({ name, notices, files })
  }
  return found
}
