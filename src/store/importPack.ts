import { create } from 'zustand'
import type { FoundPack } from '../pack/archive/foundPack'
import { Pack } from '../pack/pack'
import { importFolder, importZip, type ImportOptions } from '../workers/archiveClient'
import { nextTask } from '../workers/nextTask'
import type { JobOptions } from '../workers/oneJob'
import { filesUnder, type FolderFile } from './droppedFiles'
import { mainNamespace } from './mainNamespace'
import { notify } from './notices'
import { addPack } from './session'

export type ImportStep =
  | { readonly step: 'reading'; readonly name: string; readonly fraction?: number }
  | { readonly step: 'choosing'; readonly name: string; readonly packs: readonly FoundPack[] }
  | { readonly step: 'failed'; readonly cause: string }

/** Nothing is stored until a pack has been read whole, so a failed import leaves nothing behind. */
export const useImport = create<ImportStep | undefined>(() => undefined)

const SEVERAL = 'Dropped files'
let job: AbortController | undefined

/** A zip, or the files of a folder, from a file input. */
export async function importPicked(files: readonly File[]): Promise<void> {
  const [first] = files
  if (!first) return
  const name = files.length === 1 ? first.name : SEVERAL
  const [folder] = first.webkitRelativePath.split('/')
  return run(folder || name, (options) => readPicked(files, options))
}

export function readPicked(files: readonly File[], options: ImportOptions): Promise<FoundPack[]> {
  const [first] = files
  if (first && files.length === 1 && !first.webkitRelativePath) return importZip(first, options)
  const entries = files.map((file) => ({ path: file.webkitRelativePath || file.name, file }))
  return readFolder(first?.webkitRelativePath.split('/')[0], entries, options)
}

/** Call this during the drop event: afterwards the browser empties `dropped`. */
export function importDropped(dropped: DataTransfer): Promise<void> {
  const roots = [...dropped.items].flatMap((item) => item.webkitGetAsEntry() ?? [])
  if (!roots.some(({ isDirectory }) => isDirectory)) return importPicked([...dropped.files])
  const [only] = roots.length === 1 ? roots : []
  // A lone `data` folder is the inside of a pack, so its name stays in the paths.
  const folder = only?.name === 'data' ? undefined : only?.name
  return run(folder ?? SEVERAL, async (options) =>
    readFolder(folder, await filesUnder(roots, options.signal), options),
  )
}

export function openImported(found: FoundPack): void {
  void run(found.name, () => Promise.resolve([found]))
}

/** Cancels the reading, or closes the choice or the failure. */
export function endImport(): void {
  job?.abort()
  useImport.setState(undefined, true)
}

/** Every path starts with `folder`, where there is one. */
function readFolder(
  folder: string | undefined,
  entries: readonly FolderFile[],
  options: ImportOptions,
): Promise<FoundPack[]> {
  if (!folder) return importFolder(SEVERAL, entries, options)
  const inside = entries.map(({ path, file }) => ({ path: path.slice(folder.length + 1), file }))
  return importFolder(folder, inside, options)
}

/** Each step passes over every file, so each has a task of its own. */
async function open({ name, files, notices }: FoundPack, signal: AbortSignal): Promise<void> {
  const namespace = mainNamespace(files.keys(), name)
  await nextTask()
  const pack = Pack.fromBytes(files)
  await nextTask()
  if (signal.aborted) return
  addPack({ name, namespace }, pack)
  endImport()
  if (notices.length > 0) notify({ tone: 'info', message: notices.join(' ') })
}

async function run(
  name: string,
  read: (options: Required<JobOptions>) => Promise<FoundPack[]>,
): Promise<void> {
  job?.abort()
  const { signal } = (job = new AbortController())
  const show = (step: ImportStep): void => {
    if (!signal.aborted) useImport.setState(step, true)
  }
  show({ step: 'reading', name })
  try {
    const packs = await read({
      signal,
      onProgress: (fraction) => show({ step: 'reading', name, fraction }),
    })
    if (packs.length === 1 && packs[0] && !signal.aborted) await open(packs[0], signal)
    else show({ step: 'choosing', name, packs })
  } catch (error) {
    show({ step: 'failed', cause: error instanceof Error ? error.message : String(error) })
  }
}
