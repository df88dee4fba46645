import type { GameData } from '../../game/gameData'
import { idFromName, pathOf, type ResourceId } from '../../game/resourceId'
import { Draft, EditError, idSpellingRefusal, type Edit } from '../../pack/edit'
import type { Pack } from '../../pack/pack'
import type { ResourceKind } from '../../pack/resourcePath'
import { pathFor } from '../../pack/resources'
import {
  createCustomItem,
  deleteCustomItem,
  duplicateCustomItem,
  givePathOf,
} from '../../recipe/customItemEdits'
import { simpleRecipe } from '../../recipe/grid'
import { schemaOfKind } from '../../schema/definitions'
import { initialValue } from '../../schema/initialValue'
import { nounOfKind } from '../../schema/references'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { askToRename } from '../../store/rename'
import { show, useRoute } from '../../store/route'
import type { JsonValue } from '../../syntax/value'
import type { NameRequest } from '../kit/NameDialog'
import { CUSTOM_ITEM } from './kinds'
import type { Listed } from './resourceTree'

function idFrom(kind: ResourceKind, name: string): ResourceId {
  const id = idFromName(name.replace(/^#/, ''), openPack().namespace)
  return kind === CUSTOM_ITEM && !pathOf(id).includes('/') ? id.replace(':', ':items/') : id
}

function startOf(kind: ResourceKind, game: GameData): JsonValue {
  if (kind === 'recipe') return simpleRecipe('minecraft:dirt', 'minecraft:diamond', game.version)
  const schema = schemaOfKind(kind)
  return schema ? initialValue(schema, game) : {}
}

function createResource(pack: Pack, game: GameData, kind: ResourceKind, id: ResourceId): Edit {
  const misspelt = idSpellingRefusal(id)
  if (misspelt) throw new EditError(misspelt)
  if (kind === CUSTOM_ITEM) return createCustomItem(pack, game, id)
  const draft = new Draft(pack)
  draft.create(kind, id, startOf(kind, game))
  return draft.toEdit(`add ${nounOfKind(kind)}`)
}

export function createRequest(kind: ResourceKind, game: GameData, prefix = ''): NameRequest {
  const isItem = kind === CUSTOM_ITEM
  const replacing = kind.startsWith('tag/') ? 'add to' : 'replace'
  return {
    title: `New ${nounOfKind(kind)}`,
    label: 'Name',
    submitLabel: 'Create',
    initial: prefix,
    placeholder: isItem ? 'ruby' : `my_${nounOfKind(kind).replaceAll(' ', '_')}`,
    help: isItem
      ? 'Commands use this name. You choose the name that players see next.'
      : `A plain name goes in ${openPack().namespace}. To ${replacing} one of the game’s own, type its id with minecraft: in front.`,
    makeEdit: (pack, name) => createResource(pack, game, kind, idFrom(kind, name)),
    onDone: (name) => {
      const [{ pack }, id] = [openPack(), idFrom(kind, name)]
      show('resources', isItem ? givePathOf(pack, id) : pathFor(pack, kind, id))
    },
  }
}

export function duplicate({ kind, id, path }: Listed, game: GameData): void {
  const edit = applyEdit((pack) => {
    const draft = new Draft(pack)
    if (kind === CUSTOM_ITEM) {
      let name = `${id}_copy`
      for (let count = 2; draft.file(givePathOf(pack, name)); count++) name = `${id}_copy_${count}`
      return { ...duplicateCustomItem(pack, game, id, name), copy: givePathOf(pack, name) }
    }
    const copy = pathFor(pack, kind, draft.freeId(kind, `${id}_copy`))
    return { ...draft.put(copy, draft.file(path)).toEdit(`duplicate ${nounOfKind(kind)}`), copy }
  })
  if (edit) show('resources', edit.copy)
}

/** A custom item's functions move together. Its recipe keeps its id, which players have unlocked. */
export function rename({ kind, id }: Listed): void {
  askToRename(kind === CUSTOM_ITEM ? { kind: 'folder', id: `${id}/` } : { kind, id })
}

/** `what` completes "Deleted …". */
export function remove(all: readonly Listed[], what: string): void {
  const edit = applyEdit((pack) => {
    const draft = new Draft(pack)
    for (const { kind, id, path } of all) {
      if (kind === CUSTOM_ITEM) draft.include(deleteCustomItem(pack, id))
      else draft.put(path, undefined)
    }
    return draft.toEdit(`delete ${what}`)
  })
  if (!edit) return
  notifyUndoable(`Deleted ${what}.`)
  if (all.some(({ path }) => path === useRoute.getState().resource)) show('resources')
}
