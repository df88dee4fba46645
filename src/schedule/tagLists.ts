// A function tag as an ordered list. Entries move as written, so `required` and odd keys survive.
import { toResourceId, type ResourceId } from '../game/resourceId'
import { Draft, EditError, type Edit } from '../pack/edit'
import { jsonOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import { pathFor } from '../pack/resources'
import { tagEntries, type TagEntry } from '../pack/tags'
import { RawJson, type JsonInput } from '../syntax/jsonFormat'
import { applyTextEdits } from '../syntax/textEdit'
import { childOf, type ValueNode } from '../syntax/value'

/** A function's id, or a tag's after a `#`. */
export type Target = string

export interface ListEntry extends TagEntry {
  readonly target: Target
  readonly isOptional: boolean
  readonly raw: RawJson
}

export function tagPath(pack: Pack, tag: ResourceId): string {
  return pathFor(pack, 'tag/function', tag)
}

export function targetOf({ id, isTag }: { id: ResourceId; isTag: boolean }): Target {
  return isTag ? `#${id}` : id
}

export function targetPath(pack: Pack, target: Target): string {
  if (target.startsWith('#')) return tagPath(pack, toResourceId(target.slice(1)))
  return pathFor(pack, 'function', toResourceId(target))
}

export function entriesOf(draft: Draft, tag: ResourceId): ListEntry[] {
  const file = draft.file(tagPath(draft.pack, tag))
  const items = itemsOf(draft, tag)
  return tagEntries(file).flatMap((entry) => {
    const item = items[entry.index]
    if (!file || !item) return []
    const required = childOf(item, 'required')
    const isOptional = required?.type === 'boolean' && !required.value
    const raw = new RawJson(file.text.slice(item.start, item.end))
    return { ...entry, target: targetOf(entry), isOptional, raw }
  })
}

function itemsOf(draft: Draft, tag: ResourceId): readonly ValueNode[] {
  const file = draft.file(tagPath(draft.pack, tag))
  const values = childOf(file && jsonOf(file).root, 'values')
  return values?.type === 'array' ? values.items : []
}

/** For edits that carry a whole list elsewhere, where a best guess would lose something. */
export function wholeEntriesOf(draft: Draft, tag: ResourceId): ListEntry[] {
  const path = tagPath(draft.pack, tag)
  // Patching nothing still refuses broken JSON.
  if (draft.file(path)) draft.patch(path)
  const entries = entriesOf(draft, tag)
  if (entries.length === itemsOf(draft, tag).length) return entries
  throw new EditError(`${path} has an entry that is not an id, so fix its text first.`)
}

export function lists(draft: Draft, tag: ResourceId, target: Target): boolean {
  return entriesOf(draft, tag).some((entry) => entry.target === target)
}

/** The functions that a tag runs, in order, through nested tags. */
export function functionsRunBy(draft: Draft, tag: ResourceId): Set<ResourceId> {
  const functions = new Set<ResourceId>()
  const seen = new Set<ResourceId>()
  const pending = [{ id: tag, isTag: true }]
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    if (!entry.isTag) functions.add(entry.id)
    if (!entry.isTag || seen.has(entry.id)) continue
    seen.add(entry.id)
    const members = tagEntries(draft.file(tagPath(draft.pack, entry.id)))
    for (const member of members.toReversed()) pending.push(member)
  }
  return functions
}

export function insertEntry(draft: Draft, tag: ResourceId, value: JsonInput, at = Infinity): void {
  draft.patch(tagPath(draft.pack, tag), { insert: ['values', at], value })
}

function dropEntry(draft: Draft, tag: ResourceId, index: number): void {
  draft.patch(tagPath(draft.pack, tag), { set: ['values', index], value: undefined })
}

/** An emptied file goes, unless it says something else too, such as `replace`. */
export function setEntries(draft: Draft, tag: ResourceId, values: readonly JsonInput[]): void {
  const path = tagPath(draft.pack, tag)
  const file = draft.file(path)
  const root = file && jsonOf(file).root
  const saysMore = root?.type === 'object' && root.entries.some(({ key }) => key.value !== 'values')
  if (values.length === 0 && !saysMore) draft.put(path, undefined)
  else draft.patch(path, { set: ['values'], value: values })
}

/** What the pack lacks is listed as optional, since one missing entry drops the whole tag. */
export function addToList(pack: Pack, tag: ResourceId, target: Target): Edit {
  const draft = new Draft(pack)
  if (lists(draft, tag, target)) throw new EditError(`#${tag} already lists ${target}.`)
  const reached = new Set(target.startsWith('#') ? [target.slice(1)] : [])
  for (const each of reached) {
    if (each === tag)
      throw new EditError(`#${tag} would contain itself, and the game would drop it.`)
    for (const entry of entriesOf(draft, each)) if (entry.isTag) reached.add(entry.id)
  }
  const isOwn = pack.files.has(targetPath(pack, target))
  insertEntry(draft, tag, isOwn ? target : { id: target, required: false })
  return draft.toEdit(`add to #${tag}`)
}

export function removeFromList(pack: Pack, tag: ResourceId, index: number): Edit {
  const draft = new Draft(pack)
  dropEntry(draft, tag, index)
  return draft.toEdit(`remove from #${tag}`)
}

/** The entries change places, and the commas and spaces between them stay. */
export function reorderList(pack: Pack, tag: ResourceId, from: number, to: number): Edit {
  const draft = new Draft(pack)
  const texts = wholeEntriesOf(draft, tag).map(({ raw }) => raw.text)
  texts.splice(to, 0, ...texts.splice(from, 1))
  const edits = itemsOf(draft, tag).map(({ start, end }, at) => ({
    start,
    end,
    text: texts[at] ?? '',
  }))
  const path = tagPath(pack, tag)
  return draft
    .write(path, applyTextEdits(draft.file(path)?.text ?? '', edits))
    .toEdit(`reorder #${tag}`)
}

export function moveToList(pack: Pack, tag: ResourceId, index: number, other: ResourceId): Edit {
  const draft = new Draft(pack)
  const entry = entriesOf(draft, tag).find((each) => each.index === index)
  if (entry) dropEntry(draft, tag, index)
  if (entry && !lists(draft, other, entry.target)) insertEntry(draft, other, entry.raw)
  return draft.toEdit(`move to #${other}`)
}
