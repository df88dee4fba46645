/** Offsets in UTF-16 code units; `end` is not included. */
export interface Range {
  readonly start: number
  readonly end: number
}

/** Ranges that only touch do not. */
export function overlaps(a: Range, b: Range): boolean {
  return a.start < b.end && b.start < a.end
}

export interface TextEdit extends Range {
  readonly text: string
}

/** The edits must not overlap; their offsets all refer to `text` as given. */
export function applyTextEdits(text: string, edits: readonly TextEdit[]): string {
  let result = ''
  let position = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(position, edit.start) + edit.text
    position = edit.end
  }
  return result + text.slice(position)
}

/** The smallest single edit that turns one text into another. */
export function differenceOf(before: string, after: string): TextEdit {
  const shortest = Math.min(before.length, after.length)
  const start = matchingLength(
    shortest,
    (from, to) => before.slice(from, to) === after.slice(from, to),
  )
  const tail = matchingLength(
    shortest - start,
    (from, to) =>
      before.slice(before.length - to, before.length - from) ===
      after.slice(after.length - to, after.length - from),
  )
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) }
}

/** Halves the part in doubt, since comparing slices is many times quicker than going by character. */
function matchingLength(most: number, matches: (from: number, to: number) => boolean): number {
  let [low, high] = [0, most]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (matches(low, middle)) low = middle
    else high = middle - 1
  }
  return low
}

/** The line ending that a text already uses, so that added lines match it. */
export function lineEndingOf(text: string): string {
  return /\r\n|\n|\r/.exec(text)?.[0] ?? '\n'
}
