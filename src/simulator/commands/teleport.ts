import { atLeast } from '../../game/versions'
import type { Action, Args, Compiler } from '../engine/args'
import { clamp } from '../math/clamp'
import { wrapDegrees } from '../math/trigonometry'
import { itemsOf, numberOf, numberTag } from '../nbt/tag'
import { anchored, positionOf, rotationOf, rotationToward } from '../positions'
import { entitiesOf, entityOf } from '../selectors'
import { Player, type Entity } from '../world/entity'
import { setRotation } from '../world/entityNbt'
import { mapAxes, type Rotation, type Vec3 } from '../world/geometry'
import * as lifecycle from '../world/lifecycle'
import { knownPosition, seatRiders } from '../world/seats'
import type { Source } from '../world/source'
import type { World } from '../world/world'
import { checkReachable, described } from './entities'

const float = Math.fround

function relativeAxes(args: Args, key: string): boolean[] {
  return args.has(key) ? args.of('coordinates', key).axes.map(({ prefix }) => prefix !== '') : []
}

/** For `facing`. An entity that is faced is looked up before anything moves, and placed after. */
function turnerOf(args: Args): ((source: Source) => (entity: Entity) => void) | undefined {
  const { world } = args
  if (!args.hasLiteral('facing')) return undefined
  const targetFor = args.has('facingEntity')
    ? entityOf(args, 'facingEntity')
    : positionOf(args, 'facingLocation')
  const anchor = args.has('facingAnchor') ? args.string('facingAnchor') : 'feet'
  return (source) => {
    const target = targetFor(source)
    return (entity) => {
      const to =
        'position' in target ? anchored(world, knownPosition(target), target, anchor) : target
      setRotation(
        world,
        entity,
        rotationToward(anchored(world, knownPosition(entity), entity, source.anchor), to),
      )
    }
  }
}

function stop(world: World, { data }: Entity, keepsSpeed: readonly boolean[]): void {
  const motion = itemsOf(data.get('Motion')) ?? []
  const isKept = (axis: number): boolean => axis !== 1 && (keepsSpeed[axis] ?? false)
  const keepsAll = !atLeast(world.game.version, '1.21.3')
  const speed = mapAxes((axis) =>
    isKept(axis) || (keepsAll && axis !== 1) ? (numberOf(motion[axis]) ?? 0) : 0,
  )
  data.set(
    'Motion',
    speed.map((each) => numberTag('double', each)),
  )
  data.set('OnGround', numberTag('byte', 1))
}

export const teleport: Compiler<Action> = (args) => {
  const { world } = args
  const select = entitiesOf(args, 'targets')
  const destinationFor = args.has('destination') ? entityOf(args, 'destination') : undefined
  const positionFor = destinationFor ? undefined : positionOf(args, 'location')
  const rotationFor = args.has('rotation') ? rotationOf(args, 'rotation') : undefined
  const turnerFor = turnerOf(args)
  const isRelative = relativeAxes(args, 'location')
  const isTurnRelative =
    rotationFor || destinationFor ? relativeAxes(args, 'rotation') : [true, true]
  // From 1.21.2 a relative part goes as a difference from the entity's own, so a yaw can pass 180.
  const byDifference = atLeast(world.game.version, '1.21.3')
  return (source) => {
    const entities = select(source)
    const destination = destinationFor?.(source)
    const { dimension } = destination ?? source
    const to: Vec3 =
      positionFor?.(source) ?? (destination && knownPosition(destination)) ?? source.position
    const angles = rotationFor?.(source) ?? destination?.rotation
    const turn = turnerFor?.(source)
    checkReachable(to)
    for (const entity of entities) {
      const { position: from, rotation: old } = entity
      const isNear = byDifference && entity.dimension === dimension
      const position = mapAxes((axis) =>
        isNear && isRelative[axis] ? to[axis] - from[axis] + from[axis] : to[axis],
      )
      const angle = (axis: 0 | 1): number => {
        const wanted = (angles ?? old)[axis]
        return byDifference && isTurnRelative[axis]
          ? float(old[axis] + wrapDegrees(wanted - old[axis]))
          : wrapDegrees(wanted)
      }
      const rotation: Rotation = [angle(0), clamp(angle(1), -90, 90)]
      lifecycle.teleport(world, entity, { position, dimension, rotation })
      seatRiders(entity)
      turn?.(entity)
      if (!(entity instanceof Player)) stop(world, entity, isRelative)
    }
    world.feedback(() => `Teleported ${described(world, entities)} to ${to.join(', ')}`)
    return entities.length
  }
}

export const rotate: Compiler<Action> = (args) => {
  const { world } = args
  const select = entityOf(args, 1)
  const turnerFor = turnerOf(args)
  const rotationFor = turnerFor ? undefined : rotationOf(args, 'rotation')
  return (source) => {
    const entity = select(source)
    if (rotationFor) setRotation(world, entity, rotationFor(source))
    turnerFor?.(source)(entity)
    world.feedback(() => `Rotated ${described(world, [entity])}`)
    return 1
  }
}
