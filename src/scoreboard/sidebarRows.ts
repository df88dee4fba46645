import type { NumberFormat } from './objectives'
import { isJsonObject, type JsonValue } from '../syntax/value'

export interface SidebarRow {
  readonly holder: string
  readonly score: number
  /** Shown in place of the holder, as with a team's colour and prefix. */
  readonly displayName?: JsonValue
  /** Beats the objective's. */
  readonly numberFormat?: NumberFormat
}

const MOST_ROWS = 15

/** Highest first, ties by name whatever its case, and none that starts with `#`. */
export function shownRows<Row extends SidebarRow>(rows: readonly Row[]): Row[] {
  const isAbove = (a: Row, b: Row): boolean =>
    a.score === b.score ? a.holder.toLowerCase() < b.holder.toLowerCase() : a.score > b.score
  // Not a sort: a running world asks this of all its scores many times a second.
  const top: Row[] = []
  for (const row of rows) {
    if (row.holder.startsWith('#')) continue
    const place = top.findLastIndex((other) => !isAbove(row, other)) + 1
    if (place < MOST_ROWS) top.splice(place, 0, row)
    if (top.length > MOST_ROWS) top.pop()
  }
  return top
}

export function scoreText(score: number, format: NumberFormat | undefined): JsonValue {
  if (!format) return { text: String(score), color: 'red' }
  if (format.type === 'blank') return ''
  if (format.type === 'fixed') return format.value
  return { ...(isJsonObject(format.value) && format.value), text: String(score) }
}
