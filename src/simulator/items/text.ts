// Text as an item holds it: JSON in a string before 1.21.5, and NBT from then on.
import { atLeast, type GameVersion } from '../../game/versions'
import { isJsonArray, isJsonObject, type JsonValue } from '../../syntax/value'
import { numberTag, type Tag } from '../nbt/tag'

const SWITCHES = new Set([
  'bold',
  'italic',
  'underlined',
  'strikethrough',
  'obfuscated',
  'interpret',
])

/** One spelling for each text: plain words are a string, a list is its head with `extra`, and keys are sorted. */
export function canonicalText(text: JsonValue): JsonValue {
  if (isJsonArray(text)) {
    const [first = '', ...rest] = text
    const head = canonicalText(first)
    if (rest.length === 0) return head
    const base = isJsonObject(head) ? head : { text: head }
    return canonicalText({
      ...base,
      extra: [...(isJsonArray(base.extra) ? base.extra : []), ...rest],
    })
  }
  if (!isJsonObject(text)) return text
  const entries = Object.entries(text)
    .flatMap(([key, value]): [string, JsonValue][] => {
      if (value === undefined || value === null || key === 'type') return []
      if (SWITCHES.has(key)) return [[key, Boolean(value)]]
      const holdsText = key === 'extra' || key === 'with'
      return [[key, holdsText && isJsonArray(value) ? value.map(canonicalText) : value]]
    })
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
  return entries.length === 1 && typeof text.text === 'string'
    ? text.text
    : Object.fromEntries(entries)
}

export function textTag(text: JsonValue, version: GameVersion): Tag {
  return atLeast(version, '1.21.5') ? asTag(text) : JSON.stringify(text)
}

function asTag(value: JsonValue | undefined): Tag {
  if (typeof value === 'boolean') return numberTag('byte', Number(value))
  if (typeof value === 'number') return numberTag(Number.isInteger(value) ? 'int' : 'double', value)
  if (isJsonArray(value)) return value.map(asTag)
  if (!isJsonObject(value)) return value ?? ''
  return new Map(Object.entries(value).map(([key, each]) => [key, asTag(each)]))
}
