// Commands, selectors, names and NBT inside the strings of text components and predicates.
import type { GameData } from '../game/gameData'
import { atLeast, type GameVersion } from '../game/versions'
import type { EmbeddedText } from '../schema/findings'
import type { StringFormat } from '../schema/schema'
import { moveProblem, moveRange } from '../syntax/embedded'
import type { Problem } from '../syntax/problem'
import type { Range } from '../syntax/textEdit'
import { readFreeNbt } from './arguments/data'
import { readNbtPath } from './arguments/nbtPath'
import { readEntity, readScoreHolder } from './arguments/selector'
import { callsOf, moveCall, type Call } from './calls'
import type { Reading, Use } from './command'
import { macroVariables } from './lines'
import { holeFrom, withPattern } from './macroHoles'
import { parseCommand } from './parseCommand'
import { parseMacro } from './parseMacro'
import { CommandReader, STOP } from './reader'

/** Every range is in the outermost text. */
export interface EmbeddedReport {
  readonly problems: Problem[]
  readonly uses: Use[]
  readonly calls: Call[]
}

/** The text around, where it has macro variables. */
export interface MacroText {
  readonly text: string
  readonly holes: readonly Range[]
}

/** A click may print text with a click of its own, but nobody nests those this deep. */
const DEEPEST = 16

/** From which version the game refuses the whole value for a fault in such a string. */
const REFUSED_SINCE: Partial<Record<StringFormat, GameVersion>> = {
  snbt: '1.20.4',
  selector: '1.21.3',
  source_selector: '26.1',
  nbt_path: '26.1',
}

export function readEmbedded(
  embedded: readonly EmbeddedText[],
  game: GameData,
  macro?: MacroText,
): EmbeddedReport {
  const report: EmbeddedReport = { problems: [], uses: [], calls: [] }
  const queue = embedded.map((each) => ({ each, depth: 0, isClicked: false }))
  const place = <Named extends Use | Call>(named: Named): Named =>
    macro ? withPattern(named, macro.text, macro.holes) : named
  for (const { each, depth, isClicked } of queue) {
    const { format, offsets, quotes } = each
    const holes = macro ? holesInside(each, macro.holes) : []
    const { reading, calls } = readOne(each, holes, game)
    const move = ({ start, end }: Range): Range => moveRange({ start, end }, offsets)
    for (const use of reading.uses) {
      // Nothing is looked up as the text loads, and what is only suggested may be half an id.
      const isUnfinished = format === 'suggested_command' && !use.id.split(':').at(-1)
      if (!isUnfinished) report.uses.push(place({ ...use, ...move(use), lazy: true }))
    }
    const isUnchecked = each.isUnchecked === true || format === 'suggested_command'
    if (format !== 'suggested_command')
      for (const call of calls) report.calls.push(place(moveCall(call, move)))
    const isCommand = isClicked || format === 'command' || format === 'command_template'
    const since = isCommand || holes.length > 0 ? undefined : REFUSED_SINCE[format]
    const isRefused = since !== undefined && atLeast(game.version, since)
    for (const found of isUnchecked ? [] : reading.problems) {
      if (holes.length > 0 && !isCommand) break
      let problem = isRefused ? found : softened(found, isCommand)
      for (const quote of quotes) problem = moveProblem(problem, (offset) => offset, quote)
      problem = moveProblem(problem, offsets)
      // A bare word has no room for most of what a fix would write.
      report.problems.push(quotes ? problem : { ...problem, fixes: undefined })
    }
    for (const inner of depth < DEEPEST ? reading.embedded : []) {
      const nested: EmbeddedText = {
        ...inner,
        offsets: (offset) => offsets(inner.offsets(offset)),
        quotes: inner.quotes + quotes,
        isUnchecked: isUnchecked || inner.isUnchecked,
      }
      queue.push({ each: nested, depth: depth + 1, isClicked: isCommand })
    }
  }
  return report
}

function softened(problem: Problem, isCommand: boolean): Problem {
  if (problem.severity !== 'error') return problem
  const outcome = isCommand ? 'The command will fail when it is run.' : 'This will find nothing.'
  return { ...problem, severity: 'warning', message: `${problem.message} ${outcome}` }
}

function holesInside({ value, offsets }: EmbeddedText, outer: readonly Range[]): Range[] {
  const holes: Range[] = []
  for (let at = value.indexOf('_'); at >= 0; at = value.indexOf('_', at + 1)) {
    const hole = holeFrom(outer, offsets(at) + 1)
    if (hole?.start === offsets(at)) holes.push({ start: at, end: at + hole.end - hole.start })
  }
  return holes
}

function readOne(
  { format, value }: EmbeddedText,
  outerHoles: readonly Range[],
  game: GameData,
): { reading: Reading; calls: Call[] } {
  if (format !== 'command' && format !== 'suggested_command' && format !== 'command_template')
    return {
      reading: readValue(format, new CommandReader(value, game, { holes: outerHoles })),
      calls: [],
    }
  const own =
    format === 'command_template' ? macroVariables({ kind: 'macro', text: `$${value}` }) : []
  const holes = [...outerHoles, ...own.map((hole) => moveRange(hole, (at) => at - 1))].toSorted(
    (a, b) => a.start - b.start,
  )
  // The game trims a command that a player sends.
  const text = value.trimEnd()
  const options = { start: text.startsWith('/') ? 1 : 0, asOperator: true }
  const command =
    holes.length > 0 ? parseMacro(text, holes, game, options) : parseCommand(text, game, options)
  return { reading: command, calls: callsOf(command, text, holes) }
}

function readValue(format: StringFormat, reader: CommandReader): Reading {
  const { text, reading, game } = reader
  const isName = format === 'score_holder' && !text.startsWith('@')
  if (isName || format === 'objective' || format === 'team' || format === 'entity_tag') {
    const role = format === 'team' || isName ? undefined : 'read'
    if (text && text !== '*')
      reader.use({ start: 0, end: text.length, kind: format, id: text, role })
    return reading
  }
  try {
    if (format === 'snbt') {
      reader.skipBlanks()
      readFreeNbt(reader, 'read')
      reader.skipBlanks()
    } else if (format === 'nbt_path') readNbtPath(reader)
    else if (format === 'score_holder') readScoreHolder(reader, false)
    else readEntity(reader, false, false)
    if (!reader.isAtEnd) {
      const isRefused = format === 'snbt' || atLeast(game.version, '26.1')
      reading.problems.push({
        start: reader.at,
        end: text.length,
        severity: isRefused ? 'error' : 'warning',
        code: 'command-syntax',
        message: isRefused ? 'The value is complete before this.' : 'The game ignores this part.',
      })
    }
  } catch (thrown) {
    if (thrown !== STOP || !reader.failure) throw thrown
    reading.problems.push(reader.failure)
  }
  return reading
}
