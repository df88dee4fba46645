// The commands that the Scoreboards screen is a view of, parsed once for each state of a file.
import type { GameData } from '../game/gameData'
import type { Step } from '../mcfunction/command'
import { innermostStart } from '../mcfunction/commandTree'
import { readLines, type Line } from '../mcfunction/lines'
import { parseLine } from '../mcfunction/parseLine'
import { sourceOf, type CommandSite } from '../mcfunction/writing/commandSite'
import type { PackFile } from '../pack/packFile'

/** One line. `steps` are its innermost command, as far as that could be read. */
export interface Statement extends CommandSite {
  readonly path: string
  /** The text of each of `steps`. */
  readonly words: readonly string[]
  /** The steps of `execute … run` and `return run` before it. */
  readonly clauses: readonly Step[]
  /** Their text, which is empty for a command that always runs. */
  readonly prefix: string
}

export type StatementReader = (path: string, file: PackFile, game: GameData) => readonly Statement[]

/** Most lines are of no interest, so only those that match `worthParsing` are parsed. */
export function statementReader(worthParsing: RegExp): StatementReader {
  const cache = new WeakMap<PackFile, { path: string; game: GameData; found: Statement[] }>()
  return (path, file, game) => {
    const known = cache.get(file)
    if (known?.path === path && known.game === game) return known.found
    const found = readLines(file.text)
      .filter(
        ({ kind, text, isCutOff }) => kind !== 'comment' && !isCutOff && worthParsing.test(text),
      )
      .map((line) => statementOf(path, file.text, line, game))
    cache.set(file, { path, game, found })
    return found
  }
}

function statementOf(path: string, file: string, line: Line, game: GameData): Statement {
  const { text } = line
  const all = stepsOf(line, game)
  const first = innermostStart(all)
  const steps = all.slice(first)
  const words = steps.map((step) => sourceOf(line, step))
  const prefix = text.slice(line.kind === 'macro' ? 1 : 0, steps[0]?.start)
  return { path, file, line, text, game, steps, words, clauses: all.slice(0, first), prefix }
}

/** An overlay for another version may have a clause that this one cannot read. Reading goes on after it. */
function stepsOf(line: Line, game: GameData): readonly Step[] {
  const { steps, isWhole } = parseLine(line, game)
  if (isWhole || steps[innermostStart(steps)]?.name !== 'execute') return steps
  const at = line.text.search(/(?<= run )(scoreboard|team) /)
  if (at < (steps.at(-1)?.end ?? 0)) return steps
  const run = game.commands.children?.execute?.children?.run
  const text = ' '.repeat(at) + line.text.slice(at)
  const rest = parseLine({ ...line, kind: 'command', text }, game, { start: at }).steps
  return run ? [...steps, { name: 'run', node: run, start: at - 4, end: at - 1 }, ...rest] : steps
}

export function startsWith({ words }: Statement, ...head: readonly string[]): boolean {
  return head.every((word, index) => words[index] === word)
}

/** All that follows the first `count` words, whether or not this version can read it. */
export function restOf({ steps, text }: Statement, count: number): string {
  return text.slice((steps[count - 1]?.end ?? text.length) + 1)
}

export function isVariable({ line }: Statement, text: string): boolean {
  return line.kind === 'macro' && text.includes('$(')
}
