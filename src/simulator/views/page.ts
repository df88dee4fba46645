/** The start of a list that may be too long to leave the worker. */
export interface Page<Row> {
  readonly rows: readonly Row[]
  /** How many match. */
  readonly total: number
  /** There is nothing, whatever the filter. */
  readonly isEmpty: boolean
}

export function pageOf<Item, Row>(
  items: Iterable<Item>,
  limit: number,
  rowOf: (item: Item) => Row,
  isWanted: (item: Item) => boolean = () => true,
): Page<Row> {
  const rows: Row[] = []
  let total = 0
  let isEmpty = true
  for (const item of items) {
    isEmpty = false
    if (isWanted(item) && total++ < limit) rows.push(rowOf(item))
  }
  return { rows, total, isEmpty }
}

/** Whether each word of the filter is in the text, whatever its case. */
export function matcherOf(filter: string): (text: string) => boolean {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean)
  return (text) => words.every((word) => text.toLowerCase().includes(word))
}
