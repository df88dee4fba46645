import { shortId, type ResourceId } from '../../game/resourceId'
import type { Action, Compiler } from '../engine/args'
import { tagOf, type Compound } from '../nbt/tag'
import { fail, outcomeUnknown } from '../outcome'
import { positionOf } from '../positions'
import { entitiesOf, entityOf, selectorOrSelf } from '../selectors'
import type { Entity } from '../world/entity'
import { nameOf } from '../world/entityName'
import { MOST_TAGS } from '../world/entityNbt'
import { blockAt, type Vec3 } from '../world/geometry'
import * as lifecycle from '../world/lifecycle'
import type { Source } from '../world/source'
import type { World } from '../world/world'
import { listed } from './wording'

const REACH = [30_000_000, 20_000_000, 30_000_000]

export function checkReachable(position: Vec3): void {
  const isInside = blockAt(position).every(
    (at, axis) => at >= -(REACH[axis] ?? 0) && at < (REACH[axis] ?? 0),
  )
  if (!isInside) fail('That position is too far out')
}

export function described(world: World, entities: readonly Entity[]): string {
  const [first] = entities
  return first && entities.length === 1 ? nameOf(world, first) : `${entities.length} entities`
}

export function summonAt(
  world: World,
  type: ResourceId,
  place: Pick<Source, 'position' | 'dimension'>,
  nbt?: Compound,
): Entity {
  if (/^(player|fishing_bobber)$/.test(shortId(type))) fail(`A ${shortId(type)} cannot be summoned`)
  checkReachable(place.position)
  return lifecycle.spawn(world, type, place, nbt)
}

export const summon: Compiler<Action> = (args) => {
  const { world } = args
  const { id } = args.of('id', 1)
  const positionFor = args.has(2) ? positionOf(args, 2) : undefined
  const nbt = args.has(3) ? tagOf(args.of('data', 3).root) : undefined
  return (source) => {
    const place = {
      dimension: source.dimension,
      position: positionFor?.(source) ?? source.position,
    }
    const entity = summonAt(world, id, place, nbt instanceof Map ? nbt : undefined)
    world.feedback(() => `Summoned ${nameOf(world, entity)}`)
    return 1
  }
}

export const kill: Compiler<Action> = (args) => {
  const { world } = args
  // Clearing away drops that are not known leaves nothing in doubt but the count.
  const doubts: string[] = []
  const select = selectorOrSelf(args, 1, ({ what }, isSure) => {
    doubts.push(what)
    return isSure
  })
  return (source) => {
    doubts.length = 0
    const entities = select(source)
    const [doubt] = doubts
    for (const entity of entities) lifecycle.kill(world, entity)
    if (entities.length === 0 && doubt === undefined) fail('No entity was found')
    world.feedback(() => `Killed ${described(world, entities)}`)
    return doubt === undefined ? entities.length : outcomeUnknown(doubt)
  }
}

export const tag: Compiler<Action> = (args) => {
  const { world } = args
  const select = entitiesOf(args, 1)
  if (args.word(2) === 'list')
    return (source) =>
      listed(world, 'Tags', [...new Set(select(source).flatMap(({ tags }) => [...tags]))])
  const name = args.string(3)
  const isAdding = args.word(2) === 'add'
  const change = ({ tags }: Entity): boolean =>
    isAdding
      ? !tags.has(name) && tags.size < MOST_TAGS && tags.add(name).has(name)
      : tags.delete(name)
  return (source) => {
    const changed = select(source).filter(change)
    if (changed.length === 0)
      fail(isAdding ? 'They have that tag already, or too many' : 'They do not have that tag')
    world.feedback(
      () => `${isAdding ? 'Added' : 'Removed'} the tag ${name} for ${described(world, changed)}`,
    )
    return changed.length
  }
}

export const ride: Compiler<Action> = (args) => {
  const { world } = args
  const riderFor = entityOf(args, 1)
  const vehicleFor = args.has(3) ? entityOf(args, 3) : undefined
  return (source) => {
    const rider = riderFor(source)
    const vehicle = vehicleFor?.(source)
    if (vehicle) {
      if (rider.vehicle) fail('It is riding something already')
      if (/^(player|marker)$/.test(shortId(vehicle.type)))
        fail(`A ${shortId(vehicle.type)} cannot be ridden`)
      if (lifecycle.withRiders(rider).includes(vehicle))
        fail('Nothing can ride itself or its own passengers')
      if (rider.dimension !== vehicle.dimension) fail('They are in different dimensions')
      lifecycle.mount(world, rider, vehicle)
    } else if (rider.vehicle) lifecycle.dismount(rider)
    else fail('It is not riding anything')
    world.feedback(() => `${nameOf(world, rider)} ${vehicle ? 'started' : 'stopped'} riding`)
    return 1
  }
}
