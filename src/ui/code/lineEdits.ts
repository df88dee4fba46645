// Monaco gives every line the same ending, so its offsets differ from the file's.
// Lines and columns, counted from 1, mean the same in both.
import { lineStarts, positionAt } from '../../syntax/lineIndex'
import { applyTextEdits, differenceOf, lineEndingOf, type TextEdit } from '../../syntax/textEdit'

export interface LineRange {
  readonly startLineNumber: number
  readonly startColumn: number
  readonly endLineNumber: number
  readonly endColumn: number
}

export interface LineEdit {
  readonly range: LineRange
  readonly text: string
}

const LINE_ENDING = /\r\n|\r|\n/g

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n')
}

/** The edits come last first, as Monaco reports them. New lines end as the file's first one does. */
export function applyLineEdits(text: string, edits: readonly LineEdit[]): string {
  const starts = lineStarts(text, edits[0]?.range.endLineNumber)
  const ending = lineEndingOf(text)
  const offsetOf = (line: number, column: number): number =>
    (starts[line - 1] ?? text.length) + column - 1
  const textEdits = edits.toReversed().map(({ range, text: typed }): TextEdit => {
    const start = offsetOf(range.startLineNumber, range.startColumn)
    const end = offsetOf(range.endLineNumber, range.endColumn)
    let added = typed.replace(LINE_ENDING, ending)
    // A lone CR that came to stand before an LF would fuse with it, and a line would vanish.
    if ((added.at(-1) ?? text[start - 1]) === '\r' && text[end] === '\n') added += '\n'
    else if (text[start - 1] === '\r' && added.startsWith('\n')) added = `\n${added}`
    return { start, end, text: added }
  })
  return applyTextEdits(text, textEdits)
}

/** Pass `starts` where many ranges of one text are wanted. */
export function lineRangeOf(
  text: string,
  start: number,
  end: number,
  starts = lineStarts(text),
): LineRange {
  const { line: startLineNumber, column: startColumn } = positionAt(starts, start)
  const { line: endLineNumber, column: endColumn } = positionAt(starts, end)
  return { startLineNumber, startColumn, endLineNumber, endColumn }
}

/** The smallest edit that splits no emoji, since Monaco would widen a range that does. */
export function wholeCharacterDifference(before: string, after: string): TextEdit {
  let { start, end } = differenceOf(before, after)
  if (/[\uD800-\uDBFF]/.test(before.charAt(start - 1))) start--
  if (/[\uDC00-\uDFFF]/.test(before.charAt(end))) end++
  return { start, end, text: after.slice(start, after.length - (before.length - end)) }
}
