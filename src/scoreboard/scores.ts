// Starting values, and triggers that stay enabled.
import type { GameData } from '../game/gameData'
import { isReadOnly, MAX_SCORE, MIN_SCORE } from '../mcfunction/criteria'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { appendToLoadFunction, appendToTickFunction } from '../schedule/loadFunction'
import { AS_EACH_PLAYER, readScoreCommands } from './routine'
import { findObjective, scoreboardOf } from './scoreboard'
import { anchorsOf, returns } from './setup'
import { changeLines, deletion, type LineChange } from './statementEdits'
import { startsWith, type Statement } from './statements'

export const EVERY_PLAYER = '@a'

export interface StartingValue {
  /** A name, such as `$global`, or `EVERY_PLAYER`. */
  readonly holder: string
  readonly value: number
  /** Given only to a holder with no score, and not again on each load. Always so for `EVERY_PLAYER`. */
  readonly isKept: boolean
}

export interface WrittenValue extends StartingValue {
  readonly statement: Statement
}

export function scoreRefusal(value: number): string | undefined {
  return Number.isInteger(value) && value >= MIN_SCORE && value <= MAX_SCORE
    ? undefined
    : 'A score is a whole number from -2,147,483,648 to 2,147,483,647.'
}

function holderRefusal(holder: string): string | undefined {
  if (holder === '') return 'Give it a name, such as $global.'
  if (/[\s\p{Cc}]/u.test(holder)) return 'A name has no spaces.'
  return holder.startsWith('@') || holder === '*'
    ? 'A name cannot be * or start with @.'
    : undefined
}

export function startingValuesOf(pack: Pack, game: GameData, objective: string): WrittenValue[] {
  const { onLoad, ticking, perPlayer } = scoreboardOf(pack, game).routine
  const setup = new Map(onLoad)
  const path = findObjective(pack, game, objective)?.definitions[0].path ?? ''
  const file = pack.files.get(path)
  if (file) setup.set(path, readScoreCommands(path, file, game))
  const among = (functions: typeof onLoad, as: string | undefined): WrittenValue[] =>
    [...functions.values()].flat().flatMap((each) => valueIn(each, objective, as) ?? [])
  return [...among(ticking, 'as @a '), ...among(perPlayer, ''), ...among(setup, undefined)]
}

/** `as` is the clause that makes `@s` each player, or undefined to look for named holders. */
function valueIn(
  statement: Statement,
  objective: string,
  as: string | undefined,
): WrittenValue | undefined {
  const { words, steps, prefix, line } = statement
  const [, , verb, target = '', name] = words
  const value = steps[5]?.value
  if (name !== objective || line.kind === 'macro' || typeof value !== 'number') return undefined
  if (!startsWith(statement, 'scoreboard', 'players')) return undefined
  const everyone = as === '' ? '@s' : '@a'
  const holder = as === undefined ? target : EVERY_PLAYER
  if (as === undefined && holderRefusal(target)) return undefined
  // Adding nothing is the usual way to start a score at 0.
  if (verb === 'add' && value === 0 && prefix === '' && (as === undefined || target === everyone))
    return { holder, value, isKept: true, statement }
  if (verb !== 'set') return undefined
  if (prefix === '')
    return as === undefined ? { holder, value, isKept: false, statement } : undefined
  const score = `${target} ${objective}`
  const tests = [
    `= ${score}`,
    `matches ${MIN_SCORE}..`,
    `matches ..${MAX_SCORE}`,
    `matches ${MIN_SCORE}..${MAX_SCORE}`,
  ]
  const isKept = tests.some(
    (test) => prefix === `execute ${as ?? ''}unless score ${score} ${test} run `,
  )
  return isKept && (as === undefined || target === '@s')
    ? { holder, value, isKept, statement }
    : undefined
}

