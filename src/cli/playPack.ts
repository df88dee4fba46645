// What `packwright run` does, apart from the command so that only it loads the simulator.
import type { GameData } from '../game/gameData'
import type { Pack } from '../pack/pack'
import { Progress } from '../simulator/advancements/progress'
import { formatTag } from '../simulator/nbt/format'
import { finish, Simulation } from '../simulator/simulation'
import { addPlayer } from '../simulator/world/lifecycle'
import { sourceAt } from '../simulator/world/source'
import type { World } from '../simulator/world/world'
import { plainText } from '../syntax/textRuns'
import { located } from './command'

export interface Plan {
  readonly commands: readonly string[]
  readonly ticks: number
  readonly seed: number
}

export interface Report {
  readonly chat: readonly string[]
  readonly scores: Record<string, Record<string, number>>
  readonly storage: Record<string, string>
  readonly advancements: Record<string, string[]>
  readonly notSimulated: readonly string[]
}

export interface Played {
  readonly report: Report
  /** What the game answers to the commands. */
  readonly feedback: readonly string[]
  /** Commands that failed, and what the game would write to its log. */
  readonly complaints: readonly string[]
  /** One of the plan's commands does not parse. */
  readonly hasErrors: boolean
}

const PLAYER = 'Steve'

export function playPack(pack: Pack, game: GameData, { commands, ticks, seed }: Plan): Played {
  const simulation = new Simulation(pack, game, seed)
  const { world } = simulation
  const [chat, feedback]: [string[], string[]] = [[], []]
  const [notSimulated, complaints] = [new Set<string>(), new Set<string>()]
  world.log.listeners.add((entry) => {
    if (entry.kind === 'chat') chat.push(plainText(entry.text, game))
    else if (entry.kind === 'feedback') feedback.push(entry.message)
    else if (entry.kind === 'notSimulated') notSimulated.add(located(entry))
    else if (entry.kind === 'warning' || entry.kind === 'error') complaints.add(located(entry))
  })
  finish(simulation.load())
  finish(simulation.act(() => addPlayer(world, PLAYER)))
  let hasErrors = false
  for (const command of commands) {
    const [player] = world.players
    const { failure, isRefused } = finish(simulation.command(command, player && sourceAt(player)))
    if (failure !== undefined) complaints.add(`${command}: ${failure}`)
    hasErrors ||= isRefused === true
  }
  for (let done = 0; done < ticks; done++) finish(simulation.tick())
  const report = { chat, ...stateOf(world), notSimulated: [...notSimulated] }
  return { report, feedback, complaints: [...complaints], hasErrors }
}

function stateOf(world: World): Pick<Report, 'scores' | 'storage' | 'advancements'> {
  const done = world.players.map((player): [string, string[]] => [
    player.name,
    [...world.part(Progress).of(player)]
      .flatMap(([id, { isDone }]) => (isDone ? [id] : []))
      .toSorted(),
  ])
  return {
    scores: recordOf(world.scoreboard.objectives, ({ scores }) =>
      recordOf(scores, ({ value }) => value),
    ),
    storage: recordOf(
      [...world.storage].filter(([, tag]) => tag.size > 0),
      (tag) => formatTag(tag, world.game.version),
    ),
    advancements: Object.fromEntries(done),
  }
}

function recordOf<Value, Shown>(
  entries: Iterable<[string, Value]>,
  show: (value: Value) => Shown,
): Record<string, Shown> {
  return Object.fromEntries([...entries].map(([key, value]) => [key, show(value)]))
}
