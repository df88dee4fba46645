import { namespaceOf, type ResourceId } from '../../game/resourceId'
import {
  createFunction,
  deleteFunction,
  deleteFunctionFolder,
  folderPrefix,
  functionIdFrom,
  renameFunction,
  renameFunctionFolder,
} from '../../schedule/functionEdits'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { show, useRoute } from '../../store/route'
import { revealInEditor } from '../code/reveal'
import type { NameRequest } from '../kit/NameDialog'
import { pathFor } from '../../pack/resources'

const RENAME_HELP =
  'Load, tick and other function tags follow. Commands and rewards that name the old id do not.'

function idFrom(name: string): ResourceId {
  return functionIdFrom(name, openPack().namespace)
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

export function renameRequest(id: ResourceId): NameRequest {
  return {
    title: 'Rename function',
    label: 'Name',
    submitLabel: 'Rename',
    initial: id,
    help: RENAME_HELP,
    makeEdit: (pack, name) => renameFunction(pack, id, idFrom(name)),
    onDone: (name) => {
      if (useRoute.getState().resource === id) show('functions', idFrom(name), { replace: true })
      notifyUndoable(`Renamed ${id} to ${idFrom(name)}.`)
    },
  }
}

export function renameFolderRequest(prefix: string): NameRequest {
  const isNamespace = prefix.endsWith(':')
  const prefixFrom = (name: string): string =>
    folderPrefix(isNamespace && !name.includes(':') ? `${name}:` : idFrom(name))
  return {
    title: isNamespace ? 'Move functions to another namespace' : 'Rename folder',
    label: 'Name',
    submitLabel: 'Rename',
    initial: isNamespace ? namespaceOf(prefix) : prefix.slice(0, -1),
    help: RENAME_HELP,
    makeEdit: (pack, name) => renameFunctionFolder(pack, prefix, prefixFrom(name)),
    onDone: (name) => {
      const { resource } = useRoute.getState()
      if (resource?.startsWith(prefix)) {
        show('functions', prefixFrom(name) + resource.slice(prefix.length), { replace: true })
      }
      notifyUndoable(`Moved the functions in ${prefix} to ${prefixFrom(name)}`)
    },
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
