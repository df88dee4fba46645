// A command with macro variables in it, read as far as they allow.
import type { GameData } from '../game/gameData'
import type { Problem } from '../syntax/problem'
import type { Range } from '../syntax/textEdit'
import type { Command, Step, Use } from './command'
import { innermostStart } from './commandTree'
import {
  endOfArgument,
  fillHoles,
  holeFrom,
  overlapsAny,
  touchesAny,
  withPattern,
} from './macroHoles'
import { parseCommand, type ParseOptions } from './parseCommand'

/** Only a fault that stands before every variable is an error, since a variable may hold any text. */
export function parseMacro(
  text: string,
  holes: readonly Range[],
  game: GameData,
  options: ParseOptions,
): Command {
  const filled = fillHoles(text, holes)
  const run = game.commands.children?.execute?.children?.run
  const parts: Command[] = []
  for (let start = options.start ?? 0; ;) {
    const part = parseCommand(filled, game, { ...options, holes, start })
    const problems = certainProblems(part, text, holes, start)
    const uses = certainUses(part, text, holes, start)
    const at = part.isWhole ? undefined : nextRun(part, filled, holes, start)
    if (at === undefined || !run) {
      const last = { ...part, problems, uses }
      const whole = parts.length === 0 ? last : joined(parts, last)
      return { ...whole, uses: whole.uses.map((use) => withPattern(use, text, holes)) }
    }
    const range = { start: at, end: at + 3 }
    const tokens = part.tokens.filter(({ end }) => end <= at)
    if (options.withTokens) tokens.push({ ...range, type: 'literal' })
    const steps = [
      ...part.steps.filter(({ end }) => end <= at),
      { ...range, name: 'run', node: run },
    ]
    parts.push({ ...part, problems, uses, tokens, steps })
    start = range.end + 1
  }
}

function joined(earlier: readonly Command[], last: Command): Command {
  const parts = [...earlier, last]
  return {
    ...last,
    steps: parts.flatMap(({ steps }) => steps),
    problems: parts.flatMap(({ problems }) => problems),
    uses: parts.flatMap(({ uses }) => uses),
    structures: parts.flatMap(({ structures }) => structures),
    embedded: parts.flatMap(({ embedded }) => embedded),
    tokens: parts.flatMap(({ tokens }) => tokens),
  }
}

/** Where the next `run` stands, if a variable made us lose our way in a command that takes one. */
function nextRun(
  { steps }: Command,
  filled: string,
  holes: readonly Range[],
  start: number,
): number | undefined {
  const innermost = steps[innermostStart(steps)]?.name
  if (innermost !== undefined && innermost !== 'execute' && innermost !== 'return') return undefined
  const hole = holeFrom(holes, start)
  if (!hole) return undefined
  // A variable that stood for several words may have let `run` pass for a name.
  const from = steps.findLast((step) => step.start <= hole.start || step.name === 'run')
  for (let at = from?.start ?? start; at < filled.length; at = endOfArgument(filled, at) + 1) {
    if (at > hole.start && at !== from?.start && filled.startsWith('run ', at)) return at
  }
  return undefined
}

/**
 * Where reading may have gone astray, if it failed. A variable that is a word of its own, or that hid
 * its argument, may stand for any number of words. A literal that matches shows that the way was found again.
 */
function astrayFrom(
  { steps, isWhole }: Command,
  text: string,
  holes: readonly Range[],
  start: number,
): number {
  if (isWhole) return Infinity
  const from = steps.findLast(({ node }) => node.type === 'literal')?.end ?? start
  const isWide = (hole: Range): boolean =>
    hole.start >= from &&
    (hole.start === start || text[hole.start - 1] === ' ') &&
    /^ ?$/.test(text.charAt(hole.end))
  const isHidden = (step: Step): boolean =>
    step.start >= from && step.value === undefined && step.node.type === 'argument'
  return Math.min(holes.find(isWide)?.start ?? Infinity, steps.find(isHidden)?.start ?? Infinity)
}

function certainUses(part: Command, text: string, holes: readonly Range[], start: number): Use[] {
  const from = astrayFrom(part, text, holes, start)
  return from === Infinity
    ? part.uses
    : part.uses.filter((use) => use.start <= from || overlapsAny(holes, use))
}

function certainProblems(
  part: Command,
  text: string,
  holes: readonly Range[],
  start: number,
): Problem[] {
  const { problems, steps } = part
  if (problems.length === 0) return problems
  const unsureFrom = astrayFrom(part, text, holes, start)
  const open = steps.filter((step) => overlapsAny(holes, step))
  const unread = { start: steps.at(-1)?.end ?? start, end: text.length }
  const isUnreadOpen = overlapsAny(holes, unread)
  const sureUntil = Math.min(holes[0]?.start ?? Infinity, open[0]?.start ?? Infinity)
  return problems.flatMap((problem): Problem[] => {
    const { code, end, severity } = problem
    if (touchesAny(holes, problem) || end > unsureFrom) return []
    if (code === 'incomplete-command' && holes.at(-1)?.end === text.length) return []
    const isLack = code === 'missing-field' || code === 'list-length'
    if (isLack && (overlapsAny(open, problem) || (isUnreadOpen && end > unread.start))) return []
    return [severity === 'error' && end > sureUntil ? { ...problem, severity: 'warning' } : problem]
  })
}
