// Colours a function one line at a time, so that an edit costs only the lines that it changes.
import { asLine, parseIn, type Dialect } from './assistant'
import type { TokenType } from './command'
import { macroVariables } from './lines'

export type Colour = TokenType | 'doc'

/** It lasts until the next one starts. */
export interface ColourRun {
  readonly start: number
  readonly colour: Colour
}

/** What a line hands to the next. Lines are coloured again only until this is what it was. */
export interface Carry {
  /** The text so far of a line that goes on, cut off at `LONGEST_PARSED`. */
  readonly joined: string
  readonly isInDoc: boolean
}

export const NO_CARRY: Carry = { joined: '', isInDoc: false }

/** Past this much of one command, colours go by the look of the text. */
const LONGEST_PARSED = 20_000
/** Past this much of one line there are none, as drawing them would slow typing. */
const LONGEST_COLOURED = 20_000
const LOOKS: readonly Colour[] = ['property', 'string', 'selector', 'number']
const BY_LOOK =
  /([\w.]+(?=[:=])|"[\w.:]*"(?=:))|("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|(@[a-z]\b)|(?<![\w.])([~^]|-?\.?\d[\w.]*)|[\w.]+/g

type Paint = (start: number, end: number, colour: Colour) => void

export function colourLine(
  line: string,
  carry: Carry,
  dialect: Dialect,
): { runs: ColourRun[]; carry: Carry } {
  const indent = line.length - line.trimStart().length
  const trimmed = line.trim()
  const goesOn = trimmed.endsWith('\\')
  const own = goesOn ? trimmed.slice(0, -1) : trimmed
  const text = (carry.joined + own.slice(0, LONGEST_PARSED)).slice(0, LONGEST_PARSED)
  const from = carry.joined.length
  const colours = Array.from<Colour>({ length: Math.min(own.length, LONGEST_COLOURED) }).fill(
    'name',
  )
  const paint: Paint = (start, end, colour) => {
    if (end > from) colours.fill(colour, Math.max(start - from, 0), end - from)
  }
  const isComment = text.startsWith('#')
  const isInDoc = isComment && (carry.isInDoc || text.startsWith('#>'))
  if (isComment) {
    colours.fill(isInDoc ? 'doc' : 'comment')
    paintComment(text, isInDoc, paint, dialect)
  } else if (own) {
    const read = from < LONGEST_PARSED ? paintCommand(text, paint, dialect) : from
    const rest = Math.max(read - from, 0)
    for (const match of own.slice(rest, LONGEST_COLOURED).matchAll(BY_LOOK)) {
      const look = LOOKS.find((_, index) => match[index + 1])
      if (look) colours.fill(look, rest + match.index, rest + match.index + match[0].length)
    }
    if (text.startsWith('$')) {
      paint(0, 1, 'macro')
      for (const { start, end } of macroVariables(asLine(text))) paint(start, end, 'macro')
    }
  }

  const runs: ColourRun[] = []
  const add = (start: number, colour: Colour): void => {
    if (runs.at(-1)?.colour !== colour) runs.push({ start: runs.length > 0 ? start : 0, colour })
  }
  colours.forEach((colour, index) => add(indent + index, colour))
  if (own.length > colours.length && !isComment) add(indent + colours.length, 'name')
  if (goesOn) add(indent + own.length, 'macro')
  return { runs, carry: { joined: goesOn ? text : '', isInDoc } }
}

/** Gives how far the parser got. */
function paintCommand(text: string, paint: Paint, dialect: Dialect): number {
  const { tokens, embedded } = parseIn(text, dialect, { withTokens: true })
  let read = 0
  for (const { start, end, type } of tokens) {
    if (start > read) paint(read, start, 'operator')
    paint(start, end, type)
    read = Math.max(read, end)
  }
  const closers = /^[\]} ]*/.exec(text.slice(read))?.[0].length ?? 0
  paint(read, read + closers, 'operator')
  for (const { format, value, offsets } of embedded) {
    if (format !== 'command') continue
    paintCommand(
      value,
      (start, end, colour) => paint(offsets(start), offsets(end), colour),
      dialect,
    )
  }
  return read + closers
}

function paintComment(text: string, isInDoc: boolean, paint: Paint, dialect: Dialect): void {
  const id = /^(#>\s*)[\w.-]+:[\w./-]*/.exec(text)
  if (id) paint(id[1]?.length ?? 0, id[0].length, 'resource')
  const [tagged = '', tag = ''] = /^#\s*(@\w+)/.exec(text) ?? []
  if (tag && (isInDoc || dialect.isTest || tag === '@param')) {
    paint(tagged.length - tag.length, tagged.length, 'literal')
  }
  if (dialect.isTest && /^@(?:before|after)batch$/.test(tag)) {
    const from = tagged.length + 1
    paintCommand(
      text.slice(from),
      (start, end, colour) => paint(from + start, from + end, colour),
      dialect,
    )
  }
}
