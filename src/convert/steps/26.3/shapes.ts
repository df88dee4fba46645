// Small changes of shape that several families of this step make.
import { shortId } from '../../../game/resourceId'
import type { ValueSite } from '../../rules'
import {
  itemsOf,
  List,
  respelt,
  Scalar,
  stringOf,
  structOf,
  toValue,
  type Input,
  type Value,
} from '../../value/tree'

export function typeOf(value: Value | undefined, key = 'type'): string | undefined {
  const type = stringOf(structOf(value)?.get(key))
  return type === undefined ? undefined : shortId(type)
}

export function typed(type: string, fields: Readonly<Record<string, Input | undefined>>): Value {
  return toValue({ type: `minecraft:${type}`, ...fields })
}

export function asList(value: Value): Value {
  return value instanceof List ? value : toValue([value])
}

export function isMacro(value: Value | undefined): boolean {
  return value instanceof Scalar && value.value === undefined && value.raw !== 'null'
}

/** The id that a set is, unless it is a tag, several, or written in place. */
export function onlyId(value: Value | undefined): Value | undefined {
  const [first, second] = itemsOf(value)
  return !second && first instanceof Scalar && !/^["']?#/.test(first.raw ?? stringOf(first) ?? '')
    ? first
    : undefined
}

export function addHash(site: ValueSite, tag: Value): Value {
  const id = stringOf(tag)
  if (id !== undefined) return id.startsWith('#') ? tag : respelt(tag, `#${id}`)
  const raw = tag instanceof Scalar ? (tag.raw ?? '') : ''
  if (/^["']/.test(raw)) return new Scalar(undefined, `${raw.charAt(0)}#${raw.slice(1)}`)
  if (isMacro(tag)) site.note('A macro variable gives this tag. From 26.3 it must start with #.')
  return tag
}

/** Undefined for what is not plainly one tag. */
export function withoutHash(tag: Value | undefined): Value | undefined {
  const id = stringOf(tag)
  if (id !== undefined) return id.startsWith('#') ? respelt(tag, id.slice(1)) : undefined
  const raw = tag instanceof Scalar ? (tag.raw ?? '') : ''
  return /^["']#/.test(raw) ? new Scalar(undefined, raw.replace('#', '')) : undefined
}

/** Renames a key. What already has the new name was ignored so far, and must not come to life. */
export function takeOver(
  site: ValueSite,
  from: string,
  to: string,
  change?: (value: Value) => Input,
): void {
  const struct = structOf(site.value)
  if (!struct) return
  const { from: source, to: target } = site.move
  if (struct.has(to) && !struct.has(from))
    return site.note(
      `"${to}" has no effect here in ${source.version}, but ${target.version} reads it. Remove it, or check that it is right.`,
    )
  if (struct.take(to))
    site.note(
      `"${to}" had no effect here in ${source.version}. It was removed, as "${from}" takes that name.`,
    )
  struct.rename(from, to, change)
}
