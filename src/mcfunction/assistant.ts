// What completion, hover and usage hints share. None of them knows of an editor or a pack.
import type { GameData } from '../game/gameData'
import type { ResourceId } from '../game/resourceId'
import type { AssistContext } from '../schema/assist/context'
import type { OffsetMap } from '../syntax/embedded'
import type { Command } from './command'
import type { FunctionDoc } from './docComment'
import { fileOffset, readLines, type Line } from './lines'
import { commandTreeFor } from './packTest'
import type { ParseOptions } from './parseCommand'
import { parseLine } from './parseLine'

export interface Dialect {
  readonly game: GameData
  /** PackTest's commands count too. */
  readonly isTest?: boolean
  /** It is typed by an operator, as in a console. */
  readonly asOperator?: boolean
}

export interface CommandContext extends Dialect {
  /** As for JSON, and also the kinds of name that an `Offer` asks for, such as `objective`. */
  readonly idsOf: AssistContext['idsOf']
  /** Undefined where the pack has no such function. */
  readonly docOf: (id: ResourceId) => FunctionDoc | undefined
  /** Paragraphs about a function tag. Undefined where there is no such tag. */
  readonly tagDocOf?: (id: ResourceId) => string[] | undefined
}

/** Text as the game would have it after joining, as a line of its own. */
export function asLine(text: string): Line {
  const kind = text.startsWith('#') ? 'comment' : text.startsWith('$') ? 'macro' : 'command'
  return { kind, text, start: 0, end: text.length, number: 1, joins: undefined, isCutOff: false }
}

export function parseIn(text: string, dialect: Dialect, options?: ParseOptions): Command {
  const { game, isTest = false, asOperator } = dialect
  return parseLine(asLine(text), game, {
    root: commandTreeFor(game, isTest),
    asOperator,
    ...options,
  })
}

export interface CursorLine {
  /** Joined with its continuations. Blanks before the cursor are kept. */
  readonly text: string
  /** The cursor, in `text`. */
  readonly at: number
  readonly toFile: OffsetMap
}

const CURSOR = '\uFFFF'

/** Reads only the lines that are joined to the one at the offset. Lines end in LF. */
export function lineAround(file: string, offset: number): CursorLine {
  const startOf = (at: number): number => (at === 0 ? 0 : file.lastIndexOf('\n', at - 1) + 1)
  const endOf = (at: number): number => {
    const end = file.indexOf('\n', at)
    return end < 0 ? file.length : end
  }
  const continues = (end: number): boolean => file.slice(startOf(end), end).trimEnd().endsWith('\\')
  let [start, end] = [startOf(offset), endOf(offset)]
  while (start > 0 && continues(start - 1)) start = startOf(start - 1)
  while (end < file.length && continues(end)) end = endOf(end + 1)
  // The mark keeps the blanks before the cursor from being trimmed, and shows where it went.
  const before = file.slice(start, offset).replaceAll(CURSOR, '?')
  const marked = before + CURSOR + file.slice(offset, end)
  const line = readLines(marked).find(({ text }) => text.includes(CURSOR)) ?? asLine(CURSOR)
  const at = line.text.indexOf(CURSOR)
  return {
    text: line.text.replace(CURSOR, ''),
    at,
    toFile: (inLine) =>
      start + (inLine <= at ? fileOffset(line, inLine) : fileOffset(line, inLine + 1) - 1),
  }
}
