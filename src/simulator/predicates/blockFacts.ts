import type { ResourceId } from '../../game/resourceId'
import { notSimulated } from '../outcome'
import { Blocks, isAir } from '../world/blocks'
import type { Vec3 } from '../world/geometry'
import type { World } from '../world/world'

export interface BlockFacts {
  readonly id: ResourceId
  /** Undefined where the block has no such state. */
  readonly stateOf: (name: string) => string | undefined
}

export function blockIn(world: World, dimension: ResourceId, at: Vec3): BlockFacts {
  const block = world.part(Blocks).get(dimension, at)
  const { id, states } = block
  const stateOf = (name: string): string | undefined => {
    if (Object.hasOwn(states, name)) return states[name]
    const properties = isAir(block) ? {} : world.game.blockProperties(id)
    return properties && !Object.hasOwn(properties, name)
      ? undefined
      : notSimulated(`the default ${name} state of ${id}`)
  }
  return { id, stateOf }
}
