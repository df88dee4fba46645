// `setblock`, `fill`, `clone` and the tests of blocks. A block does not react to its neighbours.
import { atLeast } from '../../game/versions'
import {
  PASSES_WITH_ZERO,
  type Action,
  type Args,
  type Compiler,
  type Condition,
} from '../engine/args'
import { isEqual, tagOf, type Compound } from '../nbt/tag'
import { fail } from '../outcome'
import { AIR, Blocks, isAir, isSameState } from '../world/blocks'
import { gameRule } from '../world/gameRules'
import { UnknownEntities } from '../world/unknownEntities'
import { mapAxes, type Box, type Vec3 } from '../world/geometry'
import {
  blockLimit,
  blockTestOf,
  placeOf,
  positionsIn,
  regionOf,
  type BlockTest,
} from './blockArguments'

const MOST_COMPARED = 32_768

/** Places the command's block in its mode, and gives whether that changed anything. */
function placerOf(args: Args): BlockTest {
  const { world } = args
  const blocks = world.part(Blocks)
  const { block, states, nbt } = args.of('block', 'block')
  const given = Object.fromEntries(states)
  const data = nbt && tagOf(nbt)
  const [isKeeping, isDestroying] = [args.hasLiteral('keep'), args.hasLiteral('destroy')]
  // From 1.21.5 a container keeps its items, and a change of NBT alone counts.
  const isNew = atLeast(world.game.version, '1.21.5')
  return (dimension, position) => {
    const wasAir = isAir(blocks.get(dimension, position))
    if (isKeeping && !wasAir) return false
    // Its drops may hold what it held, which can be any item.
    const isPlain = !isDestroying || !blocks.nbt(dimension, position)
    const isDestroyed = isDestroying && !wasAir && blocks.set(dimension, position, AIR.id)
    if (isDestroyed && gameRule(world, 'block_drops')) {
      const what = 'what a destroyed block dropped'
      world.part(UnknownEntities).add('minecraft:item', { dimension, position }, what, { isPlain })
    }
    if (!isNew) blocks.container(dimension, position)?.slots.clear()
    const isChanged = blocks.set(dimension, position, block.id, given) || isDestroyed
    if (!(data instanceof Map) || !(isChanged || isNew)) return isChanged
    const before = contentsAt(blocks, dimension, position)
    blocks.loadNbt(dimension, position, data)
    return isChanged || !isEqual(before, contentsAt(blocks, dimension, position))
  }
}

/** A block entity's NBT without its position. */
function contentsAt(blocks: Blocks, dimension: string, position: Vec3): Compound | undefined {
  const nbt = blocks.nbt(dimension, position)
  return nbt && new Map([...nbt].filter(([key]) => !/^[xyz]$/.test(key)))
}

/** A key that only one was given may be at its default, or invented, so reading it may not be simulated. */
function holdTheSame(blocks: Blocks, dimension: string, here: Vec3, there: Vec3): boolean {
  const [a, b] = [here, there].map((position) => contentsAt(blocks, dimension, position))
  const differing = [...(a?.keys() ?? []), ...(b?.keys() ?? [])].filter(
    (key) => !isEqual(a?.get(key), b?.get(key)),
  )
  for (const key of differing.slice(0, 1))
    for (const position of [here, there]) blocks.nbt(dimension, position)?.get(key)
  return differing.length === 0
}

export const setblock: Compiler<Action> = (args) => {
  const positionFor = placeOf(args, 1)
  const place = placerOf(args)
  const clearsAnyway =
    args.hasLiteral('destroy') && isAir({ ...AIR, id: args.of('block', 2).block.id })
  return (source) => {
    const position = positionFor(source)
    if (!place(source.dimension, position) && !clearsAnyway) fail('Could not set the block')
    args.world.feedback(() => `Changed the block at ${position.join(', ')}`)
    return 1
  }
}

