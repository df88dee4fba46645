// An event is a function tag: one pack runs it, and any pack joins by shipping a tag of that id.
import { namespaceOf, type ResourceId } from '../game/resourceId'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { Resources } from '../pack/resources'
import { LOAD_TAG, TICK_TAG } from './functionTags'
import { appendTo, hasCommand } from './functionText'
import { isLanternPart } from './lanternLoad'
import { functionsRunBy, tagPath } from './tagLists'

function isEvent(id: ResourceId): boolean {
  return id !== LOAD_TAG && id !== TICK_TAG && namespaceOf(id) !== 'load' && !isLanternPart(id)
}

export function eventsOf(pack: Pack): ResourceId[] {
  return pack.view(Resources).ids('tag/function').filter(isEvent)
}

export function addEvent(pack: Pack, id: ResourceId): Edit {
  if (!isEvent(id)) throw new EditError(`#${id} belongs to the load and tick lists.`)
  const draft = new Draft(pack)
  draft.create('tag/function', id, { values: [] })
  return draft.toEdit('add event')
}

export function fireEventFrom(pack: Pack, event: ResourceId, id: ResourceId): Edit {
  const draft = new Draft(pack)
  const command = `function #${event}`
  if (hasCommand(draft, id, command)) throw new EditError(`${id} fires it already.`)
  if (functionsRunBy(draft, event).has(id)) {
    throw new EditError(`#${event} runs ${id}, so firing it from there would never end.`)
  }
  appendTo(draft, id, [command])
  return draft.toEdit('fire event')
}

export function removeEvent(pack: Pack, id: ResourceId): Edit {
  return new Draft(pack).put(tagPath(pack, id), undefined).toEdit('delete event')
}
