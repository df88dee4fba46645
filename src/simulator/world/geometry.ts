export type Vec3 = readonly [x: number, y: number, z: number]
/** In degrees, each a 32-bit float. */
export type Rotation = readonly [yaw: number, pitch: number]

export function blockAt([x, y, z]: Vec3): Vec3 {
  return [Math.floor(x), Math.floor(y), Math.floor(z)]
}

export function distanceSquared(a: Vec3, b: Vec3): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2
}
