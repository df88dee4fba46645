import type { ResourceId } from '../../game/resourceId'
import { compoundOf, numberTag } from '../nbt/tag'
import type { ItemStack, Player } from '../world/entity'
import type { Vec3 } from '../world/geometry'
import { spawn } from '../world/lifecycle'
import type { World } from '../world/world'
import { giveStack } from './inventory'
import { copyStack, stackNbt } from './stack'

/** Leaves a copy lying as an item entity. */
export function dropStack(
  world: World,
  stack: ItemStack,
  dimension: ResourceId,
  position: Vec3,
  pickupDelay = 10,
): void {
  const nbt = compoundOf({ PickupDelay: numberTag('short', pickupDelay) })
  spawn(world, 'minecraft:item', { dimension, position }, nbt.set('Item', stackNbt(world, stack)))
}

/** What does not fit is dropped. */
export function handOver(world: World, player: Player, stack: ItemStack): void {
  const left = giveStack(world, player, stack)
  if (left > 0) dropStack(world, copyStack(stack, left), player.dimension, player.position)
}
