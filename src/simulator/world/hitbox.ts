import { shortId } from '../../game/resourceId'
import { numberOf } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { Attributes } from './attributes'
import { Player, type Entity } from './entity'
import { entityTypeOf, isLiving, type EntityType } from './entityTypes'
import { blockAt, mapAxes, type Box, type Vec3 } from './geometry'
import { knownPosition } from './seats'
import type { World } from './world'

const float = Math.fround

function unscaledSize(entity: Entity): EntityType | undefined {
  const read = (key: string): number | undefined => numberOf(entity.data.get(key))
  const type = entityTypeOf(entity.type)
  if (entity instanceof Player)
    return entity.isSneaking ? { width: 0.6, height: 1.5, eyes: 1.27 } : type
  switch (shortId(entity.type)) {
    case 'interaction':
      return { width: read('width') ?? 1, height: read('height') ?? 1 }
    case 'area_effect_cloud': {
      const radius = read('Radius')
      return radius === undefined ? undefined : { width: radius * 2, height: 0.5 }
    }
    case 'armor_stand':
      if (read('Marker')) return { width: 0, height: 0 }
      return read('Small') ? { width: 0.25, height: 0.9875, eyes: 0.9875 } : type
    default:
      return read('IsBaby') || (read('Age') ?? 0) < 0 || read('Peek') ? undefined : type
  }
}

function sizeOf(world: World, entity: Entity): { width: number; height: number; eyes: number } {
  const size = unscaledSize(entity) ?? notSimulated(`the size of this ${shortId(entity.type)}`)
  const scale = isLiving(entity.type) ? float(world.part(Attributes).value(entity, 'scale')) : 1
  const scaled = (length: number): number => float(float(length) * scale)
  const eyes = size.eyes ?? float(size.height) * float(0.85)
  return { width: scaled(size.width), height: scaled(size.height), eyes: scaled(eyes) }
}

export function eyeHeightOf(world: World, entity: Entity): number {
  return sizeOf(world, entity).eyes
}

/** By `Facing`: down, up, north, south, west, east. */
const FACING_AXES = [1, 1, 2, 2, 0, 0]

/** Where an item frame hangs in its block, and its box. Undefined for any other entity. */
export function hangingOf({
  type,
  data,
  position,
}: Entity): { centre: Vec3; box: Box } | undefined {
  if (!type.endsWith('item_frame')) return undefined
  const facing = Math.abs(numberOf(data.get('Facing')) ?? 0) % 6
  const block = blockAt(position)
  const isAcross = (axis: number): boolean => axis === FACING_AXES[facing]
  const centre = mapAxes(
    (axis) => block[axis] + (isAcross(axis) ? (facing % 2 ? 1 : 31) / 32 : 0.5),
  )
  const corner = (sign: number): Vec3 =>
    mapAxes((axis) => centre[axis] + sign * (isAcross(axis) ? 1 / 32 : 3 / 8))
  return { centre, box: { min: corner(-1), max: corner(1) } }
}

export function hitboxOf(world: World, entity: Entity): Box {
  const hanging = hangingOf(entity)
  if (hanging) return hanging.box
  const { width, height } = sizeOf(world, entity)
  const [x, y, z] = knownPosition(entity)
  return { min: [x - width / 2, y, z - width / 2], max: [x + width / 2, y + height, z + width / 2] }
}
