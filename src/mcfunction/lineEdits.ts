// Adding and removing whole commands, in the line endings that a function already has.
import { lineEndingOf } from '../syntax/textEdit'
import { isReturn, readLines, type Line } from './lines'

/** At the end, or before a `return` that would keep them from ever running. */
export function appendCommands(text: string, commands: readonly string[]): string {
  const lineEnding = lineEndingOf(text)
  const added = commands.map((command) => command + lineEnding).join('')
  const lines = readLines(text)
  const exit = lines.find(isReturn)
  if (exit) return text.slice(0, exit.start) + added + text.slice(exit.start)
  const closed = text === '' || /[\r\n]$/.test(text) ? text : text + lineEnding
  // A dangling backslash would swallow the first command, so it gets a blank line to join.
  return closed + (lines.at(-1)?.isCutOff ? lineEnding : '') + added
}

/** Before the first command, and so below the comments that head the function. */
export function prependCommand(text: string, command: string): string {
  const first = readLines(text).find(({ kind }) => kind !== 'comment')
  if (!first) return appendCommands(text, [command])
  return text.slice(0, first.start) + command + lineEndingOf(text) + text.slice(first.start)
}

/** Takes its indentation and line ending too. */
export function withoutLine(text: string, line: Line): string {
  let { start } = line
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  return text.slice(0, start) + text.slice(line.end).replace(/^[ \t]*(\r\n|\n|\r)?/, '')
}
