import type { ResourceId } from '../game/resourceId'
import { Draft, type Edit } from './edit'
import { FilePaths } from './filePaths'
import type { Pack } from './pack'
import { locate } from './resourcePath'
import { Resources } from './resources'
import { removeTagMembers } from './tags'

export function createFunction(pack: Pack, id: ResourceId): Edit {
  const draft = new Draft(pack)
  draft.create('function', id, '')
  return draft.toEdit('add function')
}

export function deleteFunction(pack: Pack, id: ResourceId): Edit {
  return deleteFunctions(pack, [id], 'delete function')
}

/** `prefix` is what the ids in the folder start with: `demo:quests/`, or for a namespace `demo:`. */
export function deleteFunctionFolder(pack: Pack, prefix: string): Edit {
  const ids = pack.view(Resources).ids('function')
  return deleteFunctions(
    pack,
    ids.filter((id) => id.startsWith(prefix)),
    'delete folder',
  )
}

/**
 * Takes every overlay's copy along, or a hidden one would resurface. Tags follow, since the game
 * drops a whole tag when one member is missing.
 */
function deleteFunctions(pack: Pack, ids: readonly ResourceId[], label: string): Edit {
  const gone = new Set(ids)
  const draft = new Draft(pack)
  for (const path of pack.view(FilePaths).all) {
    const location = path.includes('/function') ? locate(path) : undefined
    if (location?.kind === 'tag/function') removeTagMembers(draft, path, gone)
    if (location?.kind === 'function' && gone.has(location.id)) draft.put(path, undefined)
  }
  return draft.toEdit(label)
}
