// Where riders sit. The game puts them there on each tick, and when their vehicle is teleported.
import { shortId } from '../../game/resourceId'
import { numberOf } from '../nbt/tag'
import { notSimulated } from '../outcome'
import type { Entity } from './entity'
import { isDisplay } from './entityTypes'
import type { Vec3 } from './geometry'

/** Riders that were put at their vehicle's own position for want of a better one, with that vehicle. */
const guessed = new WeakMap<Entity, Entity>()

function isPoint({ type, data }: Entity): boolean {
  if (type === 'minecraft:armor_stand') return data.has('Marker')
  return type === 'minecraft:marker' || isDisplay(type)
}

/** Above the vehicle's position. */
function seatHeight(vehicle: Entity): number | undefined {
  if (isPoint(vehicle)) return 0
  if (vehicle.type === 'minecraft:interaction') return numberOf(vehicle.data.get('height')) ?? 1
  return vehicle.type === 'minecraft:area_effect_cloud' ? 0.5 : undefined
}

/** How far the rider's position lies below the seat. */
function sinking(rider: Entity): number | undefined {
  if (rider.type === 'minecraft:player') return 0.6
  return isPoint(rider) || rider.type === 'minecraft:interaction' ? 0 : undefined
}

export function isSeatUnknown(entity: Entity): boolean {
  return entity.vehicle !== undefined && guessed.get(entity) === entity.vehicle
}

/** An entity's position, for a pack that asks. */
export function knownPosition(entity: Entity): Vec3 {
  const { type, vehicle, position } = entity
  return vehicle && isSeatUnknown(entity)
    ? notSimulated(`where ${shortId(type)} sits on ${shortId(vehicle.type)}`)
    : position
}

/** No seat is further than this from its vehicle's position. */
const FURTHEST_SEAT = 6

/** Reports a rider whose unknown seat could put it on either side of a limit, `gap` blocks off. */
export function checkSeatBeyond(entity: Entity, gap: number): void {
  if (Math.abs(gap) <= FURTHEST_SEAT) knownPosition(entity)
}

/** All who ride it, however high. */
export function seatRiders(lowest: Entity): void {
  const vehicles = [lowest]
  for (const vehicle of vehicles) {
    const [x, y, z] = vehicle.position
    const height = isSeatUnknown(vehicle) ? undefined : seatHeight(vehicle)
    for (const rider of vehicle.passengers) {
      const depth = sinking(rider)
      const isKnown = height !== undefined && depth !== undefined
      rider.position = [x, isKnown ? y + height - depth : y, z]
      if (isKnown) guessed.delete(rider)
      else guessed.set(rider, vehicle)
      vehicles.push(rider)
    }
  }
}

export function seatEveryRider(entities: Iterable<Entity>): void {
  for (const entity of entities)
    if (!entity.vehicle && entity.passengers.length > 0) seatRiders(entity)
}
