// All that can be said of one function without the rest of the pack.
import type { GameData } from '../game/gameData'
import { moveProblem } from '../syntax/embedded'
import type { Problem } from '../syntax/problem'
import { callsOf, moveCall, type Call } from './calls'
import type { Use } from './command'
import { checkDirectives } from './directives'
import { readEmbedded, type EmbeddedReport } from './embedded'
import { lineProblem, trailingComment, variableOutsideMacro } from './lineProblem'
import { fileOffset, fileRange, macroVariables, readLines, type Line } from './lines'
import { commandTreeFor } from './packTest'
import { parseLine } from './parseLine'

/** Every range is in the file. */
export interface FunctionReport {
  readonly problems: Problem[]
  /** Those inside text components and click events too. */
  readonly uses: Use[]
  /** Those in click events too. */
  readonly calls: Call[]
  /** The names that its macro lines need, in order of first use. */
  readonly variables: string[]
  /** An error stops it from loading. One in a macro line's command only fails each call. */
  readonly failsToLoad: boolean
}

export interface FunctionOptions {
  /** It is a PackTest file, which has commands and directives of its own. */
  readonly isTest?: boolean
}

const OUTCOMES = {
  load: 'The whole function will fail to load.',
  call: 'Every call of this function will fail.',
  test: 'The test will fail.',
}

/** `text` is without its byte-order mark, which is reported with the file's encoding. */
export function checkFunction(
  text: string,
  game: GameData,
  { isTest }: FunctionOptions = {},
): FunctionReport {
  const lines = readLines(text)
  const report: EmbeddedReport = isTest
    ? checkDirectives(lines, game)
    : { problems: [], uses: [], calls: [] }
  const variables = new Set(lines.flatMap(macroVariables).map(({ name }) => name))
  const options = { root: commandTreeFor(game, isTest) }
  let failsToLoad = false
  const add = (line: Line, problem: Problem, when: 'load' | 'call'): void => {
    const isError = problem.severity === 'error'
    failsToLoad ||= isError && when === 'load'
    const outcome = isError ? ` ${OUTCOMES[isTest ? 'test' : when]}` : ''
    report.problems.push({
      ...moveProblem(problem, (offset) => fileOffset(line, offset)),
      ...fileRange(line, problem),
      message: problem.message.replace('refuses this file', 'refuses this') + outcome,
    })
  }
  for (const line of lines) {
    const fault = lineProblem(line, game.version)
    if (fault) add(line, fault, 'load')
    if (line.kind === 'comment') continue
    const holes = macroVariables(line)
    const when = line.kind === 'macro' ? 'call' : 'load'
    const command = parseLine(line, game, options)
    const { problems, uses, embedded } = command
    const slip = !fault && variableOutsideMacro(line, command, variables)
    if (slip) add(line, slip, 'load')
    if (!fault)
      for (const problem of problems)
        add(line, trailingComment(line, command, problem, text) ?? problem, when)
    const calls = callsOf(command, line.text, holes)
    addNames(report, line, uses, calls)
    if (embedded.length === 0) continue
    const inner = readEmbedded(embedded, game, holes[0] && { text: line.text, holes })
    for (const problem of fault ? [] : inner.problems) {
      const isUnsure = problem.severity === 'error' && holes.length > 0
      add(line, isUnsure ? { ...problem, severity: 'warning' } : problem, when)
    }
    addNames(report, line, inner.uses, inner.calls)
  }
  return { ...report, variables: [...variables], failsToLoad }
}

function addNames(
  report: EmbeddedReport,
  line: Line,
  uses: readonly Use[],
  calls: readonly Call[],
): void {
  // A macro line is parsed only when it is called, so nothing on it is needed to load.
  const isLazy = line.kind === 'macro'
  for (const use of uses) {
    const { start, end } = fileRange(line, use)
    // Spelt out, since spreading objects of many shapes is slow and all that reads these is faster with one.
    const { kind, id, role, pattern, needsQuotes, isBound } = use
    report.uses.push({
      start,
      end,
      kind,
      id,
      role,
      pattern,
      needsQuotes,
      isBound,
      inFunction: true,
      lazy: isLazy || use.lazy,
    })
  }
  for (const call of calls) report.calls.push(moveCall(call, (range) => fileRange(line, range)))
}
