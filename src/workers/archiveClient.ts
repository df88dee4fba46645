import { transfer, type Remote } from 'comlink'
import { ArchiveError } from '../pack/archive/archiveError'
import type { OnProgress } from '../pack/archive/entry'
import type { FoundPack } from '../pack/archive/foundPack'
import type { PackFile } from '../pack/packFile'
import type { ArchiveApi, BundledPack } from './archiveWorker'
import { toBundles, unbundle } from './bundle'
import { nextTask } from './nextTask'
import { runJob, type JobOptions } from './oneJob'

const ENTRIES_PER_MESSAGE = 500

export interface ImportOptions extends JobOptions {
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
  options: JobOptions = {},
): Promise<Blob> {
  const snapshot = new Map(files)
  return inWorker(options, async (api, onProgress) => {
    for (const bundle of toBundles(snapshot, (file) => file.bytes)) {
      await api.addFiles(transfer(bundle, [bundle.buffer]))
    }
    return api.exportZip(onProgress)
  })
}

async function inWorker<T>(
  options: JobOptions,
  job: (api: Remote<ArchiveApi>, onProgress: OnProgress) => Promise<T>,
): Promise<T> {
  try {
    return await runJob(
      () => new Worker(new URL('./archiveWorker.ts', import.meta.url), { type: 'module' }),
      new ArchiveError('The zip tool did not run. Check your connection and try again.'),
      options,
      job,
    )
  } catch (error) {
    // An error loses its class on the way out of a worker.
    if (error instanceof Error && error.name === 'ArchiveError')
      throw new ArchiveError(error.message)
    throw error
  }
}

async function receive(packs: readonly BundledPack[]): Promise<FoundPack[]> {
  const found: FoundPack[] = []
  for (const { name, notices, bundles } of packs) {
    const files = new Map<string, Uint8Array>()
    for (const bundle of bundles) {
      unbundle(bundle, files)
      await nextTask()
    }
    found.push({ name, notices, files })
  }
  return found
}
