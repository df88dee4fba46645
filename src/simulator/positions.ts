// Coordinates and angles as the game resolves them: positions in doubles, rotations in floats.
import type { Coordinate } from '../mcfunction/command'
import type { Args } from './engine/args'
import { arcTangent, sineAndCosine, wrapDegrees } from './math/trigonometry'
import type { Entity } from './world/entity'
import { blockAt, mapAxes, type Rotation, type Vec3 } from './world/geometry'
import { eyeHeightOf } from './world/hitbox'
import type { Source } from './world/source'
import type { World } from './world/world'

const float = Math.fround
/** The game divides 180 by π in floats. */
const DEGREES = float(180 / float(Math.PI))

export function resolveAxis(axis: Coordinate | undefined, from: number): number {
  return (axis?.value ?? 0) + (axis?.prefix === '' ? 0 : from)
}

export function positionOf(args: Args, key: string | number): (source: Source) => Vec3 {
  const { axes } = args.of('coordinates', key)
  if (axes[0]?.prefix === '^') {
    const offset = mapAxes((axis) => axes[axis]?.value ?? 0)
    return (source) => localPosition(args.world, source, offset)
  }
  const centred = axes.map((axis, index) =>
    axis.prefix === '' && axis.isWhole && index !== 1 ? { ...axis, value: axis.value + 0.5 } : axis,
  )
  return ({ position }) => mapAxes((axis) => resolveAxis(centred[axis], position[axis]))
}

export function blockPositionOf(args: Args, key: string | number): (source: Source) => Vec3 {
  const position = positionOf(args, key)
  return (source) => blockAt(position(source))
}

export function rotationOf(args: Args, key: string | number): (source: Source) => Rotation {
  const [yaw, pitch] = args.of('coordinates', key).axes
  return ({ rotation }) => [
    float(resolveAxis(yaw, rotation[0])),
    float(resolveAxis(pitch, rotation[1])),
  ]
}

/** A position raised to an entity's eyes, where the anchor is `eyes`. */
export function anchored(
  world: World,
  position: Vec3,
  entity: Entity | undefined,
  anchor: string,
): Vec3 {
  if (!entity || anchor !== 'eyes') return position
  return [position[0], position[1] + eyeHeightOf(world, entity), position[2]]
}

function localPosition(world: World, source: Source, [toLeft, toUp, toFront]: Vec3): Vec3 {
  const { version } = world.game
  const [yaw, pitch] = source.rotation
  const [south, east] = sineAndCosine(float(yaw + 90), version)
  const raisedBy = (degrees: number): Vec3 => {
    const [rise, run] = sineAndCosine(degrees, version)
    return [float(east * run), rise, float(south * run)]
  }
  const front = raisedBy(-pitch)
  const up = raisedBy(float(90 - pitch))
  const left: Vec3 = [
    front[2] * up[1] - front[1] * up[2],
    front[0] * up[2] - front[2] * up[0],
    front[1] * up[0] - front[0] * up[1],
  ]
  const from = anchored(world, source.position, source.entity, source.anchor)
  return mapAxes(
    (axis) => from[axis] + (front[axis] * toFront + up[axis] * toUp + left[axis] * toLeft),
  )
}

export function rotationToward(from: Vec3, to: Vec3): Rotation {
  const [x, y, z] = mapAxes((axis) => to[axis] - from[axis])
  return [
    wrapDegrees(float(arcTangent(z, x) * DEGREES) - 90),
    wrapDegrees(-(arcTangent(y, Math.sqrt(x * x + z * z)) * DEGREES)),
  ]
}
