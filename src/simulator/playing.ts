// What the person at the keyboard does in a session: type a command, or act as their player.
import type { ResourceId } from '../game/resourceId'
import { performAction } from './actions/performAction'
import type { Explanation, PlayerAction } from './actions/playerAction'
import { Progress } from './advancements/progress'
import type { Run } from './engine/machine'
import { fail, FAILED, NOT_SIMULATED } from './outcome'
import type { Session } from './session'
import { Feed } from './views/feed'
import type { LogEntry } from './world/log'

const MOST_LISTED = 30

interface Met {
  readonly advancement: ResourceId
  readonly criterion: string
  readonly isDone: boolean
}

/** What came of an action, its rewards included. The lists are cut short. */
export interface Attempt {
  readonly met: readonly Met[]
  readonly misses: readonly Explanation[]
  readonly missCount: number
  /** Why the action could not be done. */
  readonly failure: string | undefined
}

export function* typeCommand({ simulation, source }: Session, command: string): Run {
  const { world } = simulation
  const feed = world.part(Feed)
  feed.tell({ text: `/${command.replace(/^\//, '')}`, color: 'gray' })
  // The game's chat shows none of these, so only the first is told, and the log has the rest.
  let caveat: string | undefined
  const listen = (entry: LogEntry): void => {
    if (entry.kind === 'warning') caveat ??= entry.message
    else if (entry.kind === 'notSimulated') caveat ??= `Not simulated: ${entry.message}`
  }
  world.log.listeners.add(listen)
  try {
    const { failure } = yield* simulation.command(command, source)
    if (failure) feed.tell({ text: failure, color: 'red' })
    if (caveat) feed.tell({ text: caveat, color: 'yellow' })
  } finally {
    world.log.listeners.delete(listen)
  }
  // In case it was `reload`.
  yield* simulation.load()
}

/** `about` is the criterion that the action is meant for, whose explanation comes first. */
export function* attempt(
  { simulation, me }: Session,
  action: PlayerAction,
  about?: Omit<Met, 'isDone'>,
): Run<Attempt> {
  const { world } = simulation
  const progress = me ? world.part(Progress).of(me) : undefined
  const before = new Map(
    Array.from(progress ?? [], ([id, { criteria }]) => [id, new Set(criteria)]),
  )
  let misses: Explanation[] = []
  let failure: string | undefined
  yield* simulation.act(() => {
    try {
      misses = performAction(world, me ?? fail('Add a player first.'), action)
    } catch (thrown) {
      if (thrown === FAILED) failure = FAILED.message
      else if (thrown === NOT_SIMULATED) failure = `Not simulated: ${NOT_SIMULATED.message}.`
      else throw thrown
    }
  })
  const met = [...(progress ?? [])].flatMap(([advancement, { criteria, isDone }]) => {
    const criterion = [...criteria].findLast((name) => !before.get(advancement)?.has(name))
    return criterion === undefined ? [] : { advancement, criterion, isDone }
  })
  const rank = ({ advancement, criterion }: Explanation): number =>
    Number(advancement === about?.advancement && criterion === about.criterion)
  return {
    met: met.slice(0, MOST_LISTED),
    misses: misses.toSorted((a, b) => rank(b) - rank(a)).slice(0, MOST_LISTED),
    missCount: misses.length,
    failure,
  }
}
