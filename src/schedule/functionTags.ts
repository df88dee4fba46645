import { toResourceId, type ResourceId } from '../game/resourceId'
import type { Draft } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { addTagMember, removeTagMembers, tagEntries } from '../pack/tags'
import { tagPath } from './tagLists'

export const LOAD_TAG: ResourceId = 'minecraft:load'
export const TICK_TAG: ResourceId = 'minecraft:tick'

/** The tag, nested at any depth in this one, that lists the function. */
export function nestedTagListing(
  pack: Pack,
  tag: ResourceId,
  id: ResourceId,
): ResourceId | undefined {
  // A set's iterator visits what is added on the way, and each tag only once.
  const reached = new Set([tag])
  for (const current of reached) {
    for (const entry of tagEntries(pack.files.get(tagPath(pack, current)))) {
      if (entry.isTag) reached.add(entry.id)
      else if (entry.id === id && current !== tag) return current
    }
  }
  return undefined
}

/** Refuses to change a tag whose JSON is broken. */
export function setInFunctionTag(
  draft: Draft,
  tag: ResourceId,
  id: ResourceId,
  isIn: boolean,
): void {
  const path = tagPath(draft.pack, tag)
  if (isIn) addTagMember(draft, path, toResourceId(id))
  else removeTagMembers(draft, path, new Set([toResourceId(id)]))
}
