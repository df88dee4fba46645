// The game's own approximations. Packs compute sines and angles with them, so their errors are kept.
import { atLeast, type GameVersion } from '../../game/versions'

const float = Math.fround
const STEPS = 65_536
const STEPS_PER_RADIAN = STEPS / (2 * Math.PI)

function sineAt(step: number): number {
  return float(Math.sin(((step & (STEPS - 1)) * Math.PI * 2) / STEPS))
}

/** Looked up among 65,536 steps of a turn. `round` is the precision in which the step is found. */
export function tableSineAndCosine(
  radians: number,
  round: (value: number) => number = Number,
): [number, number] {
  const steps = round(radians * round(STEPS_PER_RADIAN))
  return [sineAt(steps), sineAt(round(steps + STEPS / 4))]
}

/** The step is found in floats until 1.21.11. */
export function sineAndCosine(degrees: number, version: GameVersion): [number, number] {
  const radians = float(degrees * float(Math.PI / 180))
  return tableSineAndCosine(radians, atLeast(version, '1.21.11') ? Number : float)
}

const BITS = new DataView(new ArrayBuffer(8))

/** A guess from the number's bits, and one step of Newton's method: off by up to 0.2%. */
function roughInverseRoot(value: number): number {
  BITS.setFloat64(0, value)
  BITS.setBigInt64(0, 0x5f_e6_eb_50_c7_b5_37_aan - (BITS.getBigInt64(0) >> 1n))
  const guess = BITS.getFloat64(0)
  return guess * (1.5 - 0.5 * value * guess * guess)
}

/** Adding this and taking it away rounds to a 256th. */
const COARSE = 2 ** 44

/** Folds into the first octant, takes the nearest of 257 known angles, and corrects by a series. */
export function arcTangent(y: number, x: number): number {
  const scale = roughInverseRoot(x * x + y * y)
  const sine = Math.min(Math.abs(x), Math.abs(y)) * scale
  const cosine = Math.max(Math.abs(x), Math.abs(y)) * scale
  const knownSine = COARSE + sine - COARSE
  const known = Math.asin(knownSine)
  const rest = sine * Math.cos(known) - cosine * knownSine
  const inOctant = known + (6 + rest * rest) * rest * (1 / 6)
  const inQuadrant = Math.abs(y) > Math.abs(x) ? Math.PI / 2 - inOctant : inOctant
  const inHalf = x < 0 ? Math.PI - inQuadrant : inQuadrant
  return y < 0 ? -inHalf : inHalf
}

/** From -180 up to, but never, 180, as a float. */
export function wrapDegrees(degrees: number): number {
  const turned = float(degrees) % 360
  return float(turned >= 180 ? turned - 360 : turned < -180 ? turned + 360 : turned)
}