function commandFor(
  objective: string,
  { holder, value, isKept }: StartingValue,
  isPerPlayer = false,
): string {
  const isEveryone = holder === EVERY_PLAYER
  const score = `${isEveryone ? '@s' : holder} ${objective}`
  const set = `scoreboard players set ${score} ${value}`
  if (!isKept && !isEveryone) return set
  return `execute ${isEveryone && !isPerPlayer ? 'as @a ' : ''}unless score ${score} = ${score} run ${set}`
}

/** Changes the holder's line where it has one. Players get theirs in the tick function, since they join after loading. */
export function setStartingValue(
  pack: Pack,
  game: GameData,
  namespace: string,
  objective: string,
  start: StartingValue,
): Edit {
  const setup = findObjective(pack, game, objective)
  const isEveryone = start.holder === EVERY_PLAYER
  const reason = scoreRefusal(start.value) ?? (isEveryone ? undefined : holderRefusal(start.holder))
  if (reason) throw new EditError(reason)
  if (setup && isReadOnly(setup.criterion))
    throw new EditError(`Only the game can change ${objective}.`)
  const draft = new Draft(pack)
  const { onLoad, perPlayer } = scoreboardOf(pack, game).routine
  const values = startingValuesOf(pack, game, objective)
  const old = values.findLast(({ holder }) => holder === start.holder)
  const commands = [commandFor(objective, start, old && perPlayer.has(old.statement.path))]
  const [enabler] = isEveryone ? enablersOf(pack, game, objective) : []
  if (old) {
    const at = old.statement
    const isSameShape = at.words[2] === 'set' && old.isKept === start.isKept
    changeLines(draft, [
      isSameShape
        ? { at, type: 'words', from: 5, text: String(start.value) }
        : { at, type: 'replace', commands },
    ])
  } else if (enabler) {
    // Enabling a trigger creates its score at 0, after which no player would lack one.
    const command = commandFor(objective, start, perPlayer.has(enabler.path))
    changeLines(draft, [{ at: enabler, type: 'before', commands: [command] }])
  } else if (isEveryone) appendToTickFunction(draft, namespace, commands)
  else if (setup && onLoad.has(setup.definitions[0].path) && !setup.definitions.some(returns)) {
    const own = [...setup.settings, ...values.map(({ statement }) => statement)]
    changeLines(
      draft,
      anchorsOf(setup).map((add): LineChange => ({
        at: own.reduce(
          (last, each) =>
            each.path === last.path && each.line.start > last.line.start ? each : last,
          add,
        ),
        type: 'after',
        commands,
      })),
    )
  } else appendToLoadFunction(draft, namespace, commands)
  return draft.toEdit('set starting value')
}

export function removeStartingValue(pack: Pack, { statement }: WrittenValue): Edit {
  return changeLines(new Draft(pack), [deletion(statement)]).toEdit('remove starting value')
}

/** The lines that keep a trigger enabled for every player. */
export function enablersOf(pack: Pack, game: GameData, objective: string): Statement[] {
  const { ticking, perPlayer } = scoreboardOf(pack, game).routine
  return [...new Map([...ticking, ...perPlayer]).values()].flat().filter((each) => {
    const { path, prefix, words } = each
    if (!startsWith(each, 'scoreboard', 'players', 'enable') || words[4] !== objective) return false
    if (words[3] === '@a') return prefix === ''
    return words[3] === '@s' && (prefix === '' ? perPlayer.has(path) : AS_EACH_PLAYER.test(prefix))
  })
}

export function keepTriggerEnabled(
  pack: Pack,
  game: GameData,
  namespace: string,
  objective: string,
  isEnabled: boolean,
): Edit {
  const draft = new Draft(pack)
  const existing = enablersOf(pack, game, objective)
  if (!isEnabled) changeLines(draft, existing.map(deletion))
  else if (existing.length === 0) appendToTickFunction(draft, namespace, [enableCommand(objective)])
  return draft.toEdit(isEnabled ? 'keep trigger enabled' : 'stop enabling trigger')
}

export function enableCommand(objective: string): string {
  return `scoreboard players enable @a ${objective}`
}
