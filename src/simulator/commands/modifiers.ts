// The clauses of `execute` that change who runs a command, and where.
import { shortId } from '../../game/resourceId'
import type { Args, Compiler, Condition, Modifier, Table } from '../engine/args'
import { notSimulated } from '../outcome'
import { anchored, positionOf, rotationOf, rotationToward } from '../positions'
import { selectorOf } from '../selectors'
import { Blocks, isAir } from '../world/blocks'
import { dimensionType, heightOf } from '../world/dimensions'
import type { Entity } from '../world/entity'
import { blockAt, mapAxes, type Vec3 } from '../world/geometry'
import { relatedTo } from '../world/relations'
import { knownPosition } from '../world/seats'
import type { Source } from '../world/source'
import type { World } from '../world/world'
import { summonAt } from './entities'

function forEach(args: Args, change: (source: Source, entity: Entity) => Source): Modifier {
  const select = selectorOf(args, 'targets')
  return (source) => select(source).map((entity) => change(source, entity))
}

/** Carries a position into another dimension, eight to one for the Nether. */
function inDimension(world: World, source: Source, dimension: string): Source {
  const scale = dimensionType(world, source.dimension).scale / dimensionType(world, dimension).scale
  const [x, y, z] = source.position
  return { ...source, dimension, position: [x * scale, y, z * scale] }
}

const positioned: Compiler<Modifier> = (args) => {
  if (args.word(1) === 'as')
    return forEach(args, (source, entity) => ({ ...source, position: knownPosition(entity) }))
  if (args.word(1) === 'over') return over(args)
  const position = positionOf(args, 1)
  return (source) => ({ ...source, position: position(source), anchor: 'feet' })
}

function over(args: Args): Modifier {
  const { world } = args
  const heightmap = args.string(2)
  // The others need to know which blocks are solid.
  if (heightmap !== 'world_surface') notSimulated(`the heightmap ${heightmap}`)
  return (source) => {
    const { position, dimension } = source
    const [x, , z] = blockAt(position)
    const [bottom, top] = heightOf(world, dimension)
    for (let y = top; y > bottom; y--) {
      if (!isAir(world.part(Blocks).get(dimension, [x, y - 1, z])))
        return { ...source, position: [position[0], y, position[2]] }
    }
    return notSimulated(`the terrain of ${shortId(dimension)}`)
  }
}

export const MODIFIERS: Table<Modifier> = {
  as: (args) => forEach(args, (source, entity) => ({ ...source, entity })),
  at: (args) =>
    forEach(args, (source, entity) => ({
      ...source,
      position: knownPosition(entity),
      rotation: entity.rotation,
      dimension: entity.dimension,
    })),
  positioned,
  rotated(args) {
    if (args.word(1) === 'as')
      return forEach(args, (source, { rotation }) => ({ ...source, rotation }))
    const rotation = rotationOf(args, 1)
    return (source) => ({ ...source, rotation: rotation(source) })
  },
  facing(args) {
    const { world } = args
    const face = (source: Source, target: Vec3): Source => ({
      ...source,
      rotation: rotationToward(
        anchored(world, source.position, source.entity, source.anchor),
        target,
      ),
    })
    if (args.word(1) === 'entity') {
      const anchor = args.string(3)
      return forEach(args, (source, entity) =>
        face(source, anchored(world, knownPosition(entity), entity, anchor)),
      )
    }
    const target = positionOf(args, 1)
    return (source) => face(source, target(source))
  },
  align(args) {
    const axes = args.string(1)
    const rounders = ['x', 'y', 'z'].map((axis) => (axes.includes(axis) ? Math.floor : Number))
    return (source) => ({
      ...source,
      position: mapAxes((axis) => rounders[axis]?.(source.position[axis]) ?? 0),
    })
  },
  anchored(args) {
    const anchor = args.string(1) === 'eyes' ? 'eyes' : 'feet'
    return (source) => ({ ...source, anchor })
  },
  in(args) {
    const { id } = args.of('id', 1)
    return (source) => inDimension(args.world, source, id)
  },
  on(args) {
    const relation = args.word(1) ?? ''
    return (source) =>
      (source.entity ? relatedTo(args.world, source.entity, relation) : [])
        .filter(({ isRemoved }) => !isRemoved)
        .map((entity) => ({ ...source, entity }))
  },
  summon(args) {
    const { id } = args.of('id', 1)
    return (source) => ({ ...source, entity: summonAt(args.world, id, source) })
  },
}

export const entityCondition: Compiler<Condition> = (args) => {
  const select = selectorOf(args, 1)
  return (source) => select(source).length
}

export const dimensionCondition: Compiler<Condition> = (args) => {
  const { id } = args.of('id', 1)
  return ({ dimension }) => {
    dimensionType(args.world, id)
    return Number(dimension === id)
  }
}
