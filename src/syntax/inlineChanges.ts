// Changing SNBT or one-line JSON in place. What a change does not name keeps its exact text.
import type { GameVersion } from '../game/versions'
import { quoteOf } from './embedded'
import { formatSnbt, quoteSnbt, snbtKey } from './snbtFormat'
import type { Range, TextEdit } from './textEdit'
import {
  entryOf,
  isJsonArray,
  isJsonObject,
  toJsonValue,
  type JsonValue,
  type ValueNode,
} from './value'

export interface Change {
  /** Its text where nothing stands yet. Undefined writes nothing. */
  fresh(): string | undefined
  /** The edits to the value that stands there. Undefined removes it. */
  edit(node: ValueNode): TextEdit[] | undefined
}

/** By key. An undefined change leaves its key alone. */
export type Changes = Readonly<Record<string, Change | undefined>>

export interface Notation {
  key(key: string): string
  /** `quote` is the one that the old string had. */
  scalar(value: JsonValue, quote?: string): string
}

export const JSON_NOTATION: Notation = {
  key: (key) => JSON.stringify(key),
  scalar: (value) => JSON.stringify(value),
}

export function snbtNotation(version: GameVersion): Notation {
  return {
    key: (key) => snbtKey(key, version),
    scalar: (value, quote) =>
      typeof value === 'string' ? quoteSnbt(value, version, quote) : formatSnbt(value, version),
  }
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b)
}

export function replaced({ start, end }: Range, text: string): TextEdit[] {
  return [{ start, end, text }]
}

/** Writes this text as it is. */
export function rawChange(text: string | undefined): Change {
  return { fresh: () => text, edit: (node) => (text === undefined ? text : replaced(node, text)) }
}

export const REMOVAL = rawChange(undefined)

/** Removes and adds members between commas. `inside` is the offset after the opening bracket. */
export function memberEdits(
  members: readonly Range[],
  inside: number,
  isRemoved: (index: number) => boolean,
  added: readonly string[],
): TextEdit[] {
  const lastKept = members.findLastIndex((_, index) => !isRemoved(index))
  const edits = members.flatMap(({ start }, index) => {
    const next = members[index + 1]
    return next && index < lastKept && isRemoved(index) ? { start, end: next.start, text: '' } : []
  })
  const start = members[lastKept]?.end ?? members[0]?.start ?? inside
  const end = members.at(-1)?.end ?? inside
  const text = lastKept < 0 ? added.join(',') : added.map((each) => `,${each}`).join('')
  return start < end || text ? [...edits, { start, end, text }] : edits
}

/** It goes once its last key has gone, unless it `staysEmpty`. */
export function compoundChange(changes: Changes, notation: Notation, staysEmpty = false): Change {
  const entriesFor = (node: ValueNode | undefined): string[] =>
    Object.entries(changes).flatMap(([key, change]) => {
      const text = entryOf(node, key) ? undefined : change?.fresh()
      return text === undefined ? [] : `${notation.key(key)}:${text}`
    })
  const fresh = (): string | undefined => {
    const entries = entriesFor(undefined)
    return entries.length > 0 || staysEmpty ? `{${entries.join(',')}}` : undefined
  }
  const edit = (node: ValueNode): TextEdit[] | undefined => {
    if (!staysEmpty && !Object.values(changes).some(Boolean)) return []
    if (node.type !== 'object') return rawChange(fresh()).edit(node)
    const inner = node.entries.map(({ key, value }) => {
      const change = Object.hasOwn(changes, key.value) ? changes[key.value] : undefined
      return change ? change.edit(value) : []
    })
    const added = entriesFor(node)
    if (!staysEmpty && added.length === 0 && !inner.some(Boolean)) return undefined
    const members = node.entries.map(({ key, value }) => ({ start: key.start, end: value.end }))
    return inner
      .flatMap((edits) => edits ?? [])
      .concat(memberEdits(members, node.start + 1, (index) => !inner[index], added))
  }
  return { fresh, edit }
}

