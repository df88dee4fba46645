// The commands that run on load, and those that run over and over.
import type { GameData } from '../game/gameData'
import { toResourceId, type ResourceId } from '../game/resourceId'
import type { Pack } from '../pack/pack'
import { pathFor } from '../pack/resources'
import { tagEntries } from '../pack/tags'
import { LOAD_TAG, TICK_TAG } from '../schedule/functionTags'
import { targetOf } from '../schedule/tagLists'
import { startsWith, statementReader, type Statement } from './statements'

/** By path. */
type Functions = ReadonlyMap<string, readonly Statement[]>

export interface Routine {
  readonly onLoad: Functions
  readonly ticking: Functions
  /** Run as each player by a ticking function. */
  readonly perPlayer: Functions
}

/** The lines that calls, rules and starting values are read from. */
export const readScoreCommands = statementReader(
  /function |scoreboard players |advancement grant |tag @/,
)

export const AS_EACH_PLAYER = /^execute as @a (at @s )?run $/

export function routineOf(pack: Pack, game: GameData): Routine {
  const reach = (roots: readonly string[], follows: (call: Statement) => boolean): Functions => {
    const functions = new Map<string, readonly Statement[]>()
    // A set's iterator visits what is added on the way, and each only once.
    const targets = new Set(roots)
    for (const target of targets) {
      const isTag = target.startsWith('#')
      const id = toResourceId(isTag ? target.slice(1) : target)
      const path = pathFor(pack, isTag ? 'tag/function' : 'function', id)
      const file = pack.files.get(path)
      if (isTag) for (const entry of tagEntries(file)) targets.add(targetOf(entry))
      if (isTag || !file) continue
      const statements = readScoreCommands(path, file, game)
      functions.set(path, statements)
      for (const called of callsIn(statements, follows)) targets.add(called)
    }
    return functions
  }
  const isPlain = ({ prefix }: Statement): boolean => prefix === ''
  const onLoad = reach(
    [`#${LOAD_TAG}`],
    ({ clauses }) => !clauses.some(({ name }) => name === 'as'),
  )
  const loops = [...new Set([...onLoad.values()].flatMap(scheduledIn))].filter((id) =>
    scheduledIn([...reach([id], isPlain).values()].flat()).includes(id),
  )
  const ticking = reach([`#${TICK_TAG}`, ...loops], isPlain)
  const forPlayers = callsIn([...ticking.values()].flat(), ({ prefix }) =>
    AS_EACH_PLAYER.test(prefix),
  )
  return {
    // A loop is often started by a call from the load function.
    onLoad: new Map([...onLoad].filter(([path]) => !ticking.has(path))),
    ticking,
    perPlayer: reach(forPlayers, isPlain),
  }
}

function callsIn(
  statements: readonly Statement[],
  follows: (call: Statement) => boolean,
): string[] {
  return statements.flatMap((each) =>
    startsWith(each, 'function') && each.line.kind === 'command' && follows(each)
      ? (each.words[1] ?? [])
      : [],
  )
}

function scheduledIn(statements: readonly Statement[]): ResourceId[] {
  return statements.flatMap((each) => {
    const id = startsWith(each, 'schedule', 'function') && each.words[2]
    return id && each.line.kind === 'command' && !id.startsWith('#') ? toResourceId(id) : []
  })
}
