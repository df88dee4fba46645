import { parseJson } from '../../syntax/json'
import type { ValueNode } from '../../syntax/value'
import type { Notation } from './context'

export const JSON_NOTATION: Notation = {
  key: (name) => JSON.stringify(name),
  string: (value) => JSON.stringify(value),
  colon: ': ',
  isMultiline: true,
}

const ID_CHARACTER = /[\w.:/#-]/

/**
 * Parses JSON that is being typed at an offset. An open quote would swallow the lines below it, and
 * a bare id would split at its colon, so either is read as one bare word of the same length.
 */
export function parseWhileTyping(text: string, offset: number): ValueNode {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1
  const lineEnd = text.indexOf('\n', offset)
  const line = text.slice(lineStart, lineEnd < 0 ? text.length : lineEnd)
  const quotes = Array.from(line.matchAll(/\\.|"/g))
    .filter(([found]) => found === '"')
    .map(({ index }) => lineStart + index)
  const before = quotes.filter((index) => index < offset)
  const isInString = before.length % 2 === 1
  if (isInString && quotes.length % 2 === 0) return parseJson(text).root

  let [start, end] = [isInString ? (before.at(-1) ?? offset) : offset, offset]
  if (!isInString) {
    while (ID_CHARACTER.test(text.charAt(start - 1))) start--
    while (start < offset && text[start] === ':') start++
    if (start === offset || text[start] === '/') return parseJson(text).root
  }
  while (/[\w./-]/.test(text.charAt(end))) end++
  const word = text.slice(start, end).replace(/[^\w.-]/g, '_')
  return parseJson(text.slice(0, start) + word + text.slice(end)).root
}
