import type { GameVersion } from '../game/versions'
import { replacement, type Fix, type Problem } from '../syntax/problem'
import { lineEndingOf } from '../syntax/textEdit'
import type { Command } from './command'
import { faultOf, type Line, type LineFault } from './lines'

const LONGEST_LINE = 2_000_000

/** What the game refuses in a line before it looks at the command. The range is in the line's text. */
export function lineProblem(line: Line, version: GameVersion): Problem | undefined {
  const { length } = line.text
  if (length > LONGEST_LINE && version !== '1.20.4') {
    const message = 'A line may have at most 2,000,000 characters.'
    return { start: LONGEST_LINE, end: length, severity: 'error', code: 'line-too-long', message }
  }
  const fault = faultOf(line)
  const fix = fault && fixOf(fault)
  return fault && { ...fault, severity: 'error', ...(fix && { fixes: [fix] }) }
}

/** A better account of an error, where a comment follows a whole command. */
export function trailingComment(
  { text }: Line,
  { steps }: Command,
  { start, severity }: Problem,
  file: string,
): Problem | undefined {
  const last = steps.findLast(({ end }) => end <= start)
  if (severity !== 'error' || !last?.node.executable) return undefined
  const [lead] = /^ +(?:#(?![\w.-]*:)|\/\/)/.exec(text.slice(last.end, last.end + 256)) ?? []
  if (!lead || start > last.end + lead.length) return undefined
  const comment = `#${text.slice(last.end + lead.length)}${lineEndingOf(file)}`
  const edits = [
    { start: 0, end: 0, text: comment },
    { start: last.end, end: text.length, text: '' },
  ]
  return {
    start: last.end + lead.search(/\S/),
    end: text.length,
    severity,
    code: 'trailing-comment',
    message: 'A comment needs a line of its own.',
    fixes: [{ label: 'Move it to the line above', edits }],
  }
}

function fixOf(fault: LineFault): Fix | undefined {
  switch (fault.code) {
    case 'leading-slash':
      return fault.end === 2
        ? replacement('Change to #', fault, '#')
        : replacement('Remove the /', fault, '')
    case 'cut-off-line':
      return replacement('Remove the \\', fault, '')
    case 'macro-without-variable':
      return replacement('Remove the $', fault, '')
    default:
      return undefined
  }
}
