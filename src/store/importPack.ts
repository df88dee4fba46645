import type { FoundPack } from '../pack/archive/foundPack'
import { Pack } from '../pack/pack'
import { importFolder, importZip, type ImportOptions } from '../workers/archiveClient'
import { nextTask } from '../workers/nextTask'
import { filesUnder, type FolderFile } from './droppedFiles'
import { importJob } from './importJob'
import { mainNamespace } from './mainNamespace'
import { notify } from './notices'
import { addPack } from './session'

const SEVERAL = 'Dropped files'
const job = importJob()
export const { useStep: useImport, end: endImport } = job

/** A zip, or the files of a folder, from a file input. */
export async function importPicked(files: readonly File[]): Promise<void> {
  if (files.length > 0)
    await job.run(nameOfPicked(files), (options) => readPicked(files, options), open)
}

export function nameOfPicked([first, second]: readonly File[]): string {
  return first?.webkitRelativePath.split('/')[0] || (first && !second ? first.name : SEVERAL)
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
  return job.run(
    folder ?? SEVERAL,
    async (options) => readFolder(folder, await filesUnder(roots, options.signal), options),
    open,
  )
}

export function openImported(found: FoundPack): void {
  void job.run(found.name, () => Promise.resolve([found]), open)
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
