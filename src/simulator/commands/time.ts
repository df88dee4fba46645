import { toResourceId, type ResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import type { Action, Args, Compiler } from '../engine/args'
import { fail } from '../outcome'
import {
  Clocks,
  clockTicks,
  DAY,
  defaultClock,
  GAME_TIMELINES,
  OVERWORLD_CLOCK,
  timelineOf,
  type Clock,
} from '../world/clocks'
import type { World } from '../world/world'

const LARGEST = 2 ** 31 - 1

export const time: Compiler<Action> = (whole) => {
  const { world } = whole
  const named = whole.word(1) === 'of' ? whole.of('id', 2).id : undefined
  const args = whole.from(named ? 3 : 1)
  const hasClocks = atLeast(world.game.version, '26.1')
  const run = hasClocks ? onClock : onDayTime
  return ({ dimension }) => {
    if (args.hasLiteral('gametime')) return told(world, 'The game time', world.gameTime)
    const id = named ?? (hasClocks ? defaultClock(dimension) : OVERWORLD_CLOCK)
    return run(args, id ?? fail(`${dimension} has no clock of its own`))
  }
}

function told(world: World, what: string, value: number): number {
  world.feedback(() => `${what} is ${value}`)
  return value % LARGEST
}

function onDayTime(args: Args, id: ResourceId): number {
  const { world } = args
  const clock = world.part(Clocks).get(id)
  const verb = args.word(0)
  if (verb === 'query' && args.word(1) === 'day')
    return told(world, 'The day', Math.floor(clock.ticks / DAY))
  if (verb === 'add') clock.ticks += args.number(1)
  if (verb === 'set') {
    const marker = GAME_TIMELINES.get('minecraft:day')?.markers.get(
      toResourceId(args.word(1) ?? ''),
    )
    clock.ticks = marker ?? args.number(1)
  }
  return told(world, 'The time of day', clock.ticks % DAY)
}

function onClock(args: Args, id: ResourceId): number {
  const { world } = args
  const clock = world.part(Clocks).get(id)
  const now = Math.floor(clock.ticks)
  const verb = args.word(0)
  const value = args.value(1)
  if (verb === 'query' && value) return queryTimeline(args, id)
  if (verb === 'pause' || verb === 'resume')
    return configure(world, clock, { isPaused: verb === 'pause', rate: clock.rate })
  if (verb === 'rate')
    return configure(world, clock, { isPaused: clock.isPaused, rate: args.number(1) })
  if (verb === 'add') clock.ticks = Math.max(0, clock.ticks + args.number(1))
  if (verb === 'set') {
    const ticks = typeof value === 'number' ? value : nextAt(world, id, args.of('id', 1).id)
    if (ticks === now) failIfStrict(world)
    clock.ticks = ticks
  }
  return told(world, `The clock ${id}`, Math.floor(clock.ticks))
}

function failIfStrict(world: World): void {
  if (atLeast(world.game.version, '26.3')) fail('Nothing changed: the clock is like that already')
}

function configure(world: World, clock: Clock, { isPaused, rate }: Omit<Clock, 'ticks'>): number {
  if (isPaused === clock.isPaused && rate === clock.rate) failIfStrict(world)
  Object.assign(clock, { isPaused, rate })
  world.feedback(() => (isPaused ? 'The clock is paused' : `The clock runs at the rate ${rate}`))
  return 1
}

function queryTimeline(args: Args, clock: ResourceId): number {
  const { world } = args
  const { id } = args.of('id', 1)
  const timeline = timelineOf(world, id) ?? fail(`There is no timeline ${id}`)
  if (timeline.clock !== clock) fail(`The timeline ${id} does not follow the clock ${clock}`)
  const { period = Infinity } = timeline
  const ticks = clockTicks(world, clock)
  return args.hasLiteral('repetition')
    ? told(world, `The repetition of ${id}`, Math.floor(ticks / period))
    : told(world, `The timeline ${id}`, ticks % period)
}

/** A marker that repeats is only ever reached by going forward. */
function nextAt(world: World, clock: ResourceId, marker: ResourceId): number {
  const now = clockTicks(world, clock)
  for (const id of new Set([...GAME_TIMELINES.keys(), ...world.data.ids('timeline')])) {
    const timeline = timelineOf(world, id)
    const at = timeline?.markers.get(marker)
    if (timeline?.clock !== clock || at === undefined) continue
    const { period } = timeline
    if (!period) return at
    const ahead = (at - (now % period) + period) % period
    return now + (ahead === 0 && !atLeast(world.game.version, '26.3') ? period : ahead)
  }
  return fail(`The clock ${clock} has no time marker ${marker}`)
}
