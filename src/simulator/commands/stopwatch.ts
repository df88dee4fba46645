// The game's stopwatches run on real time. So that a run repeats, each tick here takes 50 ms.
import type { ResourceId } from '../../game/resourceId'
import type { Action, Args, Compiler, Condition } from '../engine/args'
import { toInt } from '../nbt/tag'
import { fail } from '../outcome'

class Stopwatches {
  /** In game time. */
  readonly starts = new Map<ResourceId, number>()
}

function secondsOn({ world }: Args, id: ResourceId): number {
  const start = world.part(Stopwatches).starts.get(id) ?? fail(`There is no stopwatch ${id}`)
  return (world.gameTime - start) / 20
}

export const stopwatch: Compiler<Action> = (args) => {
  const { world } = args
  const { starts } = world.part(Stopwatches)
  const { id } = args.of('id', 2)
  const verb = args.word(1)
  const scale = args.has(3) ? args.number(3) : 1
  return () => {
    if (verb === 'create' && starts.has(id)) fail(`The stopwatch ${id} already exists`)
    const seconds = verb === 'create' ? 0 : secondsOn(args, id)
    if (verb === 'query') {
      world.feedback(() => `${id} has run for ${seconds} s`)
      return toInt(seconds * scale)
    }
    if (verb === 'remove') starts.delete(id)
    else starts.set(id, world.gameTime)
    world.feedback(() => `${verb === 'remove' ? 'Removed' : 'Started'} the stopwatch ${id}`)
    return 1
  }
}

export const stopwatchCondition: Compiler<Condition> = (args) => {
  const { id } = args.of('id', 1)
  const { min = -Infinity, max = Infinity } = args.of('range', 2)
  return () => {
    const seconds = secondsOn(args, id)
    return Number(seconds >= min && seconds <= max)
  }
}
