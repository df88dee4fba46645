const MOST_NAMED = 3

/** As in "a", "a and b" or "a, b, c and 4 more". */
export function listInWords(items: readonly string[]): string {
  const named = items.length > MOST_NAMED + 1 ? items.slice(0, MOST_NAMED) : items.slice(0, -1)
  const last = items.length > MOST_NAMED + 1 ? `${items.length - MOST_NAMED} more` : items.at(-1)
  return named.length > 0 ? `${named.join(', ')} and ${last}` : (last ?? '')
}
