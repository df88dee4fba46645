// Edits on files as such. They do not follow references, as edits on resources do.
import { Draft, EditError, type Edit } from './edit'
import { fileNameOf, FilePaths, foldersOf } from './filePaths'
import { MAX_FILES, MAX_UNPACKED_BYTES } from './limits'
import type { Pack } from './pack'
import { PackFile } from './packFile'
import { PACK_META } from './packMeta'

export function createFile(pack: Pack, path: string): Edit {
  const text = /\.(json|mcmeta)$/.test(path) ? '{}\n' : ''
  return addFiles(pack, [[path, PackFile.fromText(text)]])
}

/** Adds all of them or none. */
export function addFiles(pack: Pack, files: readonly (readonly [string, PackFile])[]): Edit {
  if (pack.files.size + files.length > MAX_FILES) {
    throw new EditError(`A pack can hold at most ${MAX_FILES.toLocaleString('en')} files.`)
  }
  const draft = new Draft(pack)
  for (const [path, file] of files) {
    checkFreePath(draft, path)
    draft.put(path, file)
  }
  return draft.toEdit(files.length === 1 ? 'add file' : 'add files')
}

export function replaceFile(pack: Pack, path: string, file: PackFile): Edit {
  return new Draft(pack).put(path, file).toEdit(`replace ${fileNameOf(path)}`)
}

/** Moves a file, or a folder with all that it holds. */
export function movePath(pack: Pack, from: string, to: string): Edit {
  const draft = new Draft(pack)
  const paths = removablePaths(pack, from)
  checkFreePath(draft, to)
  for (const path of paths) draft.move(path, to + path.slice(from.length))
  return draft.toEdit(`move ${fileNameOf(from)}`)
}

/** Deletes a file, or a folder with all that it holds. */
export function deletePath(pack: Pack, target: string): Edit {
  const draft = new Draft(pack)
  for (const path of removablePaths(pack, target)) draft.put(path, undefined)
  return draft.toEdit(`delete ${fileNameOf(target)}`)
}

/** To call before reading an upload, so that one too large never reaches memory. */
export function checkRoomFor(pack: Pack, addedBytes: number): void {
  let total = addedBytes
  for (const file of pack.files.values()) total += file.bytes.length
  if (total > MAX_UNPACKED_BYTES) {
    throw new EditError(`That would take the pack past ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`)
  }
}

/** Refuses a path that leaves the pack or that a zip could not hold on every system. */
function checkPathSpelling(path: string): void {
  const parts = path.split('/')
  if (path.startsWith('/') || /^[a-z]:/i.test(path) || parts.includes('..')) {
    throw new EditError('That path leaves the pack. Start from its top, as in data/…')
  }
  if (/[\\:*?"<>|\p{Cc}]/u.test(path)) {
    throw new EditError('A name cannot hold \\ : * ? " < > or |. Put / between folders.')
  }
  if (parts.some((part) => part.trim() === '' || part === '.')) {
    throw new EditError('Give it a name, with no empty part between slashes.')
  }
}

function checkFreePath(draft: Draft, path: string): void {
  checkPathSpelling(path)
  if (draft.file(path)) throw new EditError(`${path} already exists.`)
  if (draft.pack.view(FilePaths).under(path).length > 0) {
    throw new EditError(`${path} is already a folder.`)
  }
  const blocker = foldersOf(path).find((folder) => draft.file(folder))
  if (blocker) throw new EditError(`${blocker} is a file, so nothing can go inside it.`)
}

function removablePaths(pack: Pack, target: string): string[] {
  if (target === PACK_META) {
    throw new EditError(`${PACK_META} has to stay: the game does not see a pack without it.`)
  }
  return pack.files.has(target) ? [target] : pack.view(FilePaths).under(target)
}
