// What lies under a player's crosshair.
import { sineAndCosine } from '../math/trigonometry'
import { notSimulated } from '../outcome'
import { Blocks, isAir } from '../world/blocks'
import { Player, type Entity } from '../world/entity'
import { blockAt, distanceSquared, mapAxes, type Box, type Vec3 } from '../world/geometry'
import { eyeHeightOf, hitboxOf } from '../world/hitbox'
import type { World } from '../world/world'

const REACH = 100
/** An entity that stands further off than the reach may still have a hitbox within it. */
const MARGIN = 32

function eyesOf(world: World, entity: Entity): Vec3 {
  const [x, y, z] = entity.position
  return [x, y + eyeHeightOf(world, entity), z]
}

/** How many times `step` from `from` the box is entered. Infinity for a miss, or from inside. */
function entryOf({ min, max }: Box, from: Vec3, step: Vec3): number {
  let [enters, leaves] = [-Infinity, Infinity]
  for (const axis of [0, 1, 2] as const) {
    if (step[axis] === 0) {
      if (from[axis] < min[axis] || from[axis] > max[axis]) return Infinity
      continue
    }
    const times = [min, max].map((corner) => (corner[axis] - from[axis]) / step[axis])
    enters = Math.max(enters, Math.min(...times))
    leaves = Math.min(leaves, Math.max(...times))
  }
  return enters > 0 && enters <= leaves ? enters : Infinity
}

/** The nearest entity whose hitbox the player's view enters, whatever blocks lie between. */
export function entityInView(world: World, player: Player): Entity | undefined {
  const eyes = eyesOf(world, player)
  const [yawSine, yawCosine] = sineAndCosine(-player.rotation[0], world.game.version)
  const [pitchSine, pitchCosine] = sineAndCosine(player.rotation[1], world.game.version)
  const view: Vec3 = [yawSine * pitchCosine, -pitchSine, yawCosine * pitchCosine]
  let nearest: Entity | undefined
  let distance = REACH
  for (const entity of world.entities.values()) {
    if (entity === player || entity.dimension !== player.dimension) continue
    if (entity instanceof Player && entity.gameMode === 'spectator') continue
    if (distanceSquared(entity.position, eyes) > (REACH + MARGIN) ** 2) continue
    const entry = entryOf(hitboxOf(world, entity), eyes, view)
    if (entry < distance) [nearest, distance] = [entity, entry]
  }
  return nearest
}

/** The shapes of blocks are not known, so only a line through air from eyes to eyes is certain. */
export function requireClearSight(world: World, player: Player, entity: Entity): void {
  const [from, to] = [eyesOf(world, player), eyesOf(world, entity)]
  const step = mapAxes((axis) => to[axis] - from[axis])
  const crossings = ([0, 1, 2] as const).flatMap((axis) => {
    const [low, high] = [Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis])]
    const length = Math.max(0, Math.ceil(high) - Math.floor(low) - 1)
    return Array.from(
      { length },
      (_, index) => (Math.floor(low) + index + 1 - from[axis]) / step[axis],
    )
  })
  let last = 0
  for (const time of [...crossings.toSorted((a, b) => a - b), 1]) {
    const middle = (last + time) / 2
    const at = blockAt(mapAxes((axis) => from[axis] + step[axis] * middle))
    if (!isAir(world.part(Blocks).get(player.dimension, at)))
      notSimulated('whether a block is in the way of a player’s view')
    last = time
  }
}
