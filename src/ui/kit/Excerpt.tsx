import type { ReactElement } from 'react'
import type { PackFile } from '../../pack/packFile'
import { lineStarts, positionAt } from '../../syntax/lineIndex'
import type { Range } from '../../syntax/textEdit'
import css from './Excerpt.module.css'

/** One command can be 299,000 characters long. */
const MOST_SHOWN = 160

const startsOf = new WeakMap<PackFile, number[]>()

interface ExcerptProps {
  readonly file: PackFile
  readonly range: Range
  /** What the range becomes. */
  readonly replacement?: string
  /** How many characters to show before the range. */
  readonly lead: number
}

/** A range in its line, on one row, with the line's number. */
export function Excerpt({
  file,
  range: { start, end },
  replacement,
  lead,
}: ExcerptProps): ReactElement {
  const { text } = file
  let starts = startsOf.get(file)
  if (!starts) startsOf.set(file, (starts = lineStarts(text)))
  const { line, column } = positionAt(starts, start)
  const before = text.slice(start - column + 1, start).trimStart()
  const found = oneLine(text.slice(start, end))
  return (
    <span className={css.excerpt}>
      <span className={css.line}>{line}</span>
      <code>
        {before.length > lead ? `…${before.slice(-lead)}` : before}
        {replacement === undefined ? <mark>{found}</mark> : <del>{found}</del>}
        {replacement && <ins>{oneLine(replacement)}</ins>}
        {text.slice(end, end + MOST_SHOWN).split(/[\r\n]/, 1)[0]}
      </code>
    </span>
  )
}

function oneLine(text: string): string {
  return text.slice(0, MOST_SHOWN).replace(/\r\n?|\n/g, '⏎')
}
