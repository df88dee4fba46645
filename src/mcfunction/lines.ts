import type { Range } from '../syntax/textEdit'

export type LineKind = 'command' | 'macro' | 'comment'

/** A line as the game reads it: trimmed, and joined with its continuations. The range is in the file. */
export interface Line extends Range {
  readonly kind: LineKind
  /** With its `$` or `#`. */
  readonly text: string
  /** Of its first line in the file, from 1. */
  readonly number: number
  /** Where each continuation starts. Undefined for the usual line, which has none. */
  readonly joins: readonly Join[] | undefined
  /** It ends in `\` with no line left to continue on. */
  readonly isCutOff: boolean
}

interface Join {
  readonly inLine: number
  readonly inFile: number
}

/** A `$(name)`, with its range in the line's text. */
export interface MacroVariable extends Range {
  readonly name: string
}

const SPACE = 0x20
const HASH = 0x23
const DOLLAR = 0x24
const BACKSLASH = 0x5c

/** Every line that is not blank, comments included. */
export function readLines(file: string): Line[] {
  const lines: Line[] = []
  const cursor = new FileLines(file)
  while (cursor.advance()) {
    const { start, number } = cursor
    let { end } = cursor
    if (start === end) continue
    let text = file.slice(start, end)
    let joins: Join[] | undefined
    let isCutOff = false
    if (file.charCodeAt(end - 1) === BACKSLASH) {
      ;({ text, joins, end, isCutOff } = joinContinuations(file, cursor))
      if (text === '' && !isCutOff) continue
    }
    const first = text.charCodeAt(0)
    const kind = first === HASH ? 'comment' : first === DOLLAR ? 'macro' : 'command'
    lines.push({ kind, text, start, end, number, joins, isCutOff })
  }
  return lines
}

/** A `return` under no condition, below which nothing runs. */
export function isReturn({ text }: Line): boolean {
  return text.startsWith('return ') || text.startsWith('$return ')
}

/** Where the character at an offset of a line's text stands in the file. */
export function fileOffset({ start, joins }: Line, offset: number): number {
  if (!joins) return start + offset
  let [low, high] = [0, joins.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((joins[middle]?.inLine ?? 0) <= offset) low = middle + 1
    else high = middle
  }
  const join = joins[low - 1]
  return join ? join.inFile + offset - join.inLine : start + offset
}

/** A range that ends where a continuation starts stays before the backslash. */
export function fileRange(line: Line, { start, end }: Range): Range {
  const from = fileOffset(line, start)
  return { start: from, end: end > start ? fileOffset(line, end - 1) + 1 : from }
}

/** The closed `$(…)` of a macro line. On any other line they are plain text. */
export function macroVariables({ kind, text }: Pick<Line, 'kind' | 'text'>): MacroVariable[] {
  const variables: MacroVariable[] = []
  if (kind !== 'macro') return variables
  for (let start = text.indexOf('$(', 1); start >= 0;) {
    const end = text.indexOf(')', start) + 1
    if (end === 0) break
    variables.push({ name: text.slice(start + 2, end - 1), start, end })
    start = text.indexOf('$(', end)
  }
  return variables
}

/** Leaves the cursor on the last line that was joined. */
function joinContinuations(
  file: string,
  cursor: FileLines,
): { text: string; joins: Join[]; end: number; isCutOff: boolean } {
  // Pieces are kept apart until the end, since trimming one growing string copies it each time.
  const pieces = [{ start: cursor.start, end: cursor.end }]
  let { end } = cursor
  let isCutOff = false
  for (let last = pieces.at(-1); last && file.charCodeAt(last.end - 1) === BACKSLASH;) {
    isCutOff = !cursor.advance()
    if (isCutOff) break
    if (--last.end === last.start) pieces.pop()
    if (cursor.start < cursor.end) {
      pieces.push({ start: cursor.start, end: cursor.end })
      end = cursor.end
    }
    last = pieces.at(-1)
  }
  let text = ''
  const joins = pieces.map((piece) => {
    const join = { inLine: text.length, inFile: piece.start }
    text += file.slice(piece.start, piece.end)
    return join
  })
  return { text, joins, end, isCutOff }
}

/** Steps through a file's own lines, trimmed, without making a string of any. */
class FileLines {
  start = 0
  end = 0
  number = 0
  #next = 0
  #lineFeed = -1
  #carriageReturn = -1

  constructor(private readonly file: string) {}

  advance(): boolean {
    const { file } = this
    let start = this.#next
    if (start >= file.length) return false
    if (this.#lineFeed < start) this.#lineFeed = this.#find('\n')
    if (this.#carriageReturn < start) this.#carriageReturn = this.#find('\r')
    let end = Math.min(this.#lineFeed, this.#carriageReturn)
    this.#next = this.#lineFeed === end + 1 ? end + 2 : end + 1
    while (start < end && file.charCodeAt(start) <= SPACE) start++
    while (end > start && file.charCodeAt(end - 1) <= SPACE) end--
    this.start = start
    this.end = end
    this.number++
    return true
  }

  #find(char: string): number {
    const index = this.file.indexOf(char, this.#next)
    return index < 0 ? this.file.length : index
  }
}
