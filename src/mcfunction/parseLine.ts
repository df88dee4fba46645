import type { GameData } from '../game/gameData'
import type { Problem } from '../syntax/problem'
import type { Range } from '../syntax/textEdit'
import type { Command } from './command'
import { macroVariables, type Line } from './lines'
import { fillHoles } from './macroHoles'
import { parseCommand, type ParseOptions } from './parseCommand'

/** A command or macro line. Its ranges are in the line's text, and `fileRange` takes them to the file. */
export function parseLine(line: Line, game: GameData, options: ParseOptions = {}): Command {
  const { kind, text } = line
  if (kind !== 'macro')
    return parseCommand(text, game, text.startsWith('/') ? { ...options, start: 1 } : options)
  const holes = macroVariables(line)
  const command = parseCommand(fillHoles(text, holes), game, { ...options, holes, start: 1 })
  const overlaps = ({ start, end }: Range): boolean =>
    holes.some((hole) => hole.start < end && start < hole.end)
  // A variable that is a word of its own, or that hid its argument, may stand for any number of words.
  const isWide = ({ start, end }: Range): boolean =>
    /^[$ ]$/.test(text.charAt(start - 1)) && /^ ?$/.test(text.charAt(end))
  const unsureFrom = Math.min(
    holes.find(isWide)?.start ?? Infinity,
    command.steps.find(({ node, value }) => node.type === 'argument' && value === undefined)
      ?.start ?? Infinity,
  )
  const sureUntil = holes[0]?.start ?? Infinity
  const problems = command.problems.flatMap((problem): Problem[] => {
    if (overlaps(problem) || (problem.end > unsureFrom && !command.isWhole)) return []
    if (problem.code === 'incomplete-command' && holes.at(-1)?.end === text.length) return []
    return [
      problem.severity === 'error' && problem.end > sureUntil
        ? { ...problem, severity: 'warning' }
        : problem,
    ]
  })
  const uses = command.uses.map((use) =>
    overlaps(use) ? { ...use, pattern: text.slice(use.start, use.end) } : use,
  )
  return { ...command, problems, uses }
}
