// There is no physics, so where the game would move an entity, its place is no longer known.
import { shortId } from '../../game/resourceId'
import { itemsOf, numberOf } from '../nbt/tag'
import { Blocks, isAir } from '../world/blocks'
import { Player, type Entity } from '../world/entity'
import { blockAt } from '../world/geometry'
import type { World } from '../world/world'

const FIXED =
  /^(marker|interaction|painting|area_effect_cloud|leash_knot|end_crystal|shulker)$|_display$|item_frame$/

/** It has speed, or nothing under it. */
export function wouldMove(world: World, entity: Entity): boolean {
  const { type, data, position, dimension, vehicle } = entity
  const isSet = (key: string): boolean => Boolean(numberOf(data.get(key)))
  if (vehicle || FIXED.test(shortId(type)) || isSet('NoAI') || isSet('Marker')) return false
  if (entity instanceof Player && entity.gameMode === 'spectator') return false
  if (isSet('NoGravity') && type === 'minecraft:armor_stand') return false
  if (itemsOf(data.get('Motion'))?.some((axis) => numberOf(axis))) return true
  const under = blockAt([position[0], position[1] - 0.001, position[2]])
  return !isSet('NoGravity') && isAir(world.part(Blocks).get(dimension, under))
}
