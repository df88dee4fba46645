// NBT with the game's exact types. Numbers are never changed in place; lists and compounds are.
import { atLeast, type GameVersion } from '../../game/versions'
import type { NumberTag as NumberType, ValueNode } from '../../syntax/value'
import { BLIND_WRITE, PartialCompound, partialIn, wholeOf } from './partial'

export type { NumberType }
export type Tag = string | NumberTag | Tag[] | ArrayTag | Compound
export type Compound = Map<string, Tag>

export class NumberTag {
  /** For a long, `long` is exact and `value` the nearest double. */
  constructor(
    readonly type: NumberType,
    readonly value: number,
    readonly long?: bigint,
  ) {}
}

export class ArrayTag {
  constructor(
    readonly type: 'byte' | 'int' | 'long',
    readonly items: NumberTag[],
  ) {}
}

/** Java's cast from a double: toward zero, saturating, and 0 for NaN. */
export function toInt(value: number): number {
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0
}

/** The game's floor to an int. Before 26.1, what lies below the least int wraps to the greatest. */
export function floorToInt(value: number, version: GameVersion): number {
  return value < -(2 ** 31) && !atLeast(version, '26.1') ? 2 ** 31 - 1 : toInt(Math.floor(value))
}

/** Casts as Java does, so a byte or short wraps. */
export function numberTag(type: NumberType, value: number): NumberTag {
  switch (type) {
    case 'byte':
      return new NumberTag(type, (toInt(value) << 24) >> 24)
    case 'short':
      return new NumberTag(type, (toInt(value) << 16) >> 16)
    case 'int':
      return new NumberTag(type, toInt(value))
    case 'long':
      return longTag(
        value >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(Math.max(-(2 ** 63), value)) || 0),
      )
    case 'float':
      // The game shares one zero, so a negative zero loses its sign.
      return new NumberTag(type, Math.fround(value) + 0)
    case 'double':
      return new NumberTag(type, value + 0)
  }
}

export function longTag(value: bigint): NumberTag {
  return new NumberTag('long', Number(value), value)
}

export function compoundOf(entries: Record<string, Tag | undefined>): Compound {
  return new Map(
    Object.entries(entries).filter((entry): entry is [string, Tag] => entry[1] !== undefined),
  )
}

export function numberOf(tag: Tag | undefined): number | undefined {
  return tag instanceof NumberTag ? tag.value : undefined
}

/** Empty for anything else. */
export function compoundIn(tag: Tag | undefined): Compound {
  return tag instanceof Map ? tag : new Map<string, Tag>()
}

/** The elements of a list or an array. */
export function itemsOf(tag: Tag | undefined): Tag[] | undefined {
  return Array.isArray(tag) ? tag : tag instanceof ArrayTag ? tag.items : undefined
}

/** From parsed SNBT. JSON's numbers have no type, and take the smallest that holds them, as in the game. */
export function tagOf(node: ValueNode): Tag {
  switch (node.type) {
    case 'object':
      return new Map(node.entries.map(({ key, value }) => [key.value, tagOf(value)]))
    case 'array': {
      const { arrayOf, items } = node
      const tags = items.map(tagOf)
      if (!arrayOf) return tags
      const cast = (tag: Tag): NumberTag =>
        tag instanceof NumberTag && tag.type === arrayOf
          ? tag
          : numberTag(arrayOf, numberOf(tag) ?? 0)
      return new ArrayTag(arrayOf, tags.map(cast))
    }
    case 'number':
      return node.long === undefined
        ? numberTag(node.tag ?? smallestType(node.value), node.value)
        : longTag(node.long)
    case 'boolean':
      return numberTag('byte', Number(node.value))
    case 'string':
      return node.value
    default:
      return new Map()
  }
}

function smallestType(value: number): NumberType {
  const types = ['byte', 'short', 'int', 'long', 'float'] as const
  return types.find((type) => numberTag(type, value).value === value) ?? 'double'
}

export function copyOf(tag: Tag): Tag {
  if (tag instanceof Map) return copyCompound(tag)
  if (Array.isArray(tag)) return tag.map(copyOf)
  return tag instanceof ArrayTag ? new ArrayTag(tag.type, tag.items.slice()) : tag
}

export function copyCompound(compound: Compound): Compound {
  const copy: Compound = new Map()
  for (const [key, value] of compound) copy.set(key, copyOf(value))
  if (compound instanceof PartialCompound) compound.passGapsTo(copy)
  return copy
}

export function isEqual(a: Tag | undefined, b: Tag | undefined): boolean {
  if (a === b) return true
  if (a instanceof NumberTag) {
    return b instanceof NumberTag && a.type === b.type && a.value === b.value && a.long === b.long
  }
  if (a instanceof ArrayTag)
    return b instanceof ArrayTag && a.type === b.type && isEqual(a.items, b.items)
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) && a.length === b.length && a.every((item, index) => isEqual(item, b[index]))
    )
  }
  if (!(a instanceof Map && b instanceof Map) || a.size !== b.size) return false
  for (const [key, value] of a) if (!isEqual(value, heldIn(b, key))) return false
  return true
}

/** The match of `nbt=` and of a path's filter. From 1.20.5 a list must be as long as its pattern. */
export function matches(pattern: Tag, tag: Tag | undefined, version: GameVersion): boolean {
  if (pattern instanceof Map) {
    if (!(tag instanceof Map)) return false
    for (const [key, value] of pattern) if (!matches(value, tag.get(key), version)) return false
    return true
  }
  if (!Array.isArray(pattern) || pattern.length === 0) return isEqual(pattern, tag)
  if (!Array.isArray(tag) || (tag.length < pattern.length && atLeast(version, '1.20.6')))
    return false
  return pattern.every((wanted) => tag.some((item) => matches(wanted, item, version)))
}

/** Also under a key that is not modelled, which a command cannot read but can write over. */
export function heldIn(compound: Compound, key: string): Tag | undefined {
  return compound instanceof PartialCompound ? compound.held(key) : compound.get(key)
}

/** Whether the two surely differ. Where that hangs on what is not modelled, it notes a blind write. */
export function isChange(old: Tag | undefined, value: Tag): boolean {
  if (!isEqual(old, value)) return true
  const partial = partialIn(value) ?? (old === undefined ? undefined : partialIn(old))
  if (partial) BLIND_WRITE.what = wholeOf(partial)
  return false
}

/** Gives whether that surely changed it. */
export function setKey(compound: Compound, key: string, value: Tag): boolean {
  const isBlind = compound instanceof PartialCompound && compound.isUnknown(key)
  if (isBlind) BLIND_WRITE.what = `the NBT key ${key} of ${compound.owner}`
  const hasChanged = !isBlind && isChange(compound.get(key), value)
  compound.set(key, value)
  return hasChanged
}

/** Recurses into compounds, and replaces anything else with a copy. Gives whether anything surely changed. */
export function mergeInto(target: Compound, source: Compound): boolean {
  let hasChanged = false
  for (const [key, value] of source) {
    const old = heldIn(target, key)
    if (old instanceof Map && value instanceof Map) hasChanged = mergeInto(old, value) || hasChanged
    else hasChanged = setKey(target, key, copyOf(value)) || hasChanged
  }
  if (source instanceof PartialCompound && !source.isWhole) {
    BLIND_WRITE.what = wholeOf(source)
    source.passGapsTo(target)
  }
  return hasChanged
}
