import type { GameData } from '../game/gameData'
import { isReadOnly } from '../mcfunction/criteria'
import { appendCommands } from '../mcfunction/lineEdits'
import { isReturn, readLines } from '../mcfunction/lines'
import { parseCommand } from '../mcfunction/parseCommand'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { pathFor } from '../pack/resources'
import { appendToLoadFunction, findLoadFunction } from '../schedule/loadFunction'
import { lineEndingOf } from '../syntax/textEdit'
import { compileFormula } from './formula'
import { findObjective, scoreboardOf } from './scoreboard'

export interface FormulaPlace {
  /** Created if it is missing. */
  readonly path: string
  /** The commands go below the line that this is on. Without it they go at the end. */
  readonly offset?: number
}

export interface FormulaEdit extends Edit {
  /** The formula as a comment, and its commands. */
  readonly commands: readonly string[]
  /** What was added to run on load. */
  readonly setup: readonly string[]
  /** Objectives on the right that no function creates. */
  readonly unknown: readonly string[]
  /** The end of the commands in the function's new text. */
  readonly offset: number
}

/** Also creates its constants on load, and its target where no function does. */
export function insertFormula(
  pack: Pack,
  game: GameData,
  namespace: string,
  formula: string,
  { path, offset }: FormulaPlace,
): FormulaEdit {
  const compiled = compileFormula(formula, `${namespace}.math`)
  const { target, sources } = compiled
  for (const { holder, objective } of [target, ...sources]) {
    const { problems } = parseCommand(`scoreboard players get ${holder} ${objective}`, game)
    const reason =
      holder === '*'
        ? 'It stands for everyone.'
        : problems.find(({ severity }) => severity === 'error')?.message
    if (reason) throw new EditError(`${holder} is not one score holder. ${reason}`)
  }
  const known = findObjective(pack, game, target.objective)
  if (known && isReadOnly(known.criterion))
    throw new EditError(`${known.name} counts ${known.criterion}, which only the game can change.`)

  const draft = new Draft(pack)
  const text = draft.file(path)?.text ?? ''
  const load = findLoadFunction(draft, namespace)
  const loadPath = load && pathFor(pack, 'function', load)
  // On load, the formula may run before the end of the load function, so it brings its own constants.
  const runsOnLoad = path === loadPath || scoreboardOf(pack, game).routine.onLoad.has(path)
  const earlier = runsOnLoad ? text.slice(0, offset) : (draft.file(loadPath ?? '')?.text ?? '')
  const present = new Set(readLines(earlier).map((line) => line.text))
  const creation = known ? [] : [`scoreboard objectives add ${target.objective} dummy`]
  const setup = [...new Set([...creation, ...compiled.setup])].filter((each) => !present.has(each))
  const commands = [`# ${formula.trim().replace(/\s+/g, ' ')}`, ...compiled.commands]
  const lines = runsOnLoad ? [...setup, ...commands] : commands
  const written =
    offset === undefined ? appendCommands(text, lines) : insertedAt(text, offset, lines)
  draft.write(path, written)
  if (!runsOnLoad && setup.length > 0) appendToLoadFunction(draft, namespace, setup)
  const names = new Set(sources.map(({ objective }) => objective))
  const unknown = [...names].filter(
    (name) => name !== target.objective && !findObjective(pack, game, name),
  )
  const block = commands.join(lineEndingOf(text))
  const end =
    (offset === undefined
      ? written.lastIndexOf(block)
      : written.indexOf(block, Math.min(offset, written.lastIndexOf(block)))) + block.length
  return { ...draft.toEdit('insert formula'), commands, setup, unknown, offset: end }
}

function insertedAt(text: string, offset: number, commands: readonly string[]): string {
  const lineEnding = lineEndingOf(text)
  const block = commands.join(lineEnding)
  const rest = text.slice(offset).search(/[\r\n]/)
  const lineEnd = rest < 0 ? text.length : offset + rest
  const above = readLines(text).findLast(({ start }) => start <= lineEnd)
  // A dangling backslash would swallow the first line, and a `return` would keep them all from running.
  if (above && (text[above.end - 1] === '\\' || isReturn(above)))
    return text.slice(0, above.start) + block + lineEnding + text.slice(above.start)
  const at = Math.max(lineEnd, above?.end ?? 0)
  const isBlank = !above || /[\r\n]/.test(text.slice(above.end, at))
  return text.slice(0, at) + (isBlank ? '' : lineEnding) + block + text.slice(at)
}
