// Tools and weapons wearing out.
import { itemTest } from '../advancements/conditions'
import { addStatistic } from '../advancements/statistics'
import { Triggers } from '../advancements/triggers'
import { damageOf, maxDamageOf, setDamage } from '../items/durability'
import { enchantmentsOf } from '../items/enchantments'
import { copyStack } from '../items/stack'
import { mismatchOfRange } from '../predicates/mismatch'
import type { Player } from '../world/entity'
import type { World } from '../world/world'
import { inHand } from './hand'

/** Wears the item in hand, which may break. */
export function wear(world: World, player: Player, points: number): void {
  const stack = inHand(player)
  if (!stack || player.gameMode === 'creative') return
  const [most, old] = [maxDamageOf(world, stack), damageOf(world, stack)]
  if (!most || old === undefined) return
  const unbreaking = enchantmentsOf(world, stack).get('minecraft:unbreaking') ?? 0
  const lost = Array.from({ length: points }).filter(
    () => unbreaking === 0 || world.random.fraction() < 1 / (unbreaking + 1),
  ).length
  if (lost === 0) return
  const damage = old + lost
  world.part(Triggers).fire(player, 'item_durability_changed', {
    item: itemTest(world, stack),
    durability: (node) => mismatchOfRange(node, most - damage, 'the durability left'),
    delta: (node) => mismatchOfRange(node, -lost, 'the change in durability'),
  })
  const worn = copyStack(stack)
  setDamage(world, worn, damage)
  const hand = player.handSlot
  if (damage < most) player.slots.set(hand, worn)
  else {
    player.slots.delete(hand)
    addStatistic(world, player, 'broken', stack.id)
  }
  world.part(Triggers).explaining(() => world.emit('slotsChanged', player))
}
