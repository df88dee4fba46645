// The tests that several triggers share.
import { atLeast } from '../../game/versions'
import type { ValueNode } from '../../syntax/value'
import { contextOf, type LootContext } from '../loot/context'
import { mismatchOfEntityConditions } from '../predicates/conditions'
import { mismatchOfItem } from '../predicates/item'
import { mismatchOfId, type Verdict } from '../predicates/mismatch'
import type { Entity, ItemStack, Player } from '../world/entity'
import { sourceAt } from '../world/source'
import type { World } from '../world/world'

export type Test = (node: ValueNode) => Verdict

/** By the key in a criterion's `conditions`. `player` is always tested, and other keys are ignored. */
export type Tests = Readonly<Record<string, Test>>

export function contextAt(player: Player): LootContext {
  return contextOf(sourceAt(player))
}

export function entityTest(world: World, player: Player, entity: Entity | undefined): Test {
  const context = contextAt(player)
  return (node) => mismatchOfEntityConditions(world, node, entity, context)
}

export function itemTest(world: World, stack: ItemStack | undefined): Test {
  return (node) => mismatchOfItem(world, node, stack)
}

export function idTest(world: World, registry: string, id: string, what: string): Test {
  return (node) => mismatchOfId(world, node, registry, id, what)
}

/** `oldKey` is the trigger's own, until all take `recipes` in 26.3. */
export function recipeTests(world: World, oldKey: 'recipe' | 'recipe_id', id: string): Tests {
  const key = atLeast(world.game.version, '26.3') ? 'recipes' : oldKey
  return { [key]: idTest(world, 'recipe', id, 'the recipe') }
}
