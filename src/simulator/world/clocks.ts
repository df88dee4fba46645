// The time of day, which from 26.1 is one of several clocks.
import { toResourceId, type ResourceId } from '../../game/resourceId'
import { winningFile } from '../../pack/libraries'
import { childOf, stringAt, type ValueNode } from '../../syntax/value'
import { notSimulated } from '../outcome'
import { gameRule } from './gameRules'
import type { World } from './world'

export const OVERWORLD_CLOCK: ResourceId = 'minecraft:overworld'
export const DAY = 24_000

export interface Clock {
  /** A rate below 1 leaves a fraction. */
  ticks: number
  rate: number
  isPaused: boolean
}

/** Clocks catch up with the game time when they are read, so a tick costs nothing. */
export class Clocks {
  readonly #clocks = new Map<ResourceId, Clock>()
  /** How far a clock that nobody has touched has run. */
  #untouched = 0
  #gameTime = 0

  constructor(private readonly world: World) {}

  get(id: ResourceId): Clock {
    this.catchUp()
    const clock = this.#clocks.get(id) ?? { ticks: this.#untouched, rate: 1, isPaused: false }
    this.#clocks.set(id, clock)
    return clock
  }

  /** Must come before any change to the rule that stops time. */
  catchUp(): void {
    const { world } = this
    const passed = (world.gameTime - this.#gameTime) * gameRule(world, 'advance_time')
    this.#gameTime = world.gameTime
    this.#untouched += passed
    for (const clock of this.#clocks.values())
      if (!clock.isPaused) clock.ticks += passed * clock.rate
  }
}

/** A clock's total ticks. Before 26.1 the overworld's is the only one. */
export function clockTicks(world: World, id = OVERWORLD_CLOCK): number {
  return Math.floor(world.part(Clocks).get(id).ticks)
}

export interface Timeline {
  readonly clock: ResourceId
  readonly period: number | undefined
  readonly markers: ReadonlyMap<ResourceId, number | undefined>
}

const DAY_MARKERS = {
  wake_up_from_sleep: 0,
  day: 1000,
  noon: 6000,
  night: 13_000,
  midnight: 18_000,
  roll_village_siege: 18_000,
}

function gameTimeline(period: number | undefined, markers: Record<string, number> = {}): Timeline {
  const entries = Object.entries(markers).map(([name, at]) => [toResourceId(name), at] as const)
  return { clock: OVERWORLD_CLOCK, period, markers: new Map(entries) }
}

export const GAME_TIMELINES: ReadonlyMap<ResourceId, Timeline> = new Map([
  ['minecraft:day', gameTimeline(DAY, DAY_MARKERS)],
  ['minecraft:moon', gameTimeline(DAY * 8)],
  ['minecraft:villager_schedule', gameTimeline(DAY)],
  ['minecraft:early_game', gameTimeline(undefined)],
])

function numberIn(node: ValueNode | undefined): number | undefined {
  return node?.type === 'number' ? node.value : undefined
}

export function timelineOf(world: World, id: ResourceId): Timeline | undefined {
  const known = GAME_TIMELINES.get(id)
  if (known && !winningFile(world.data.pack, 'timeline', id)) return known
  const root = world.data.resource('timeline', id)
  if (!root) return undefined
  const markers = childOf(root, 'time_markers')
  return {
    clock: toResourceId(stringAt(root, 'clock') ?? OVERWORLD_CLOCK),
    period: numberIn(childOf(root, 'period_ticks')),
    markers: new Map(
      (markers?.type === 'object' ? markers.entries : []).map(({ key, value }) => [
        toResourceId(key.value),
        numberIn(childOf(value, 'ticks') ?? value),
      ]),
    ),
  }
}

/** Undefined where the dimension has none. */
export function defaultClock(dimension: ResourceId): ResourceId | undefined {
  if (dimension === 'minecraft:the_nether') return undefined
  const isOwn = dimension === OVERWORLD_CLOCK || dimension === 'minecraft:the_end'
  return isOwn ? dimension : notSimulated(`the clock of the dimension ${dimension}`)
}
