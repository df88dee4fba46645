// Renames and moves asked for in the function tree, where a namespace is the top folder.
import type { ResourceId } from '../../game/resourceId'
import { fileNameOf } from '../../pack/filePaths'
import { askToRename } from '../../store/rename'
import type { TreeEntry } from '../kit/PathTreeRows'

export const treePathOf = (id: ResourceId): string => id.replace(':', '/')
export const idOf = (treePath: string): ResourceId => treePath.replace('/', ':')
export const prefixOf = (folder: string): string => idOf(`${folder}/`)

export function askToRenameEntry({ path, isFolder }: TreeEntry, to?: string): void {
  const isNamespace = !path.includes('/') && path !== 'minecraft' && to === undefined
  if (!isFolder) askToRename({ kind: 'function', id: idOf(path), to })
  else if (isNamespace) askToRename({ kind: 'namespace', id: path })
  else askToRename({ kind: 'folder', id: prefixOf(path), to })
}

export function askToMoveEntry(entry: TreeEntry, folder: string): void {
  askToRenameEntry(entry, prefixOf(folder) + fileNameOf(entry.path))
}
