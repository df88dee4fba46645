import { ArchiveError } from '../pack/archive/archiveError'
import { MAX_FILES } from '../pack/limits'

export interface FolderFile {
  readonly path: string
  readonly file: File
}

/** Every file in and below what was dropped, with paths that start at the dropped names. */
export async function filesUnder(
  roots: readonly FileSystemEntry[],
  signal: AbortSignal,
): Promise<FolderFile[]> {
  const found: FolderFile[] = []
  const folders: FileSystemDirectoryEntry[] = []
  const add = async (entries: readonly FileSystemEntry[]): Promise<void> => {
    signal.throwIfAborted()
    folders.push(...entries.filter(isFolder).filter(({ name }) => name !== '.git'))
    found.push(...(await Promise.all(entries.filter(isFile).map(readEntry))))
    if (found.length > MAX_FILES) {
      throw new ArchiveError(
        `That folder has more than ${MAX_FILES.toLocaleString('en')} files, the most a pack can have here.`,
      )
    }
  }
  await add(roots)
  for (const folder of folders) {
    const reader = folder.createReader()
    // A reader gives its folder a batch at a time, and ends with an empty one.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, () => reject(unreadable(folder))),
      )
      if (batch.length === 0) break
      await add(batch)
    }
  }
  return found
}

function readEntry(entry: FileSystemFileEntry): Promise<FolderFile> {
  return new Promise((resolve, reject) =>
    entry.file(
      (file) => resolve({ path: entry.fullPath.slice(1), file }),
      () => reject(unreadable(entry)),
    ),
  )
}

function unreadable({ fullPath }: FileSystemEntry): ArchiveError {
  return new ArchiveError(
    `The browser could not read ${fullPath.slice(1)}. Zip the folder and import that.`,
  )
}

function isFolder(entry: FileSystemEntry): entry is FileSystemDirectoryEntry {
  return entry.isDirectory
}

function isFile(entry: FileSystemEntry): entry is FileSystemFileEntry {
  return entry.isFile
}
