import { idFromName, type ResourceId } from '../../game/resourceId'
import { createFunction, deleteFunction, deleteFunctionFolder } from '../../pack/functionEdits'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { show } from '../../store/route'
import { revealInEditor } from '../code/reveal'
import type { NameRequest } from '../kit/NameDialog'
import { pathFor } from '../../pack/resources'

function idFrom(name: string): ResourceId {
  return idFromName(name, openPack().namespace)
}

/** Opens a function with the cursor in it. */
export function startWriting(id: ResourceId): void {
  show('functions', id)
  revealInEditor(pathFor(openPack().pack, 'function', id), { start: 0, end: 0 })
}

export function createRequest(prefix = ''): NameRequest {
  return {
    title: 'New function',
    label: 'Name',
    submitLabel: 'Create',
    initial: prefix,
    placeholder: 'give_reward',
    help: `A plain name goes in ${openPack().namespace}. Use / for folders, as in quests/start.`,
    makeEdit: (pack, name) => createFunction(pack, idFrom(name)),
    onDone: (name) => startWriting(idFrom(name)),
  }
}

export function removeFunction(id: ResourceId): void {
  if (applyEdit((pack) => deleteFunction(pack, id))) notifyUndoable(`Deleted ${id}.`)
}

export function removeFolder(prefix: string): void {
  if (applyEdit((pack) => deleteFunctionFolder(pack, prefix))) {
    notifyUndoable(`Deleted the functions in ${prefix}`)
  }
}
