// Writing SNBT that a version of the game reads back as the same value.
import { atLeast, type GameVersion } from '../game/versions'
import { escapedFor } from './embedded'
import { isJsonArray, isJsonObject, type JsonValue } from './value'

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** Before 1.21.5 only the quote and the backslash have escapes, so a line break stays raw. */
export function quoteSnbt(text: string, version: GameVersion, quote = quoteFor(text)): string {
  const escaped = escapedFor(quote, text)
  if (!atLeast(version, '1.21.5')) return quote + escaped + quote
  const coded = (char: string): string =>
    SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  return quote + escaped.replace(/[\p{Cc}\p{Cs}]/gu, coded) + quote
}

function quoteFor(text: string): string {
  return text.includes('"') ? "'" : '"'
}

export function snbtKey(key: string, version: GameVersion): string {
  return /^[A-Za-z_][\w.+-]*$/.test(key) ? key : quoteSnbt(key, version)
}

/** Whole numbers become ints, or longs past that range, and others doubles. SNBT has no null. */
export function formatSnbt(value: JsonValue, version: GameVersion): string {
  if (isJsonArray(value)) return `[${value.map((item) => formatSnbt(item, version)).join(',')}]`
  if (isJsonObject(value)) {
    const entries = Object.entries(value).flatMap(([key, item]) =>
      item === undefined ? [] : `${snbtKey(key, version)}:${formatSnbt(item, version)}`,
    )
    return `{${entries.join(',')}}`
  }
  if (typeof value === 'number') {
    if (value === (value | 0)) return String(value)
    return `${value}${Number.isSafeInteger(value) ? 'L' : 'd'}`
  }
  return typeof value === 'boolean' ? String(value) : quoteSnbt(value ?? '', version)
}