/** `before` is what the list's items were read as. Those that are the same at either end stay. */
export function listChange<Item>(
  before: readonly Item[],
  after: readonly Item[],
  changeTo: (item: Item, old: Item | undefined) => Change,
): Change {
  const written = (items: readonly Item[]): string[] =>
    items.flatMap((item) => changeTo(item, undefined).fresh() ?? [])
  const fresh = (): string => `[${written(after).join(',')}]`
  const edit = (node: ValueNode): TextEdit[] => {
    if (node.type !== 'array' || node.items.length !== before.length) return replaced(node, fresh())
    let [oldEnd, newEnd] = [before.length, after.length]
    while (oldEnd > 0 && newEnd > 0 && isSame(before[oldEnd - 1], after[newEnd - 1])) {
      oldEnd--
      newEnd--
    }
    const edits = after.slice(0, Math.min(oldEnd, newEnd)).flatMap((item, index) => {
      const [own, old] = [node.items[index], before[index]]
      return own && !isSame(item, old) ? (changeTo(item, old).edit(own) ?? []) : []
    })
    const added = written(after.slice(oldEnd, newEnd))
    const at = node.items[oldEnd]?.start
    if (at !== undefined && added.length > 0)
      return [...edits, { start: at, end: at, text: `${added.join(',')},` }]
    const isRemoved = (index: number): boolean => index >= newEnd && index < oldEnd
    return edits.concat(memberEdits(node.items, node.start + 1, isRemoved, added))
  }
  return { fresh, edit }
}

/** Makes a value in `text` equal `value`. A field that only moves keeps its `1b` or `[I;…]`. */
export function valueChange(value: JsonValue, text: string, notation: Notation): Change {
  const spellings = new Map<string, string>()
  const learn = (node: ValueNode): void => {
    if (node.type === 'array') node.items.forEach(learn)
    if (node.type !== 'object') return
    for (const { key, value: field } of node.entries) {
      const source = text.slice(field.start, field.end)
      spellings.set(JSON.stringify([key.value, toJsonValue(field)]), source)
      learn(field)
    }
  }
  const changeTo = (next: JsonValue, key?: string): Change => {
    const spelt = (): string | undefined => spellings.get(JSON.stringify([key, next]))
    const inParts = (node?: ValueNode): Change => {
      if (isJsonArray(next)) {
        const before = node?.type === 'array' ? node.items.map(toJsonValue) : []
        return listChange(before, next, (item) => changeTo(item))
      }
      if (!isJsonObject(next)) {
        const quote = (node && quoteOf(text, node)) || undefined
        return rawChange(notation.scalar(next, quote))
      }
      const old = node?.type === 'object' ? node.entries : []
      const changes = Object.fromEntries([
        ...old.map((entry) => [entry.key.value, REMOVAL] as const),
        ...Object.entries(next).map(
          ([name, item]) => [name, item === undefined ? REMOVAL : changeTo(item, name)] as const,
        ),
      ])
      return compoundChange(changes, notation, true)
    }
    return {
      fresh: () => spelt() ?? inParts().fresh(),
      edit: (node) => {
        if (isSame(toJsonValue(node), next)) return []
        const source = spelt()
        return source === undefined ? inParts(node).edit(node) : replaced(node, source)
      },
    }
  }
  return {
    fresh: () => changeTo(value).fresh(),
    edit: (node) => {
      learn(node)
      return changeTo(value).edit(node)
    },
  }
}

/** The edits to a value that may be missing, in which case it would start at `at`. */
export function optionalEdits(change: Change, node: ValueNode | undefined, at: number): TextEdit[] {
  if (node) return change.edit(node) ?? replaced(node, '')
  const text = change.fresh()
  return text === undefined ? [] : [{ start: at, end: at, text }]
}
