import { expose, transfer } from 'comlink'
import { ArchiveError } from '../pack/archive/archiveError'
import type { Entry, OnProgress } from '../pack/archive/entry'
import type { FoundPack } from '../pack/archive/foundPack'
import { readLibraryFolder, readLibraryZip } from '../pack/archive/readLibrary'
import { readFolder, readZip } from '../pack/archive/readPacks'
import { writeZip } from '../pack/archive/writeZip'
import { toBundles, unbundle, type Bundle } from './bundle'

export interface BundledPack extends Omit<FoundPack, 'files'> {
  bundles: Bundle[]
}

// A worker does one job and is then ended. Its input arrives here in batches.
const folder: Entry[] = []
const files = new Map<string, Uint8Array>()

const api = {
  async importZip(file: File, onProgress: OnProgress, asLibrary?: boolean): Promise<BundledPack[]> {
    const readPacks = asLibrary ? readLibraryZip : readZip
    return send(await readPacks(file.name, await read(file.name, file), byPercent(onProgress)))
  },
  addEntries(entries: readonly { path: string; file: File }[]): void {
    for (const { path, file } of entries) {
      folder.push({ path, size: file.size, read: () => read(path, file) })
    }
  },
  async importFolder(
    name: string,
    onProgress: OnProgress,
    asLibrary?: boolean,
  ): Promise<BundledPack[]> {
    const readPacks = asLibrary ? readLibraryFolder : readFolder
    return send(await readPacks(name, folder, byPercent(onProgress)))
  },
  addFiles(bundle: Bundle): void {
    unbundle(bundle, files)
  },
  async exportZip(onProgress: OnProgress): Promise<Blob> {
    return new Blob([await writeZip(files, byPercent(onProgress))], { type: 'application/zip' })
  },
}

export type ArchiveApi = typeof api

expose(api)

async function read(path: string, file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer())
  } catch {
    throw new ArchiveError(`${path} could not be read. It may have moved, or be too large.`)
  }
}

function send(found: readonly FoundPack[]): BundledPack[] {
  const packs = found.map(({ name, notices, files: own }) => ({
    name,
    notices,
    bundles: [...toBundles(own, (bytes) => bytes)],
  }))
  return transfer(
    packs,
    packs.flatMap(({ bundles }) => bundles.map(({ buffer }) => buffer)),
  )
}

function byPercent(onProgress: OnProgress): OnProgress {
  let last = -1
  return (fraction) => {
    const percent = Math.floor(fraction * 100)
    if (percent <= last) return
    last = percent
    onProgress(fraction)
  }
}
