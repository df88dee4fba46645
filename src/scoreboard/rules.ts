// "When a player's score reaches N", as the lines of a function that runs each tick.
import type { GameData } from '../game/gameData'
import { toResourceId, type ResourceId } from '../game/resourceId'
import type { Step } from '../mcfunction/command'
import type { Pack } from '../pack/pack'
import { scoreboardOf } from './scoreboard'
import { startsWith, type Statement } from './statements'

export type RuleAction =
  | { readonly type: 'function'; readonly id: ResourceId }
  | { readonly type: 'advancement'; readonly id: ResourceId; readonly criterion?: string }

export interface Rule {
  readonly objective: string
  readonly atLeast: number
  readonly action: RuleAction
  /** `reset` sets the score to 0. `wait` acts again only after the score has been lower. `repeat` acts on each tick. */
  readonly afterwards: 'reset' | 'wait' | 'repeat'
}

export interface WrittenRule extends Rule {
  /** The action first. A reset may be shared with other rules. */
  readonly statements: readonly [Statement, ...Statement[]]
  /** The entity tag of players that a `wait` rule has acted for. */
  readonly tag: string | undefined
  /** Its function runs as each player. */
  readonly isPerPlayer: boolean
}

/** Whom a line acts for. */
interface Audience {
  readonly atLeast: number
  readonly withoutTag: string | undefined
}

export function rulesOf(pack: Pack, game: GameData, objective: string): WrittenRule[] {
  const { ticking, perPlayer } = scoreboardOf(pack, game).routine
  return [...new Map([...ticking, ...perPlayer])].flatMap(([path, all]) =>
    rulesIn(
      all.filter(({ text, line }) => line.kind === 'command' && text.includes(objective)),
      objective,
      perPlayer.has(path),
    ),
  )
}

function rulesIn(
  statements: readonly Statement[],
  objective: string,
  isPerPlayer: boolean,
): WrittenRule[] {
  return statements.flatMap((statement, index): WrittenRule[] => {
    const action = actionOf(statement)
    const audience =
      action &&
      audienceOf(statement, action.type === 'function' ? undefined : 2, objective, isPerPlayer)
    if (!audience) return []
    const { atLeast, withoutTag: tag } = audience
    const rule = { objective, atLeast, action, tag, isPerPlayer }
    if (tag !== undefined) {
      const tagging = statements.filter(({ words }) => words[0] === 'tag' && words[3] === tag)
      const isAdded = tagging.some(
        (each) =>
          each.words[2] === 'add' &&
          audienceOf(each, 1, objective, isPerPlayer)?.atLeast === atLeast,
      )
      return isAdded ? [{ ...rule, afterwards: 'wait', statements: [statement, ...tagging] }] : []
    }
    const reset = statements.find(
      (each, at) =>
        at > index &&
        resets(each, objective) &&
        audienceOf(each, 3, objective, isPerPlayer)?.atLeast === atLeast,
    )
    return [
      {
        ...rule,
        afterwards: reset ? 'reset' : 'repeat',
        statements: reset ? [statement, reset] : [statement],
      },
    ]
  })
}

function actionOf(statement: Statement): RuleAction | undefined {
  const { words } = statement
  if (words[0] === 'function' && words.length === 2 && words[1] && !words[1].startsWith('#'))
    return { type: 'function', id: toResourceId(words[1]) }
  if (!startsWith(statement, 'advancement', 'grant') || words[3] !== 'only' || !words[4])
    return undefined
  return {
    type: 'advancement',
    id: toResourceId(words[4]),
    ...(words[5] && { criterion: words[5] }),
  }
}

function resets(
  { words: [command, , verb, , name, value] }: Statement,
  objective: string,
): boolean {
  return (
    command === 'scoreboard' &&
    name === objective &&
    (verb === 'reset' || (verb === 'set' && value === '0'))
  )
}

/** Undefined where the line tests anything that a rule cannot say. `target` is the index of the command's own selector. */
function audienceOf(
  { clauses, steps, words }: Statement,
  target: number | undefined,
  objective: string,
  isPerPlayer: boolean,
): Audience | undefined {
  const selectors: (Step | undefined)[] = []
  const minimums: (number | undefined)[] = []
  const tags: string[] = []
  const granted = words[0] === 'advancement' && toResourceId(words[4] ?? '')
  for (let at = 0; at < clauses.length; at++) {
    const [clause, next] = [clauses[at]?.name, clauses[at + 1]]
    if (clause === 'execute' || clause === 'run') continue
    if (clause === 'as' || (clause === 'at' && isSelf(next))) selectors.push(clauses[++at])
    else if (clause === 'if' && next?.name === 'entity' && isSelf(clauses[at + 2]))
      selectors.push(clauses[(at += 2)])
    else if (clause === 'if' && next?.name === 'score' && isSelf(clauses[at + 2])) {
      const range = clauses[at + 5]?.value
      if (
        clauses[at + 3]?.value !== objective ||
        typeof range !== 'object' ||
        range.kind !== 'range' ||
        range.max !== undefined
      )
        return undefined
      selectors.push(clauses[at + 2])
      minimums.push(range.min)
      at += 5
    } else return undefined
  }
  if (target !== undefined) selectors.push(steps[target])
  for (const [index, step] of selectors.entries()) {
    const selector = step?.value
    if (typeof selector !== 'object' || selector.kind !== 'selector') return undefined
    if (selector.base !== (index === 0 && !isPerPlayer ? 'a' : 's')) return undefined
    for (const { key, isNegated, value } of selector.options) {
      // Leaving out players who have the advancement makes no difference to granting it.
      const tests = typeof value === 'object' && value.kind === 'advancements' ? value.tests : []
      if (tests.length > 0 && tests.every(([id, isDone]) => id === granted && isDone === false))
        continue
      if (key === 'tag' && isNegated && typeof value === 'string') tags.push(value)
      else if (typeof value === 'object' && value.kind === 'scores')
        for (const [name, { min, max }] of value.tests)
          minimums.push(name === objective && max === undefined ? min : undefined)
      else return undefined
    }
  }
  const [atLeast] = minimums
  return atLeast === undefined || minimums.length > 1 || tags.length > 1
    ? undefined
    : { atLeast, withoutTag: tags[0] }
}

function isSelf(step: Step | undefined): boolean {
  return (
    typeof step?.value === 'object' && step.value.kind === 'selector' && step.value.base === 's'
  )
}
