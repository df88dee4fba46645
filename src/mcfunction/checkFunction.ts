// All that can be said of one function without the rest of the pack.
import type { GameData } from '../game/gameData'
import { moveProblem } from '../syntax/embedded'
import type { Problem } from '../syntax/problem'
import type { Use } from './command'
import { faultOf, fileOffset, fileRange, macroVariables, readLines, type Line } from './lines'
import { parseLine } from './parseLine'

/** Every range is in the file. */
export interface FunctionReport {
  readonly problems: Problem[]
  /** Those inside text components and click events too. */
  readonly uses: Use[]
  /** The names that its macro lines need, in order of first use. */
  readonly variables: string[]
}

export interface FunctionOptions {
  /** It is a PackTest file, which has commands and directives of its own. */
  readonly isTest?: boolean
}

export function checkFunction(
  text: string,
  game: GameData,
  _options: FunctionOptions = {},
): FunctionReport {
  const problems: Problem[] = []
  const uses: Use[] = []
  const variables = new Set<string>()
  for (const line of readLines(text)) {
    const fault = faultOf(line)
    if (fault) problems.push(inFile(line, { ...fault, severity: 'error' }))
    if (line.kind === 'comment') continue
    for (const { name } of macroVariables(line)) variables.add(name)
    const command = parseLine(line, game)
    if (!fault) for (const problem of command.problems) problems.push(inFile(line, problem))
    for (const use of command.uses) uses.push({ ...use, ...fileRange(line, use) })
  }
  return { problems, uses, variables: [...variables] }
}

function inFile(line: Line, problem: Problem): Problem {
  return {
    ...moveProblem(problem, (offset) => fileOffset(line, offset)),
    ...fileRange(line, problem),
  }
}
