// A JSON or SNBT value that rules can change. It holds all the text between its parts, so whatever is
// not changed prints byte for byte, comments and layout included.
import { shortId } from '../../game/resourceId'
import type { NumberTag } from '../../syntax/value'

export type Value = Scalar | List | Struct

/** What a rule may write: plain data, with old values anywhere inside. Undefined keys are left out. */
export type Input =
  | Value
  | string
  | number
  | boolean
  | readonly Input[]
  | { readonly [key: string]: Input | undefined }

export class Scalar {
  /** `value` is undefined for `null`, and for what a macro variable hides. A new one has no `raw`. */
  constructor(
    readonly value: string | number | boolean | undefined,
    readonly raw?: string,
    readonly tag?: NumberTag,
  ) {}
}

export interface Member {
  key?: Scalar
  value: Value
  /** The text before it, between its key and value, and after it up to the comma. New ones have none. */
  lead?: string
  colon?: string
  trail?: string
  readonly wasFirst?: boolean
}

/** How a list or object was written. A new one has none. */
export interface Spacing {
  readonly open: string
  /** Between the last member and the closing bracket. */
  readonly tail: string
  /** Of the line that it started on. */
  readonly indent: string
  /** What stood before its first member, and before a later one. */
  readonly leads: readonly [first: string | undefined, later: string | undefined]
  readonly colon: string | undefined
}

export class List {
  constructor(
    public members: Member[],
    readonly spacing?: Spacing,
  ) {}

  get items(): Value[] {
    return this.members.map(({ value }) => value)
  }

  push(item: Input): void {
    this.members.push({ value: toValue(item) })
  }
}

/** Keys are compared without `minecraft:`, since many are ids. */
export class Struct {
  constructor(
    public members: Member[],
    readonly spacing?: Spacing,
  ) {}

  get keys(): string[] {
    return this.members.map(keyOf)
  }

  member(key: string): Member | undefined {
    return this.members.findLast((member) => keyOf(member) === shortId(key))
  }

  get(key: string): Value | undefined {
    return this.member(key)?.value
  }

  has(key: string): boolean {
    return this.member(key) !== undefined
  }

  /** In place, or at the end, or after the key `after`. Undefined removes it. */
  set(key: string, input: Input | undefined, after?: string): void {
    const member = this.member(key)
    if (input === undefined) this.take(key)
    else if (member) member.value = toValue(input)
    else {
      const index = this.members.findLastIndex((each) => keyOf(each) === after)
      this.members.splice(index < 0 ? this.members.length : index + 1, 0, {
        key: new Scalar(key),
        value: toValue(input),
      })
    }
  }

  /** Removes a key, and gives its value for use elsewhere. */
  take(key: string): Value | undefined {
    const value = this.get(key)
    this.members = this.members.filter((member) => keyOf(member) !== shortId(key))
    return value
  }

  /** Keeps its place, and may change its value too. Does nothing where `from` is absent. */
  rename(from: string, to: string, change?: (value: Value) => Input): void {
    for (const member of this.members) {
      if (keyOf(member) !== shortId(from)) continue
      member.key = respelt(member.key, to)
      if (change) member.value = toValue(change(member.value))
    }
  }
}

function keyOf({ key }: Member): string {
  return typeof key?.value === 'string' ? shortId(key.value) : (key?.raw ?? '')
}

/** Another string in the quotes that this one had, where it needs no escapes. */
export function respelt(old: Value | undefined, text: string): Scalar {
  const quote = old instanceof Scalar ? /^["']/.exec(old.raw ?? '')?.[0] : undefined
  return new Scalar(text, quote && /^[\w:./#! -]*$/.test(text) ? quote + text + quote : undefined)
}

export function toValue(input: Input): Value {
  if (input instanceof Scalar || input instanceof List || input instanceof Struct) return input
  if (typeof input !== 'object') return new Scalar(input)
  if (isList(input)) return new List(input.map((item) => ({ value: toValue(item) })))
  return new Struct(
    Object.entries(input).flatMap(([key, value]) =>
      value === undefined ? [] : { key: new Scalar(key), value: toValue(value) },
    ),
  )
}

function isList(input: Input): input is readonly Input[] {
  return Array.isArray(input)
}

export function stringOf(value: Value | undefined): string | undefined {
  return value instanceof Scalar && typeof value.value === 'string' ? value.value : undefined
}

export function numberOf(value: Value | undefined): number | undefined {
  return value instanceof Scalar && typeof value.value === 'number' ? value.value : undefined
}

/** SNBT's bytes count too. */
export function booleanOf(value: Value | undefined): boolean | undefined {
  const held = value instanceof Scalar ? value.value : undefined
  return typeof held === 'boolean' || typeof held === 'number' ? Boolean(held) : undefined
}

export function structOf(value: Value | undefined): Struct | undefined {
  return value instanceof Struct ? value : undefined
}

/** The items of a list, or a lone value as a list of one. */
export function itemsOf(value: Value | undefined): Value[] {
  return value instanceof List ? value.items : value ? [value] : []
}

/** An id without `minecraft:`. Empty for what is no string. */
export function shortIdOf(value: Value | undefined): string {
  return shortId(stringOf(value) ?? '')
}

/** Whether a macro variable hides it, or it is `null`. */
export function isUnread(value: Value | undefined): boolean {
  return value instanceof Scalar && value.value === undefined
}

/** For a change that may yet be given up. Lists inside it are shared. */
export function copyOf(struct: Struct): Struct {
  const members = struct.members.map((member) => ({
    ...member,
    value: member.value instanceof Struct ? copyOf(member.value) : member.value,
  }))
  return new Struct(members, struct.spacing)
}
