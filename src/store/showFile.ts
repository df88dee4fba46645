import { isValidId } from '../game/resourceId'
import { extensionOf, locate, type ResourceKind } from '../pack/resourcePath'
import { findResource, versionOfFile } from '../pack/resources'
import { openPack } from './openPack'
import { show } from './route'

/** Whether the Resources screen edits this kind. */
export function isDataKind(kind: ResourceKind): boolean {
  return kind !== 'advancement' && extensionOf(kind) === '.json'
}

/** Whether the file is one that the game reads and the Resources screen edits. */
export function isDataResource(path: string): boolean {
  const at = locate(path)
  if (!at || !isDataKind(at.kind) || !isValidId(at.id)) return false
  return versionOfFile(openPack().pack, path).isRead
}

/** Opens a file on the screen that edits it. */
export function showFile(path: string): void {
  const at = locate(path)
  const isLoaded = at && findResource(openPack().pack, at.kind, at.id) === path
  if (isLoaded && at.kind === 'function') show('functions', at.id)
  else if (isLoaded && at.kind === 'advancement') show('advancements', at.id)
  else show(isDataResource(path) ? 'resources' : 'files', path)
}
