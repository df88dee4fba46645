export interface Searchable {
  readonly label: string
  readonly detail?: string
  /** More words to find it by. */
  readonly keywords?: string
}

/** The entries that hold every word of the query, with whole and leading matches of the label first. */
export function search<Entry extends Searchable>(
  entries: readonly Entry[],
  query: string,
): readonly Entry[] {
  const wanted = query.trim().toLowerCase()
  if (!wanted) return entries
  const words = wanted.split(/\s+/)
  const ranks: [Entry[], Entry[], Entry[], Entry[]] = [[], [], [], []]
  for (const entry of entries) {
    const label = entry.label.toLowerCase()
    const detail = entry.detail?.toLowerCase() ?? ''
    const all = `${label} ${detail} ${entry.keywords?.toLowerCase() ?? ''}`
    if (!words.every((word) => all.includes(word))) continue
    const isWhole = label === wanted || detail === wanted || `minecraft:${detail}` === wanted
    ranks[isWhole ? 0 : label.startsWith(wanted) ? 1 : label.includes(wanted) ? 2 : 3].push(entry)
  }
  return ranks.flat()
}
