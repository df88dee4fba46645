import type { GameVersion } from '../game/versions'
import { replacement, type Fix, type Problem } from '../syntax/problem'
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
