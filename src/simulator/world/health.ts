import { shortId } from '../../game/resourceId'
import { clamp } from '../math/clamp'
import { numberOf, numberTag } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { Attributes } from './attributes'
import type { Entity } from './entity'
import { isLiving } from './entityTypes'
import type { World } from './world'

export function isAlive(entity: Entity): boolean {
  return !entity.isRemoved && (numberOf(entity.data.get('Health')) !== 0 || !isLiving(entity.type))
}

export function healthOf(entity: Entity): number {
  return (
    numberOf(entity.data.get('Health')) ?? notSimulated(`the health of ${shortId(entity.type)}`)
  )
}

export function absorptionOf(entity: Entity): number {
  return numberOf(entity.data.get('AbsorptionAmount')) ?? 0
}

export function maxHealthOf(world: World, entity: Entity): number {
  return Math.fround(world.part(Attributes).valueWithoutItems(entity, 'max_health'))
}

/** Kept between 0 and its maximum, where that is known. Reaching 0 this way is not yet a death. */
export function setHealth(world: World, entity: Entity, health: number): void {
  const isKnown = world.part(Attributes).knownBase(entity, 'max_health') !== undefined
  const most = isKnown ? maxHealthOf(world, entity) : Infinity
  entity.data.set('Health', numberTag('float', clamp(health, 0, most)))
}

export function heal(world: World, entity: Entity, amount: number): void {
  if (isAlive(entity)) setHealth(world, entity, healthOf(entity) + amount)
}
