import type { GameData } from '../game/gameData'
import { isValidId } from '../game/resourceId'
import { isReadOnly } from '../mcfunction/criteria'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { findResource } from '../pack/resources'
import { appendToLoadFunction, appendToTickFunction } from '../schedule/loadFunction'
import { creationCommand, type NewObjective } from './objectiveEdits'
import { rulesOf, type Rule, type WrittenRule } from './rules'
import { findObjective } from './scoreboard'
import { enableCommand, scoreRefusal } from './scores'
import { changeLines, deletion, type LineChange } from './statementEdits'
import type { Statement } from './statements'

export function ruleCommands(
  { objective, atLeast, action, afterwards }: Rule,
  isPerPlayer = false,
): string[] {
  const base = isPerPlayer ? '@s' : '@a'
  const test = `scores={${objective}=${atLeast}..}`
  // Each rule has a tag of its own, or the first would hold back the rest.
  const tag = [objective, atLeast, action.id.replace(/[:/]/g, '.')].join('.')
  const players = `${base}[${test}${afterwards === 'wait' ? `,tag=!${tag}` : ''}]`
  const act =
    action.type === 'function'
      ? `execute as ${players} at @s run function ${action.id}`
      : `advancement grant ${players} only ${action.id}${action.criterion ? ` ${action.criterion}` : ''}`
  if (afterwards === 'repeat') return [act]
  if (afterwards === 'reset') return [act, `scoreboard players set ${players} ${objective} 0`]
  return [
    act,
    `tag ${players} add ${tag}`,
    `execute as ${base}[tag=${tag}] unless score @s ${objective} matches ${atLeast}.. run tag @s remove ${tag}`,
  ]
}

/** `criterion` is its objective's, and `others` are that objective's other rules. */
export function ruleRefusal(
  rule: Rule,
  criterion: string | undefined,
  others: readonly Rule[],
): string | undefined {
  const { action, atLeast, afterwards } = rule
  if (action.id === '' || !isValidId(action.id)) return `Choose the ${action.type}.`
  if (afterwards === 'reset' && isReadOnly(criterion ?? ''))
    return 'Only the game can change this score, so it cannot be reset.'
  if (afterwards === 'reset' && atLeast <= 0)
    return 'A score that is reset to 0 has reached this number again at once. Choose 1 or more.'
  const isTwin = others.some(
    (each) => each.atLeast === atLeast && JSON.stringify(each.action) === JSON.stringify(action),
  )
  return scoreRefusal(atLeast) ?? (isTwin ? 'There is such a rule already.' : undefined)
}

/** Creates a function that does not exist yet, and with `created` the objective too. */
export function addRule(
  pack: Pack,
  game: GameData,
  namespace: string,
  rule: Rule,
  created?: NewObjective,
): Edit {
  const others = rulesOf(pack, game, rule.objective)
  const draft = new Draft(pack)
  refuseBadRule(pack, game, rule, others, created)
  const next = placeAmong(others, rule)
  if (next) changeLines(draft, [next])
  if (created) appendToLoadFunction(draft, namespace, [creationCommand(pack, game, created)])
  if (created?.criterion === 'trigger')
    appendToTickFunction(draft, namespace, [enableCommand(created.name)])
  if (!next) appendToTickFunction(draft, namespace, ruleCommands(rule))
  return withFunction(draft, rule).toEdit('add rule')
}

/** A rule must see the score before another resets it. Undefined where it belongs after all the others. */
function placeAmong(others: readonly WrittenRule[], rule: Rule): LineChange | undefined {
  const resetting = others.filter(resets)
  const twin = resets(rule) ? resetting.find(({ atLeast }) => atLeast === rule.atLeast) : undefined
  const next = twin ?? resetting.find(({ atLeast }) => !resets(rule) || atLeast < rule.atLeast)
  if (!next) return undefined
  const commands = ruleCommands(twin ? { ...rule, afterwards: 'repeat' } : rule, next.isPerPlayer)
  return { at: next.statements[0], type: 'before', commands }
}

/** Where a changed rule has to go, if its turn among the others is not what it was. */
function newPlace(others: readonly WrittenRule[], old: Rule, rule: Rule): LineChange | undefined {
  const keepsTurn = resets(old)
    ? resets(rule) && (old.atLeast === rule.atLeast || !others.some(resets))
    : !resets(rule)
  const last = others.at(-1)
  if (keepsTurn || !last) return undefined
  const next = placeAmong(others, rule)
  if (next || !resets(rule)) return next
  const at = others
    .flatMap(({ statements }) => statements)
    .reduce(
      (a, b) => (b.path === a.path && b.line.start > a.line.start ? b : a),
      last.statements[0],
    )
  return { at, type: 'after', commands: ruleCommands(rule, last.isPerPlayer) }
}

function resets({ afterwards }: Rule): boolean {
  return afterwards === 'reset'
}

export function changeRule(pack: Pack, game: GameData, old: WrittenRule, rule: Rule): Edit {
  const others = othersThan(pack, game, old)
  refuseBadRule(pack, game, rule, others)
  const [action, ...rest] = ownLines(old, others)
  const [act = '', ...after] = ruleCommands(rule, old.isPerPlayer)
  const changes: LineChange[] = []
  const reset = old.statements[1]
  const moved = newPlace(others, old, rule)
  if (moved) changes.push(moved, deletion(action), ...rest.map(deletion))
  else if (resets(old) && resets(rule) && reset) {
    // The reset stays below the lines that stand between, which still need the score.
    changes.push({ at: action, type: 'replace', commands: [act] })
    if (old.atLeast !== rule.atLeast)
      changes.push({ at: reset, type: rest.length > 0 ? 'replace' : 'after', commands: after })
  } else
    changes.push({ at: action, type: 'replace', commands: [act, ...after] }, ...rest.map(deletion))
  return withFunction(changeLines(new Draft(pack), changes), rule).toEdit('change rule')
}

export function removeRule(pack: Pack, game: GameData, rule: WrittenRule): Edit {
  const lines = ownLines(rule, othersThan(pack, game, rule))
  return changeLines(new Draft(pack), lines.map(deletion)).toEdit('remove rule')
}

export function othersThan(pack: Pack, game: GameData, rule: WrittenRule): WrittenRule[] {
  return rulesOf(pack, game, rule.objective).filter(
    ({ statements }) => statements[0] !== rule.statements[0],
  )
}

function ownLines(
  { statements: [action, ...rest] }: WrittenRule,
  others: readonly WrittenRule[],
): [Statement, ...Statement[]] {
  return [
    action,
    ...rest.filter((each) => !others.some(({ statements }) => statements.includes(each))),
  ]
}

function refuseBadRule(
  pack: Pack,
  game: GameData,
  rule: Rule,
  others: readonly Rule[],
  created?: NewObjective,
): void {
  const reason = ruleRefusal(
    rule,
    (created ?? findObjective(pack, game, rule.objective))?.criterion,
    others,
  )
  if (reason) throw new EditError(reason)
}

/** A missing function in a namespace that the pack does not have is taken to be from another pack. */
function withFunction(draft: Draft, { action, objective }: Rule): Draft {
  if (action.type !== 'function' || findResource(draft.pack, 'function', action.id)) return draft
  const folder = `data/${action.id.split(':')[0]}/`
  const paths = [...draft.toEdit('').changes.map(({ path }) => path), ...draft.pack.files.keys()]
  if (paths.some((path) => path.startsWith(folder)) && !draft.refusalOf('function', action.id))
    draft.create(
      'function',
      action.id,
      `# Runs as a player whose ${objective} score has reached its goal.\n`,
    )
  return draft
}
