import { diffArrays, diffWordsWithSpace } from 'diff'

/** Unchanged lines to show on each side of a change. */
const CONTEXT = 3
/** Past this many changes a diff is slow, and all is shown as replaced. */
const LIMIT = { maxEditLength: 3000 }

export interface DiffRow {
  readonly kind: 'same' | 'added' | 'removed' | 'gap'
  readonly text: string
  /** In the new text, from 1. */
  readonly line?: number
  /** The line that it replaces, or that replaces it. */
  readonly other?: string | undefined
}

/** The changes and the lines in `kept`, each with the lines around it. */
export function diffRows(before: string, after: string, kept: ReadonlySet<number>): DiffRow[] {
  const rows = allRows(before.split(/\r\n|\r|\n/), after.split(/\r\n|\r|\n/))
  // What follows the last line break is no line.
  const last = rows.at(-1)
  if (last?.kind === 'same' && last.text === '' && !kept.has(last.line ?? 0)) rows.pop()
  const isShown = new Uint8Array(rows.length)
  for (const [at, { kind, line = 0 }] of rows.entries()) {
    if (kind !== 'same' || kept.has(line))
      isShown.fill(1, Math.max(at - CONTEXT, 0), at + CONTEXT + 1)
  }
  if (!isShown.includes(1)) return rows
  return rows.flatMap((row, at): DiffRow[] => {
    if (isShown[at]) return [row]
    return at === 0 || isShown[at - 1] ? [{ kind: 'gap', text: '' }] : []
  })
}

function allRows(old: string[], current: string[]): DiffRow[] {
  const parts = diffArrays(old, current, LIMIT) ?? [
    { value: old, removed: true, added: false },
    { value: current, removed: false, added: true },
  ]
  let line = 0
  return parts.flatMap(({ value, added, removed }, index) => {
    const neighbour = parts[added ? index - 1 : index + 1]
    const others = neighbour?.added || neighbour?.removed ? neighbour.value : []
    return value.map((text, at): DiffRow => {
      const other = others.length === value.length ? others[at] : undefined
      if (removed) return { kind: 'removed', text, other }
      return added
        ? { kind: 'added', text, other, line: ++line }
        : { kind: 'same', text, line: ++line }
    })
  })
}

/** A row's text in stretches, of which those that its counterpart lacks are marked. */
export function stretchesOf({ kind, text, other }: DiffRow): { text: string; isMarked: boolean }[] {
  const [before, after] = kind === 'added' ? [other, text] : [text, other]
  const parts = before && after && diffWordsWithSpace(before, after, { maxEditLength: 200 })
  if (!parts) return [{ text, isMarked: false }]
  return parts
    .filter(({ added, removed }) => !(kind === 'added' ? removed : added))
    .map(({ value, added, removed }) => ({ text: value, isMarked: added || removed }))
}
