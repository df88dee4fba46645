import type { Range } from './textEdit'

/** The deepest nesting that the game accepts, and so the deepest that is parsed. */
export const MAX_DEPTH = 512

export type JsonValue = null | boolean | number | string | readonly JsonValue[] | JsonObject
export interface JsonObject {
  readonly [key: string]: JsonValue | undefined
}

/** Keys and list indexes, from the root down. */
export type ValuePath = readonly (string | number)[]

/** A parsed value with its place in the text. JSON and SNBT share it, so one schema reads both. */
export type ValueNode =
  | ObjectNode
  | ArrayNode
  | StringNode
  | NumberNode
  | BooleanNode
  | NullNode
  | MissingNode

export interface ObjectNode extends Range {
  readonly type: 'object'
  /** In text order, duplicates included. */
  readonly entries: readonly Entry[]
}
export interface Entry {
  readonly key: StringNode
  readonly value: ValueNode
}
export interface ArrayNode extends Range {
  readonly type: 'array'
  readonly items: readonly ValueNode[]
  /** For SNBT's `[B;`, `[I;` and `[L;`. */
  readonly arrayOf?: 'byte' | 'int' | 'long'
}
export interface StringNode extends Range {
  readonly type: 'string'
  readonly value: string
}
export interface NumberNode extends Range {
  readonly type: 'number'
  readonly value: number
  /** In SNBT, its type. */
  readonly tag?: NumberTag
  /** A long's exact value. */
  readonly long?: bigint
}
export type NumberTag = 'byte' | 'short' | 'int' | 'long' | 'float' | 'double'
export interface BooleanNode extends Range {
  readonly type: 'boolean'
  readonly value: boolean
}
export interface NullNode extends Range {
  readonly type: 'null'
}
/** Where half-typed text lacks a value. */
export interface MissingNode extends Range {
  readonly type: 'missing'
}

/** With more entries than this, an object is read through an index. */
const MOST_SCANNED = 64
const indexes = new WeakMap<ObjectNode, ReadonlyMap<string, Entry>>()

function indexOf(node: ObjectNode): ReadonlyMap<string, Entry> {
  const known = indexes.get(node)
  if (known) return known
  const index = new Map<string, Entry>()
  for (const entry of node.entries) index.set(entry.key.value, entry)
  if (node.entries.length > MOST_SCANNED) indexes.set(node, index)
  return index
}

/** In text order, each once. Anything but an object has none. */
export function keysOf(node: ValueNode | undefined): string[] {
  return node?.type === 'object' ? [...indexOf(node).keys()] : []
}

/** The last entry with that key, since that is the one the game keeps. */
export function entryOf(node: ValueNode | undefined, key: string): Entry | undefined {
  if (node?.type !== 'object') return undefined
  const { entries } = node
  if (entries.length > MOST_SCANNED) return indexOf(node).get(key)
  // The engine does not inline `findLast`, and every reader of values passes through here.
  for (let at = entries.length - 1; at >= 0; at--)
    if (entries[at]?.key.value === key) return entries[at]
  return undefined
}

export function childOf(node: ValueNode | undefined, step: string | number): ValueNode | undefined {
  if (typeof step === 'string') return entryOf(node, step)?.value
  return node?.type === 'array' ? node.items[step] : undefined
}

export function nodeAt(root: ValueNode | undefined, path: ValuePath): ValueNode | undefined {
  return path.reduce(childOf, root)
}

/** The path of the innermost value around a range. A key counts as part of its value. */
export function pathAt(root: ValueNode, { start, end }: Range): ValuePath {
  const path: (string | number)[] = []
  for (let node: ValueNode | undefined = root; node;) {
    let step: string | number | undefined
    if (node.type === 'object') {
      step = node.entries.find(({ key, value }) => key.start <= start && end <= value.end)?.key
        .value
    } else if (node.type === 'array') {
      const index = node.items.findIndex((item) => item.start <= start && end <= item.end)
      step = index < 0 ? undefined : index
    }
    if (step === undefined) break
    path.push(step)
    node = childOf(node, step)
  }
  return path
}

export function stringAt(root: ValueNode | undefined, ...path: ValuePath): string | undefined {
  const node = nodeAt(root, path)
  return node?.type === 'string' ? node.value : undefined
}

export function toJsonValue(node: ValueNode): JsonValue {
  switch (node.type) {
    case 'object':
      return Object.fromEntries(
        node.entries.map(({ key, value }) => [key.value, toJsonValue(value)]),
      )
    case 'array':
      return node.items.map(toJsonValue)
    case 'null':
    case 'missing':
      return null
    default:
      return node.value
  }
}

export function isJsonArray(value: JsonValue | undefined): value is readonly JsonValue[] {
  return Array.isArray(value)
}

export function isJsonObject(value: JsonValue | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** For reading generously: anything else is an object with no keys. */
export function asObject(value: JsonValue | undefined): JsonObject {
  return isJsonObject(value) ? value : {}
}
