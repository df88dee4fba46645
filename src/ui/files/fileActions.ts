import {
  addFiles,
  checkRoomFor,
  createFile,
  deletePath,
  movePath,
  replaceFile,
} from '../../pack/fileEdits'
import { fileNameOf } from '../../pack/filePaths'
import { PackFile } from '../../pack/packFile'
import { notifyError } from '../../store/notices'
import { applyEdit, notifyUndoable, openPack, usePackStore } from '../../store/openPack'
import { show, useRoute } from '../../store/route'
import { revealInEditor } from '../code/reveal'
import type { NameRequest } from '../kit/NameDialog'
import { saveFile } from '../kit/saveFile'

/** `prefix` is a folder with its closing slash, or '' for the top of the pack. */
export function createRequest(prefix: string): NameRequest {
  return {
    title: 'New file',
    label: 'Path',
    submitLabel: 'Create',
    initial: prefix,
    placeholder: 'README.txt',
    help: 'From the top of the pack, with / between folders. Missing folders are made.',
    makeEdit: createFile,
    onDone: (path) => {
      show('files', path)
      revealInEditor(path, { start: 0, end: 0 })
    },
  }
}

export function moveRequest(from: string): NameRequest {
  return {
    title: `Rename or move ${fileNameOf(from)}`,
    label: 'Path',
    submitLabel: 'Move',
    initial: from,
    help: 'Other files that refer to it are left as they are.',
    makeEdit: (pack, to) => movePath(pack, from, to),
    onDone: (to) => {
      const { resource = '' } = useRoute.getState()
      if (`${resource}/`.startsWith(`${from}/`)) {
        show('files', to + resource.slice(from.length), { replace: true })
      }
      notifyUndoable(`Moved ${from} to ${to}.`)
    },
  }
}

export function remove(path: string): void {
  if (applyEdit((pack) => deletePath(pack, path))) notifyUndoable(`Deleted ${path}.`)
}

export function download(path: string, file: PackFile): void {
  saveFile(fileNameOf(path), blobOf(file))
}

export function blobOf(file: PackFile): Blob {
  return new Blob([file.bytes.slice()], { type: 'application/octet-stream' })
}

export function upload(prefix: string): void {
  pickFiles({ multiple: true }, (picked) => {
    const files = picked.map(([name, file]) => [prefix + name, file] as const)
    const [first] = files
    if (!first || !applyEdit((pack) => addFiles(pack, files))) return
    show('files', first[0])
    notifyUndoable(`Added ${files.length === 1 ? first[0] : `${files.length} files`}.`)
  })
}

export function replace(path: string): void {
  pickFiles({ multiple: false }, ([picked]) => {
    if (!picked) return
    const [name, file] = picked
    const isSame = openPack().pack.files.get(path)?.equals(file)
    if (isSame) notifyError(`${name} is the same as ${path}, so nothing changed.`)
    else if (applyEdit((pack) => replaceFile(pack, path, file), { keepsRestorePoint: true }))
      notifyUndoable(`Replaced ${path}.`)
  })
}

type NamedFile = readonly [string, PackFile]

/** Asks for files and reads them. They are dropped if the pack was closed in the meantime. */
function pickFiles({ multiple }: { multiple: boolean }, take: (files: NamedFile[]) => void): void {
  const { pack } = openPack()
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple })
  const read = async (): Promise<void> => {
    const picked = [...(input.files ?? [])]
    checkRoomFor(
      pack,
      picked.reduce((sum, { size }) => sum + size, 0),
    )
    const files = await Promise.all(
      picked.map(async (file): Promise<NamedFile> => {
        return [file.name, PackFile.fromBytes(new Uint8Array(await file.arrayBuffer()))]
      }),
    )
    if (usePackStore.getState().open?.pack === pack) take(files)
  }
  input.addEventListener('change', () => void read().catch(notifyError))
  input.click()
}
