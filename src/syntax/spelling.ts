import { distance } from 'fastest-levenshtein'

/** The candidate that a word is most likely a slip for, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase()
  // A shared namespace or folder says nothing of how alike two names are.
  const nameLength = typed.length - Math.max(typed.lastIndexOf(':'), typed.lastIndexOf('/')) - 1
  let best: string | undefined
  let least = nameLength <= 4 ? 2 : nameLength <= 9 ? 3 : 4
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - typed.length) >= least) continue
    const slips = slipsBetween(typed, candidate.toLowerCase())
    if (slips < least) [best, least] = [candidate, slips]
  }
  return best
}

/** Two letters swapped count as one slip. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b)
  if (edits !== 2 || a.length !== b.length) return edits
  let at = 0
  while (a[at] === b[at]) at++
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2)
  return isSwap ? 1 : 2
}
