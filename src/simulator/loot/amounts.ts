// Loot functions that decide which item it is, and how many.
import { shortId, type ResourceId } from '../../game/resourceId'
import { childOf } from '../../syntax/value'
import { enchantmentsOf } from '../items/enchantments'
import { emptyStack, hasComponents, maxStackSize } from '../items/stack'
import { clamp } from '../math/clamp'
import { attackerLevel } from '../predicates/conditions'
import { intIn, type Change, type LootFunctions } from './change'
import { successes } from './numbers'
import { booleanAt, idAt, numberAt } from './reading'

function addForEachLevel(
  { world, context, numbers, node, stack }: Change,
  enchantment: ResourceId,
): void {
  const level = attackerLevel(world, context, enchantment)
  if (level === 0) return
  stack.count += Math.round(level * numbers.float(childOf(node, 'count')))
  stack.count = Math.min(stack.count, numberAt(node, 'limit') || Infinity)
}

export const AMOUNTS: LootFunctions = {
  set_count(change) {
    const { world, node, stack } = change
    const count = (booleanAt(node, 'add') ? stack.count : 0) + intIn(change, 'count')
    stack.count = hasComponents(world) ? count : clamp(count, 0, maxStackSize(world, stack))
  },
  limit_count({ numbers, node, stack }) {
    stack.count = clamp(stack.count, ...numbers.limits('int', childOf(node, 'limit')))
  },
  apply_bonus({ world, context, node, stack }) {
    if (!context.tool) return
    const level = enchantmentsOf(world, context.tool).get(idAt(node, 'enchantment')) ?? 0
    const parameter = (key: string): number => numberAt(childOf(node, 'parameters'), key) ?? 0
    const formula = shortId(idAt(node, 'formula'))
    if (formula === 'ore_drops') stack.count *= Math.max(1, world.random.int(0, level + 1))
    else if (formula === 'uniform_bonus_count')
      stack.count += world.random.int(0, Math.max(0, level * parameter('bonusMultiplier')))
    else stack.count += successes(world, level + parameter('extra'), parameter('probability'))
  },
  looting_enchant: (change) => addForEachLevel(change, 'minecraft:looting'),
  enchanted_count_increase: (change) => addForEachLevel(change, idAt(change.node, 'enchantment')),
  // Nothing explodes here, and without an explosion nothing is lost.
  explosion_decay: ({ stack }) => stack,
  set_item: ({ node, stack }) => ({ ...stack, id: idAt(node, 'item') }),
  discard: emptyStack,
}
