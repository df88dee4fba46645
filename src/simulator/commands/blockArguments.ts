import type { Args } from '../engine/args'
import { matches, tagOf } from '../nbt/tag'
import { fail, notSimulated } from '../outcome'
import { blockPositionOf } from '../positions'
import { Blocks } from '../world/blocks'
import { gameRule } from '../world/gameRules'
import { boxBetween, type Box, type Vec3 } from '../world/geometry'
import type { Source } from '../world/source'
import type { World } from '../world/world'

export type BlockTest = (dimension: string, position: Vec3) => boolean

/** Fails for a position outside the world. */
export function placeOf(
  args: Args,
  key: string | number,
): (source: Source, dimension?: string) => Vec3 {
  const position = blockPositionOf(args, key)
  const blocks = args.world.part(Blocks)
  return (source, dimension = source.dimension) => blocks.inside(dimension, position(source))
}

/** Both corners are included. */
export function regionOf(
  args: Args,
  from: string | number,
  to: string | number,
): (source: Source, dimension?: string) => Box {
  const [first, second] = [placeOf(args, from), placeOf(args, to)]
  return (source, dimension) => boxBetween(first(source, dimension), second(source, dimension))
}

/** In the game's order, x fastest. Fails where there are more than `limit`. */
export function positionsIn({ min, max }: Box, limit: number): Vec3[] {
  const count = (max[0] - min[0] + 1) * (max[1] - min[1] + 1) * (max[2] - min[2] + 1)
  if (count > limit) fail(`That is ${count} blocks, and the most is ${limit}`)
  const positions: Vec3[] = []
  for (let z = min[2]; z <= max[2]; z++)
    for (let y = min[1]; y <= max[1]; y++)
      for (let x = min[0]; x <= max[0]; x++) positions.push([x, y, z])
  return positions
}

export function blockLimit(world: World): number {
  return gameRule(world, 'max_block_modifications')
}

export function blockTestOf(args: Args, key: string | number): BlockTest {
  const { world } = args
  const blocks = world.part(Blocks)
  const { block, states, nbt } = args.of('block', key)
  const pattern = nbt && tagOf(nbt)
  return (dimension, position) => {
    const found = blocks.get(dimension, position)
    if (!(block.isTag ? world.data.isInTag('block', block.id, found.id) : found.id === block.id))
      return false
    const hasState = ([name, value]: readonly [string, string]): boolean => {
      if (!(name in found.states) && !world.game.blockDefaults(found.id))
        notSimulated(`the default states of ${found.id} in this version`)
      return found.states[name] === value
    }
    return (
      states.every(hasState) &&
      (!pattern || matches(pattern, blocks.nbt(dimension, position), world.game.version))
    )
  }
}
