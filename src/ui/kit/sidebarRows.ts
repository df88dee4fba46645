import type { NumberFormat } from '../../scoreboard/objectives'
import { isJsonObject, type JsonValue } from '../../syntax/value'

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
export function shownRows(rows: readonly SidebarRow[]): SidebarRow[] {
  const isAfter = (a: SidebarRow, b: SidebarRow): number =>
    Number(a.holder.toLowerCase() > b.holder.toLowerCase())
  return rows
    .filter(({ holder }) => !holder.startsWith('#'))
    .toSorted((a, b) => b.score - a.score || isAfter(a, b) - isAfter(b, a))
    .slice(0, MOST_ROWS)
}

export function scoreText(score: number, format: NumberFormat | undefined): JsonValue {
  if (!format) return { text: String(score), color: 'red' }
  if (format.type === 'blank') return ''
  if (format.type === 'fixed') return format.value
  return { ...(isJsonObject(format.value) && format.value), text: String(score) }
}
