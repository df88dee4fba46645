// How values are written inside a command, where all is on one line.
import { escapedFor } from '../../syntax/embedded'
import type { Notation } from './context'
import { JSON_NOTATION } from './json'

export const INLINE_JSON_NOTATION: Notation = { ...JSON_NOTATION, colon: ':', isMultiline: false }

export const SNBT_NOTATION: Notation = {
  key: (name) => (/^[\w.+-]+$/.test(name) ? name : quoted(name)),
  string: quoted,
  colon: ':',
  isMultiline: false,
}

function quoted(value: string): string {
  const quote = value.includes('"') && !value.includes("'") ? "'" : '"'
  return quote + escapedFor(quote, value) + quote
}
