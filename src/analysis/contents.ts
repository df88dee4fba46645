// Reads a function or a JSON resource into what the index keeps of it.
import { criterionNames } from '../advancement/criteria'
import type { GameData } from '../game/gameData'
import type { Call } from '../mcfunction/calls'
import { checkFunction } from '../mcfunction/checkFunction'
import type { Use } from '../mcfunction/command'
import { touchesAny } from '../mcfunction/macroHoles'
import { LOAD_TAG, TICK_TAG } from '../schedule/functionTags'
import { flagAt } from '../schema/definitions/rules'
import type { Problem } from '../syntax/problem'
import type { Range } from '../syntax/textEdit'
import { advancementProblems } from './advancementRules'
import { declarationsIn } from './declarations'
import { fieldOf, type JsonSource } from './jsonFix'
import { objectiveFacts } from './objectiveRules'
import { readJson } from './readJson'
import type { Caller, Contents, Member, Name } from './report'

const RUN_BY_GAME = new Map<string, Caller['by']>([
  [LOAD_TAG, 'load'],
  [TICK_TAG, 'tick'],
])

export function isError({ severity }: Problem): boolean {
  return severity === 'error'
}

export function functionContents(text: string, game: GameData, isTest: boolean): Contents {
  const { problems, uses, calls, variables, failsToLoad } = checkFunction(text, game, { isTest })
  return {
    problems,
    uses: unknownToGame(uses, game).concat(declarationsIn(text)),
    variables,
    objectives: objectiveFacts(text, uses),
    callers: callersOf(calls),
    isBroken: failsToLoad,
  }
}

function callersOf(calls: readonly Call[]): Caller[] {
  const callers: Caller[] = []
  for (const { start, end, id, isTag, via, pattern, arguments: given } of calls) {
    if (pattern !== undefined || given.type === 'unknown') continue
    const use = { start, end, id, kind: isTag ? 'tag/function' : 'function' }
    callers.push({ use, by: via, keys: given.type === 'literal' ? given.keys : undefined })
  }
  return callers
}

export function jsonContents({ kind, id }: Name, source: JsonSource, game: GameData): Contents {
  const { problems, uses: all, values, calls } = readJson(kind, source, game)
  const uses = unknownToGame(all, game)
  if (kind.startsWith('tag/')) {
    const members = membersOf(source, values)
    const by = kind === 'tag/function' ? RUN_BY_GAME.get(id) : undefined
    return { problems, uses, members, callers: by && members.map(({ use }) => ({ use, by })) }
  }
  const callers = values
    .filter((use) => use.kind === 'function')
    .map((use): Caller => ({ use, by: kind === 'advancement' ? 'reward' : 'resource' }))
    .concat(callersOf(calls))
  if (kind !== 'advancement') return { problems, uses, callers }
  const written = fieldOf(source.root, 'parent')
  return {
    problems: problems.concat(advancementProblems(source, game.version)),
    uses,
    callers,
    parent: written && uses.find((use) => isInside([written], use)),
    criteria: new Set(criterionNames(source.root)),
  }
}

/** A pack names stone a thousand times, and nobody asks where. It may replace the game's advancements and tags. */
function unknownToGame(uses: readonly Use[], game: GameData): Use[] {
  return uses.filter(
    ({ kind, id }) =>
      !id.startsWith('minecraft:') || kind === 'advancement' || !game.registry(kind)?.ids.has(id),
  )
}

function membersOf({ root }: JsonSource, uses: readonly Use[]): Member[] {
  const entries = fieldOf(root, 'values')
  const objects = (entries?.type === 'array' ? entries.items : []).filter(
    ({ type }) => type === 'object',
  )
  const optional = objects.filter((entry) => flagAt(entry, 'required') === false)
  return uses.map((use) => ({
    use,
    isRequired: !isInside(optional, use),
    isPlain: !isInside(objects, use) && !use.needsQuotes,
  }))
}

/** `ranges` are in order, and do not overlap. */
function isInside(ranges: readonly Range[], { start }: Range): boolean {
  return touchesAny(ranges, { start, end: start })
}
