import { toResourceId, type ResourceId } from '../../game/resourceId'
import { winningFile } from '../../pack/libraries'
import { numberOf, tagOf, type Compound, type Tag } from '../nbt/tag'
import { fail, notSimulated } from '../outcome'
import type { World } from './world'

interface DimensionType {
  readonly height: readonly [bottom: number, top: number]
  readonly scale: number
}

/** Each of the game's dimensions has the id of its type. */
const VANILLA: Readonly<Record<ResourceId, DimensionType | undefined>> = {
  'minecraft:overworld': { height: [-64, 320], scale: 1 },
  'minecraft:the_nether': { height: [0, 256], scale: 8 },
  'minecraft:the_end': { height: [0, 256], scale: 1 },
}

const TYPES = new WeakMap<World['data'], Map<ResourceId, DimensionType>>()

function ownResource({ data }: World, kind: string, id: ResourceId): Compound | undefined {
  const root = winningFile(data.pack, kind, id) && data.resource(kind, id)
  const tag = root && tagOf(root)
  return tag instanceof Map ? tag : undefined
}

function readType(world: World, dimension: ResourceId): DimensionType {
  const written: Tag =
    ownResource(world, 'dimension', dimension)?.get('type') ??
    (VANILLA[dimension] ? dimension : fail(`Unknown dimension ${dimension}`))
  const id = typeof written === 'string' ? toResourceId(written) : ''
  const type = written instanceof Map ? written : ownResource(world, 'dimension_type', id)
  if (!type) return VANILLA[id.replace(/_caves$/, '')] ?? notSimulated(`the dimension type ${id}`)
  const read = (key: string): number => numberOf(type.get(key)) ?? 0
  return {
    height: [read('min_y'), read('min_y') + read('height')],
    scale: read('coordinate_scale'),
  }
}

/** Fails for a dimension that does not exist. */
export function dimensionType(world: World, dimension: ResourceId): DimensionType {
  const types = TYPES.get(world.data) ?? new Map<ResourceId, DimensionType>()
  const type = types.get(dimension) ?? readType(world, dimension)
  TYPES.set(world.data, types.set(dimension, type))
  return type
}

/** The top is just above the highest block. */
export function heightOf(world: World, dimension: ResourceId): DimensionType['height'] {
  return dimensionType(world, dimension).height
}
