/** Both from 1. A column counts UTF-16 code units, as editors do. */
export interface Position {
  readonly line: number
  readonly column: number
}

/** The offset of each line, or of the first `most`, where a line ends in LF, CRLF or CR. */
export function lineStarts(text: string, most = Infinity): number[] {
  const starts = [0]
  const ending = /\r\n?|\n/g
  while (starts.length < most && ending.test(text)) starts.push(ending.lastIndex)
  return starts
}

export function positionAt(starts: readonly number[], offset: number): Position {
  let [low, high] = [0, starts.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((starts[middle] ?? 0) <= offset) low = middle
    else high = middle - 1
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 }
}
