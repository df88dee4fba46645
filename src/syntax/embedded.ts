// Text inside a quoted string, such as a command in a click event, traced back to the outer text.
import type { Fix, Problem } from './problem'
import type { Range } from './textEdit'
import type { StringNode } from './value'

/** Takes an offset in an inner text to the same spot in the outer one. */
export type OffsetMap = (offset: number) => number

const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|U[\da-fA-F]{8}|N\{[^}]*\}|.)/sy

export function isQuoted(text: string, { start }: Range): boolean {
  return text[start] === '"' || text[start] === "'"
}

/** Empty for a bare word. */
export function quoteOf(text: string, node: Range): string {
  return isQuoted(text, node) ? text.charAt(node.start) : ''
}

/** Text as it must be written between two of that quote. */
export function escapedFor(quote: string, text: string): string {
  return text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)
}

/** The offset of the quote that is still open at the end of a text, or -1. */
export function unclosedQuote(text: string): number {
  let open = -1
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at)
    if (open < 0) open = char === '"' || char === "'" ? at : -1
    else if (char === '\\') at++
    else if (char === text.charAt(open)) open = -1
  }
  return open
}

/** A string's range without its quotes. A half-typed string may lack the second. */
export function insideQuotes(text: string, node: Range): Range {
  if (!isQuoted(text, node)) return { start: node.start, end: node.end }
  const isClosed = node.end - node.start > 1 && text[node.end - 1] === text[node.start]
  return { start: node.start + 1, end: isClosed ? node.end - 1 : node.end }
}

export function offsetsInto(text: string, node: StringNode): OffsetMap {
  const { start, end } = insideQuotes(text, node)
  if (end - start === node.value.length) return (offset) => start + offset
  const offsets: number[] = []
  for (let at = start; at < end;) {
    ESCAPE.lastIndex = at
    const length = ESCAPE.exec(text)?.[0].length ?? 1
    const isWide = length > 6 && (node.value.codePointAt(offsets.length) ?? 0) > 0xffff
    offsets.push(at)
    if (isWide) offsets.push(at)
    at += length
  }
  return (offset) => offsets[offset] ?? end
}

export function moveRange<Ranged extends Range>(ranged: Ranged, map: OffsetMap): Ranged {
  return { ...ranged, start: map(ranged.start), end: map(ranged.end) }
}

/** `quote` is the one around the inner text, and so must be escaped in what a fix writes. */
export function moveProblem(problem: Problem, map: OffsetMap, quote?: string): Problem {
  const escape = (text: string): string => (quote ? escapedFor(quote, text) : text)
  const fixes = problem.fixes?.map((fix): Fix =>
    'edits' in fix
      ? {
          label: fix.label,
          edits: fix.edits.map((edit) => ({ ...moveRange(edit, map), text: escape(edit.text) })),
        }
      : fix,
  )
  return fixes ? { ...moveRange(problem, map), fixes } : moveRange(problem, map)
}
