// Reading around macro variables, whose text is not known until the function is called.
import { fitsParts } from '../syntax/patterns'
import type { Range } from '../syntax/textEdit'

/** The same length, with `_` for each variable, so that ids and names read straight through. */
export function fillHoles(text: string, holes: readonly Range[]): string {
  let filled = ''
  for (const { start, end } of holes)
    filled += text.slice(filled.length, start) + '_'.repeat(end - start)
  return filled + text.slice(filled.length)
}

/** The first space outside brackets and quotes. */
export function endOfArgument(text: string, start: number): number {
  let depth = 0
  let quote = ''
  for (let at = start; at < text.length; at++) {
    const char = text.charAt(at)
    if (quote) {
      if (char === '\\') at++
      else if (char === quote) quote = ''
    } else if (char === '"' || char === "'") quote = char
    else if (char === '[' || char === '{') depth++
    else if (char === ']' || char === '}') depth--
    else if (char === ' ' && depth <= 0) return at
  }
  return text.length
}

/** The first that ends at or after an offset. The holes are in text order. */
export function holeFrom(holes: readonly Range[], offset: number): Range | undefined {
  let [low, high] = [0, holes.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((holes[middle]?.end ?? 0) < offset) low = middle + 1
    else high = middle
  }
  return holes[low]
}

export function overlapsAny(holes: readonly Range[], { start, end }: Range): boolean {
  return (holeFrom(holes, start + 1)?.start ?? end) < end
}

/** Touching counts, as `$(x)` may be a part of the word beside it. */
export function touchesAny(holes: readonly Range[], { start, end }: Range): boolean {
  return (holeFrom(holes, start)?.start ?? Infinity) <= end
}

/** A name that a variable makes part of gets its text as written. */
export function withPattern<Named extends Range & { readonly pattern?: string }>(
  named: Named,
  text: string,
  holes: readonly Range[],
): Named {
  return overlapsAny(holes, named)
    ? { ...named, pattern: text.slice(named.start, named.end) }
    : named
}

/** Whether some values of its variables turn a text such as `kills.$(team)` into a name. */
export function couldBuild(pattern: string, name: string): boolean {
  return fitsParts(name, pattern.split(/\$\([^)]*\)/))
}