export const fill: Compiler<Action> = (args) => {
  const { world } = args
  const blocks = world.part(Blocks)
  const regionFor = regionOf(args, 1, 2)
  const place = placerOf(args)
  const filter = args.has('filter') ? blockTestOf(args, 'filter') : undefined
  const isHollow = args.hasLiteral('hollow')
  const isShell = isHollow || args.hasLiteral('outline')
  return (source) => {
    const { dimension } = source
    const region = regionFor(source)
    const isInner = (position: Vec3): boolean =>
      isShell && position.every((at, axis) => at !== region.min[axis] && at !== region.max[axis])
    const { length } = positionsIn(region, blockLimit(world))
      .filter((position) => filter?.(dimension, position) ?? true)
      .filter((position) =>
        isInner(position)
          ? isHollow && blocks.set(dimension, position, AIR.id)
          : place(dimension, position),
      )
    if (length === 0) fail('No blocks were filled')
    world.feedback(() => `Filled ${length} blocks`)
    return length
  }
}

function shifted(position: Vec3, { min }: Box, corner: Vec3): Vec3 {
  return mapAxes((axis) => position[axis] - min[axis] + corner[axis])
}

export const clone: Compiler<Action> = (args) => {
  const { world } = args
  const blocks = world.part(Blocks)
  const regionFor = regionOf(args, 'begin', 'end')
  const cornerFor = placeOf(args, 'destination')
  const [origin, target] = ['sourceDimension', 'targetDimension'].map((key) =>
    args.has(key) ? args.of('id', key).id : undefined,
  )
  const isMasked = args.hasLiteral('masked')
  const filter: BlockTest = args.has('filter')
    ? blockTestOf(args, 'filter')
    : (dimension, position) => !isMasked || !isAir(blocks.get(dimension, position))
  const isMoving = args.hasLiteral('move')
  const mayOverlap = isMoving || args.hasLiteral('force')
  return (source) => {
    const [from, to] = [origin ?? source.dimension, target ?? source.dimension]
    const region = regionFor(source, from)
    const corner = cornerFor(source, to)
    const { min, max } = region
    const isOverlapping = ([0, 1, 2] as const).every(
      (axis) => Math.abs(corner[axis] - min[axis]) <= max[axis] - min[axis],
    )
    if (from === to && isOverlapping && !mayOverlap) fail('The source and the destination overlap')
    const copies = positionsIn(region, blockLimit(world))
      .filter((position) => filter(from, position))
      .map((position) => ({
        position,
        block: blocks.get(from, position),
        nbt: blocks.nbt(from, position),
      }))
    if (isMoving) for (const { position } of copies) blocks.set(from, position, AIR.id)
    let count = 0
    for (const { position, block, nbt } of copies) {
      const there = shifted(position, region, corner)
      if (!blocks.isInside(to, there)) continue
      // The game clears the place first, so a block that was the same already counts too.
      blocks.set(to, there, block.id, block.states)
      if (nbt) blocks.loadNbt(to, there, nbt)
      count++
    }
    if (count === 0) fail('No blocks were cloned')
    world.feedback(() => `Cloned ${count} blocks`)
    return count
  }
}

export const blockCondition: Compiler<Condition> = (args) => {
  const positionFor = placeOf(args, 1)
  const test = blockTestOf(args, 2)
  return (source) => Number(test(source.dimension, positionFor(source)))
}

export const blocksCondition: Compiler<Condition> = (args) => {
  const blocks = args.world.part(Blocks)
  const regionFor = regionOf(args, 1, 2)
  const cornerFor = placeOf(args, 3)
  const isMasked = args.hasLiteral('masked')
  return (source) => {
    const { dimension } = source
    const region = regionFor(source)
    const corner = cornerFor(source)
    const compared = positionsIn(region, MOST_COMPARED).filter(
      (position) => !isMasked || blocks.get(dimension, position).id !== AIR.id,
    )
    const isSame = compared.every((position) => {
      const there = shifted(position, region, corner)
      return (
        isSameState(blocks.get(dimension, position), blocks.get(dimension, there)) &&
        holdTheSame(blocks, dimension, position, there)
      )
    })
    return isSame ? compared.length || PASSES_WITH_ZERO : 0
  }
}
