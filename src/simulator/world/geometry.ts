export type Vec3 = readonly [x: number, y: number, z: number]
/** In degrees, each a 32-bit float. */
export type Rotation = readonly [yaw: number, pitch: number]

export function blockAt([x, y, z]: Vec3): Vec3 {
  return [Math.floor(x), Math.floor(y), Math.floor(z)]
}

export function centreOf([x, y, z]: Vec3): Vec3 {
  return [x + 0.5, y + 0.5, z + 0.5]
}

/** The middle of a block's floor. */
export function standingIn([x, y, z]: Vec3): Vec3 {
  return [x + 0.5, y, z + 0.5]
}

export function distanceSquared(a: Vec3, b: Vec3): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2
}

export function mapAxes(valueOf: (axis: 0 | 1 | 2) => number): Vec3 {
  return [valueOf(0), valueOf(1), valueOf(2)]
}

export interface Box {
  readonly min: Vec3
  readonly max: Vec3
}

export function boxBetween(a: Vec3, b: Vec3): Box {
  return {
    min: mapAxes((axis) => Math.min(a[axis], b[axis])),
    max: mapAxes((axis) => Math.max(a[axis], b[axis])),
  }
}

/** Boxes that only touch do not. */
export function overlaps(a: Box, b: Box): boolean {
  return ([0, 1, 2] as const).every(
    (axis) => a.min[axis] < b.max[axis] && a.max[axis] > b.min[axis],
  )
}
