// Finding the command at a cursor, making room for a new one, and taking its edits back to the file.
import type { GameData } from '../../game/gameData'
import {
  applyTextEdits,
  differenceOf,
  lineEndingOf,
  type Range,
  type TextEdit,
} from '../../syntax/textEdit'
import type { Step } from '../command'
import { innermostStart } from '../commandTree'
import { fileOffset, fileRange, readLines, type Line } from '../lines'
import { parseLine } from '../parseLine'

/** A whole command in a function. Ranges are in `text`, which is its line's. */
export interface CommandSite {
  readonly file: string
  readonly line: Line
  readonly text: string
  readonly game: GameData
  /** Those after the last `run`. */
  readonly steps: readonly Step[]
}

/** A function's new text, and where the cursor goes. */
export interface Written {
  readonly file: string
  readonly offset: number
}

function lineAt(file: string, offset: number): Line | undefined {
  const isLevel = (from: number, to: number): boolean => !/[\r\n]/.test(file.slice(from, to))
  const lines = readLines(file)
  const next = lines.find(({ end }) => end >= offset)
  if (next && isLevel(offset, next.start)) return next
  const last = lines.findLast(({ end }) => end < offset)
  return last && isLevel(last.end, offset) ? last : undefined
}

export function commandAt(file: string, offset: number, game: GameData): CommandSite | undefined {
  const line = lineAt(file, offset)
  if (!line || line.kind === 'comment' || line.isCutOff) return undefined
  const { steps, isWhole } = parseLine(line, game)
  const own = steps.slice(innermostStart(steps))
  return isWhole ? { file, line, text: line.text, game, steps: own } : undefined
}

/** On the cursor's line where that is blank or waits for a command, and else on a new line below it. */
export function newCommandAt(
  file: string,
  offset: number,
  command: string,
  game: GameData,
): CommandSite | undefined {
  const put = (at: number, before: string, after = ''): CommandSite | undefined =>
    commandAt(
      file.slice(0, at) + before + command + after + file.slice(at),
      at + before.length + command.length,
      game,
    )
  const lineEnding = lineEndingOf(file)
  const own = lineAt(file, offset)
  const above = own ?? readLines(file).findLast(({ end }) => end < offset)
  // A dangling backslash would swallow the command.
  if (above && file[above.end - 1] === '\\') return put(above.start, '', lineEnding)
  if (!own) return put(Math.min(offset, file.length), '')
  const isWaiting = /^\$?(execute( .*)?|return) run$/.test(own.text)
  return (isWaiting ? put(own.end, ' ') : undefined) ?? put(own.end, lineEnding)
}

export function sourceOf({ text }: { readonly text: string }, { start, end }: Range): string {
  return text.slice(start, end)
}

/** The line after these edits. A macro line that has lost its last variable loses its `$`. */
export function editedLine(site: CommandSite, edits: readonly TextEdit[]): string {
  return applyTextEdits(site.text, withMacroMark(site, edits))
}

function withMacroMark(site: CommandSite, edits: readonly TextEdit[]): readonly TextEdit[] {
  const isSpent = site.line.kind === 'macro' && !applyTextEdits(site.text, edits).includes('$(')
  return isSpent ? [{ start: 0, end: 1, text: '' }, ...edits] : edits
}

/** Keeps the line's continuations, unless one would swallow a space that the command needs. */
export function editedFile(site: CommandSite, edits: readonly TextEdit[]): Written {
  const { file, line } = site
  const inFile = withMacroMark(site, edits).map((edit): TextEdit => {
    const { start, end, text } = differenceOf(sourceOf(site, edit), edit.text)
    const range = { start: edit.start + start, end: edit.start + end }
    if (start < end) return { ...fileRange(line, range), text }
    const at = range.start === 0 ? line.start : fileOffset(line, range.start - 1) + 1
    return { start: at, end: at, text }
  })
  const wanted = editedLine(site, edits)
  const patched = applyTextEdits(file, inFile)
  const reread = lineAt(patched, line.start)
  const isKept = reread?.text === wanted && patched[reread.end - 1] !== '\\'
  const result = isKept ? patched : file.slice(0, line.start) + wanted + file.slice(line.end)
  return { file: result, offset: line.end + result.length - file.length }
}
