import { toResourceId, type ResourceId } from '../game/resourceId'
import type { JsonPatch } from '../syntax/jsonPatch'
import { childOf, stringAt } from '../syntax/value'
import type { Draft } from './edit'
import { jsonOf } from './jsonFile'
import type { PackFile } from './packFile'

export interface TagEntry {
  /** With its namespace spelt out, and without the `#` of a tag. */
  readonly id: ResourceId
  readonly isTag: boolean
  /** Its place in `values`. */
  readonly index: number
}

/** A best guess where the file is broken; none where it is missing. */
export function tagEntries(file: PackFile | undefined): TagEntry[] {
  const values = childOf(file && jsonOf(file).root, 'values')
  if (values?.type !== 'array') return []
  return values.items.flatMap((item, index) => {
    const inside = item.type === 'object' ? ['id'] : []
    const text = stringAt(item, ...inside)
    if (text === undefined) return []
    const isTag = text.startsWith('#')
    const id = toResourceId(isTag ? text.slice(1) : text)
    return [{ id, isTag, index }]
  })
}

function listsMember(file: PackFile | undefined, id: ResourceId): boolean {
  return tagEntries(file).some((entry) => !entry.isTag && entry.id === id)
}

/** Adds to the end of a tag file, creating it if need be. */
export function addTagMember(draft: Draft, path: string, id: ResourceId): void {
  if (listsMember(draft.file(path), id)) return
  draft.patch(path, { insert: ['values', Infinity], value: id })
}

export function removeTagMembers(draft: Draft, path: string, ids: ReadonlySet<ResourceId>): void {
  const patches = tagEntries(draft.file(path))
    .filter(({ id, isTag }) => !isTag && ids.has(id))
    .map(({ index }): JsonPatch => ({ set: ['values', index], value: undefined }))
  // Last first, so that a removal does not shift the entries still to be patched.
  if (patches.length > 0) draft.patch(path, ...patches.toReversed())
}
