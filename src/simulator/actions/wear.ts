// Tools and weapons wearing out.
import { itemTest } from '../advancements/conditions'
import { addStatistic } from '../advancements/statistics'
import { Triggers } from '../advancements/triggers'
import { durabilityOf } from '../items/defaults'
import { enchantmentsOf } from '../items/enchantments'
import { componentOf, copyStack, hasComponents, setComponent } from '../items/stack'
import { numberOf, numberTag } from '../nbt/tag'
import { mismatchOfRange } from '../predicates/mismatch'
import type { Player } from '../world/entity'
import type { World } from '../world/world'
import { inHand } from './hand'

/** Wears the item in hand, which may break. */
export function wear(world: World, player: Player, points: number): void {
  const stack = inHand(player)
  if (!stack || player.gameMode === 'creative') return
  const isNew = hasComponents(world)
  const most = isNew ? numberOf(componentOf(world, stack, 'max_damage')) : durabilityOf(stack.id)
  const isUnbreakable = isNew
    ? componentOf(world, stack, 'unbreakable') !== undefined
    : numberOf(stack.tag?.get('Unbreakable'))
  const old = numberOf(isNew ? componentOf(world, stack, 'damage') : stack.tag?.get('Damage'))
  if (!most || isUnbreakable || (isNew && old === undefined)) return
  const unbreaking = enchantmentsOf(world, stack).get('minecraft:unbreaking') ?? 0
  const lost = Array.from({ length: points }).filter(
    () => unbreaking === 0 || world.random.fraction() < 1 / (unbreaking + 1),
  ).length
  if (lost === 0) return
  const damage = (old ?? 0) + lost
  world.part(Triggers).fire(player, 'item_durability_changed', {
    item: itemTest(world, stack),
    durability: (node) => mismatchOfRange(node, most - damage, 'the durability left'),
    delta: (node) => mismatchOfRange(node, -lost, 'the change in durability'),
  })
  const worn = copyStack(stack)
  if (isNew) setComponent(world, worn, 'damage', numberTag('int', damage))
  else (worn.tag ??= new Map()).set('Damage', numberTag('int', damage))
  const hand = `hotbar.${player.selectedSlot}`
  if (damage < most) player.slots.set(hand, worn)
  else {
    player.slots.delete(hand)
    addStatistic(world, player, 'broken', stack.id)
  }
  world.part(Triggers).explaining(() => world.emit('slotsChanged', player))
}
