// What conversions left for a person. It is saved with the pack, and is none of its files.

export interface ChecklistEntry {
  readonly id: string
  readonly path: string
  /** From 1, as it was when the entry was made. */
  readonly line: number
  /** The start of that line, by which it is found again after edits above it. */
  readonly excerpt: string
  readonly message: string
  /** The game version that the file was converted from. */
  readonly from: string
  readonly isDone: boolean
}

export type Checklist = readonly ChecklistEntry[]

/** Ticking is no undo step, so a list that undo brings back takes the ticks made since. */
export function withTicksOf(list: Checklist, current: Checklist): Checklist {
  const byId = new Map(current.map((entry) => [entry.id, entry]))
  return list.map((entry) => ({ ...entry, isDone: (byId.get(entry.id) ?? entry).isDone }))
}
