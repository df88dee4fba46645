import type { ResourceId } from '../../game/resourceId'
import type { Action, Args, Compiler } from '../engine/args'
import { fail } from '../outcome'
import { displayNameOf } from '../text/names'
import { Random } from '../world/random'
import type { World } from '../world/world'

interface Seeding {
  readonly salt: number
  readonly withWorldSeed: boolean
  readonly withId: boolean
}

/** Named sequences. Each starts again with the same numbers when it is reset in the same way. */
class RandomSequences {
  readonly started = new Map<ResourceId, Random>()
  seeding: Seeding = { salt: 0, withWorldSeed: true, withId: true }

  constructor(private readonly world: World) {}

  get(id: ResourceId): Random {
    return this.started.get(id) ?? this.reset(id)
  }

  reset(id: ResourceId, { salt, withWorldSeed, withId } = this.seeding): Random {
    let seed = salt ^ (withWorldSeed ? this.world.seed : 0)
    for (const char of withId ? id : '') seed = (Math.imul(seed, 31) + char.charCodeAt(0)) | 0
    const sequence = new Random(seed)
    this.started.set(id, sequence)
    return sequence
  }
}

export const random: Compiler<Action> = (args) => {
  if (args.word(1) === 'reset') return reset(args)
  const { world } = args
  const { min = -(2 ** 31), max = 2 ** 31 - 1 } = args.of('range', 2)
  const id = args.has(3) ? args.of('id', 3).id : undefined
  const isRoll = args.word(1) === 'roll'
  return ({ entity }) => {
    if (max === min) fail('The range must hold at least two numbers')
    if (max - min >= 2 ** 31 - 1) fail('The range must hold fewer than 2,147,483,648 numbers')
    const value = (id ? world.part(RandomSequences).get(id) : world.random).int(min, max)
    if (isRoll) {
      const roller = entity ? displayNameOf(world, entity) : 'Server'
      const text = ['', roller, ` rolled ${value} (${min} to ${max})`]
      world.say({ kind: 'chat', to: world.players.map(({ name }) => name), text })
    } else world.feedback(() => `Drew ${value}`)
    return value
  }
}

function reset(args: Args): Action {
  const { world } = args
  const sequences = world.part(RandomSequences)
  const seeding = args.has(3)
    ? {
        salt: args.number(3),
        withWorldSeed: args.value(4) !== false,
        withId: args.value(5) !== false,
      }
    : undefined
  const id = args.has(2) ? args.of('id', 2).id : undefined
  return () => {
    world.feedback(() => `Reset ${id ?? 'every random sequence'}`)
    if (id) {
      sequences.reset(id, seeding)
      return 1
    }
    const { size } = sequences.started
    sequences.seeding = seeding ?? sequences.seeding
    sequences.started.clear()
    return size
  }
}
