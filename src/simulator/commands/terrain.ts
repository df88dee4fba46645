// Biomes, chunks and weather.
import type { Action, Args, Compiler, Condition } from '../engine/args'
import { fail } from '../outcome'
import { blockPositionOf, resolveAxis } from '../positions'
import { Blocks } from '../world/blocks'
import { boxBetween, mapAxes, type Vec3 } from '../world/geometry'
import { Places } from '../world/places'
import type { Source } from '../world/source'
import { Weather } from '../world/weather'
import { blockLimit, placeOf, positionsIn, regionOf, type BlockTest } from './blockArguments'
import { listed } from './wording'

/** A biome is stored for each cube of this many blocks a side. */
const CELL = 4
const MOST_CHUNKS = 256

function biomeTestOf(args: Args, key: string | number): BlockTest {
  const { world } = args
  const { id, isTag } = args.of('id', key)
  return (dimension, position) => {
    const biome = world.part(Places).biomeAt(dimension, position)
    return isTag ? world.data.isInTag('worldgen/biome', id, biome) : biome === id
  }
}

export const biomeCondition: Compiler<Condition> = (args) => {
  const positionFor = placeOf(args, 1)
  const test = biomeTestOf(args, 2)
  return (source) => Number(test(source.dimension, positionFor(source)))
}

export const fillbiome: Compiler<Action> = (args) => {
  const { world } = args
  const regionFor = regionOf(args, 1, 2)
  const { id } = args.of('id', 3)
  const filter = args.has('filter') ? biomeTestOf(args, 'filter') : undefined
  const snapped = (position: Vec3): Vec3 =>
    mapAxes((axis) => Math.floor(position[axis] / CELL) * CELL)
  return (source) => {
    const { dimension } = source
    const { min, max } = regionFor(source)
    const cells = positionsIn({ min: snapped(min), max: snapped(max) }, blockLimit(world))
      .filter((position) => position.every((at) => at % CELL === 0))
      .filter((position) => filter?.(dimension, position) ?? true)
    const boxes = filter
      ? cells.map((cell) => [cell, cell] as const)
      : [[snapped(min), snapped(max)] as const]
    for (const [first, last] of boxes)
      world
        .part(Places)
        .setBiome(dimension, { min: first, max: mapAxes((axis) => last[axis] + CELL) }, id)
    world.feedback(() => `Set the biome of ${cells.length} cells`)
    return cells.length
  }
}

/** Every chunk inside the world is. */
export const loadedCondition: Compiler<Condition> = (args) => {
  const positionFor = blockPositionOf(args, 1)
  return (source) => {
    const [x, , z] = positionFor(source)
    return Number(args.world.part(Blocks).isInside('minecraft:overworld', [x, 0, z]))
  }
}

class ForcedChunks {
  readonly byDimension = new Map<string, Set<string>>()
}

export const forceload: Compiler<Action> = (args) => {
  const { world } = args
  const { byDimension } = world.part(ForcedChunks)
  const verb = args.word(1)
  const chunkAt = (index: number, { position }: Source): Vec3 => {
    const [x, z] = args.of('coordinates', index).axes
    const [east, , south] = world
      .part(Blocks)
      .inside('minecraft:overworld', [resolveAxis(x, position[0]), 0, resolveAxis(z, position[2])])
    return [Math.floor(east / 16), 0, Math.floor(south / 16)]
  }
  return (source) => {
    const forced = byDimension.get(source.dimension) ?? new Set<string>()
    byDimension.set(source.dimension, forced)
    if (!args.has(2)) {
      if (verb === 'remove') forced.clear()
      return listed(world, 'Force-loaded chunks', [...forced])
    }
    const region = boxBetween(chunkAt(2, source), chunkAt(args.has(3) ? 3 : 2, source))
    const chunks = positionsIn(region, MOST_CHUNKS)
      .map(([x, , z]) => `[${x}, ${z}]`)
      .filter((chunk) => forced.has(chunk) !== (verb === 'add'))
    if (chunks.length === 0)
      fail(
        verb === 'add' ? 'Those chunks are force-loaded already' : 'No such chunk is force-loaded',
      )
    for (const chunk of chunks) {
      if (verb === 'add') forced.add(chunk)
      if (verb === 'remove') forced.delete(chunk)
    }
    return listed(world, verb === 'remove' ? 'No longer force-loaded' : 'Force-loaded', chunks)
  }
}

export const weather: Compiler<Action> = (args) => {
  const { world } = args
  const kind = (['rain', 'thunder'] as const).find((each) => each === args.word(1)) ?? 'clear'
  return () => {
    world.part(Weather).kind = kind
    world.feedback(() => `Set the weather to ${kind}`)
    return args.has(2) ? args.number(2) : -1
  }
}
