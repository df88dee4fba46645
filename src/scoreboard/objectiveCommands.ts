import { readLines, type Line } from '../mcfunction/lines'

/** A line that creates or sets up an objective whose name is written out. */
export interface ObjectiveCommand {
  readonly action: 'add' | 'modify' | 'setdisplay'
  readonly name: string
  /** What follows the name. */
  readonly rest: string
  readonly line: Line
}

const COMMAND = /scoreboard objectives (?:(add|modify)|setdisplay \S+) ([\w.+-]+)(?: (.*))?$/sy
/** Words of `execute` that a score holder and an objective follow. Either may be named `run`. */
const BEFORE_SCORE = new Set(['score', '<', '<=', '=', '>=', '>'])

export function objectiveCommands(text: string): ObjectiveCommand[] {
  // Few functions have one, and this spares the rest from being split into lines.
  if (!text.includes('objectives')) return []
  return readLines(text).flatMap((line) => {
    if (line.kind === 'comment' || !line.text.includes('objectives')) return []
    COMMAND.lastIndex = lastCommandStart(line.text, line.kind === 'macro' ? 1 : 0)
    const [, action, name, rest = ''] = COMMAND.exec(line.text) ?? []
    if (name === undefined) return []
    return {
      action: action === 'add' || action === 'modify' ? action : 'setdisplay',
      name,
      rest,
      line,
    }
  })
}

/** Past every `execute … run` and `return run`. */
function lastCommandStart(text: string, from: number): number {
  let position = from
  while (text.startsWith('execute ', position) || text.startsWith('return run ', position)) {
    for (let word = ''; word !== 'run' && position < text.length;) {
      const end = wordEnd(text, position)
      word = text.slice(position, end)
      position = end + 1
      if (BEFORE_SCORE.has(word)) position = wordEnd(text, wordEnd(text, position) + 1) + 1
    }
  }
  return position
}

/** A word runs on through brackets and quotes, as selectors and NBT do. */
function wordEnd(text: string, from: number): number {
  let depth = 0
  let quote = ''
  for (let index = from; index < text.length; index++) {
    const char = text.charAt(index)
    if (quote) {
      if (char === '\\') index++
      else if (char === quote) quote = ''
    } else if (char === '"' || char === "'") quote = char
    else if (char === '[' || char === '{') depth++
    else if (char === ']' || char === '}') depth--
    else if (char === ' ' && depth <= 0) return index
  }
  return text.length
}
