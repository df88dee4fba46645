import { isValidId, type ResourceId } from '../game/resourceId'
import { Draft, EditError, type Edit } from '../pack/edit'
import { checkPathSpelling } from '../pack/fileEdits'
import { FilePaths } from '../pack/filePaths'
import type { Pack } from '../pack/pack'
import { locate, type ResourceLocation } from '../pack/resourcePath'
import { Resources } from '../pack/resources'
import { replaceTagMembers } from '../pack/tags'

/** Old id to new, or to undefined for a function that goes. */
type NewIds = ReadonlyMap<ResourceId, ResourceId | undefined>

/** What the user means by a typed name: a bare one is in the pack's namespace. */
export function functionIdFrom(name: string, namespace: string): ResourceId {
  const id = name.replace(/\.mcfunction$/, '')
  return id.indexOf(':') > 0 ? id : `${namespace}:${id.replace(/^:/, '')}`
}

/** What the ids in a folder start with: `demo:quests/`, or for a whole namespace `demo:`. */
export function folderPrefix(folder: ResourceId): string {
  return /[:/]$/.test(folder) ? folder : `${folder}/`
}

export function createFunction(pack: Pack, id: ResourceId): Edit {
  const draft = new Draft(pack)
  draft.create('function', id, '')
  return draft.toEdit('add function')
}

export function renameFunction(pack: Pack, from: ResourceId, to: ResourceId): Edit {
  checkNewId(pack, to)
  return changeIds(pack, new Map([[from, to]]), 'rename function')
}

export function deleteFunction(pack: Pack, id: ResourceId): Edit {
  return changeIds(pack, new Map([[id, undefined]]), 'delete function')
}

/** `from` and `to` are folder prefixes. */
export function renameFunctionFolder(pack: Pack, from: string, to: string): Edit {
  const newIds = new Map(functionsIn(pack, from).map((id) => [id, to + id.slice(from.length)]))
  if (!isValidId(to)) throw new EditError('The game allows only a-z, 0-9, _ . - and / in an id.')
  checkPathSpelling(to.replace(':', '/').slice(0, -1))
  for (const id of newIds.values()) {
    if (pack.view(Resources).of('function').has(id)) throw new EditError(`${id} already exists.`)
  }
  return changeIds(pack, newIds, 'rename folder')
}

export function deleteFunctionFolder(pack: Pack, prefix: string): Edit {
  const newIds = new Map(functionsIn(pack, prefix).map((id) => [id, undefined]))
  return changeIds(pack, newIds, 'delete folder')
}

function functionsIn(pack: Pack, prefix: string): ResourceId[] {
  const ids = pack.view(Resources).ids('function')
  return ids.filter((id) => id.startsWith(prefix))
}

function checkNewId(pack: Pack, id: ResourceId): void {
  const reason = new Draft(pack).refusalOf('function', id)
  if (reason) throw new EditError(reason)
}

/**
 * Takes every overlay's copy along, or a hidden one would resurface under the old id. Tags follow,
 * since the game drops a whole tag when one member is missing.
 */
function changeIds(pack: Pack, newIds: NewIds, label: string): Edit {
  const draft = new Draft(pack)
  for (const path of pack.view(FilePaths).all) {
    const location = path.includes('/function') ? locate(path) : undefined
    if (location?.kind === 'tag/function') replaceTagMembers(draft, path, newIds)
    if (location?.kind !== 'function' || !newIds.has(location.id)) continue
    const id = newIds.get(location.id)
    if (id === undefined) draft.put(path, undefined)
    else draft.move(path, pathBeside(location, id))
  }
  return draft.toEdit(label)
}

/** In the same overlay, with the folder spelt the same way. */
function pathBeside({ overlay, folder }: ResourceLocation, id: ResourceId): string {
  return `${overlay && `${overlay}/`}data/${id.replace(':', `/${folder}/`)}.mcfunction`
}
