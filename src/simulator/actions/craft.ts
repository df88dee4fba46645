import { shortId, toResourceId, type ResourceId } from '../../game/resourceId'
import { readGrid } from '../../recipe/grid'
import { childOf, stringAt, type ValueNode } from '../../syntax/value'
import { unlockRecipe } from '../advancements/award'
import { recipeTests } from '../advancements/conditions'
import { addStatistic } from '../advancements/statistics'
import { Triggers } from '../advancements/triggers'
import { handOver } from '../items/drop'
import { applyPatch, hasComponents, plainStack } from '../items/stack'
import { listOf, numberAt } from '../loot/reading'
import { fail, notSimulated } from '../outcome'
import { mismatchOfItem } from '../predicates/item'
import { firstMismatch, unless } from '../predicates/mismatch'
import type { ItemStack, Player } from '../world/entity'
import type { World } from '../world/world'

/** The result of any other type depends on the very items that go in. */
const FIXED =
  /^(crafting_shaped|crafting_shapeless|smelting|blasting|smoking|campfire_cooking|stonecutting|smithing_transform)$/

/** The ingredients are supplied, and do not come from the inventory. */
export function craft(world: World, player: Player, name: ResourceId): void {
  const id = toResourceId(name)
  const recipe =
    world.data.resource('recipe', id) ?? fail(`The recipe ${id} is missing or did not load`)
  const stack = resultOf(world, recipe)
  handOver(world, player, stack)
  // A campfire drops its result, and nobody is taken to have made it.
  if (shortId(stringAt(recipe, 'type') ?? '') === 'campfire_cooking') return
  addStatistic(world, player, 'crafted', stack.id, stack.count)
  world.part(Triggers).fire(player, 'recipe_crafted', {
    ...recipeTests(world, 'recipe_id', id),
    ingredients: (node) => {
      const left = ingredientsOf(world, recipe)
      return firstMismatch(listOf(node), (wanted) => {
        const index = left.findIndex((each) => !mismatchOfItem(world, wanted, each))
        return unless(
          index >= 0 && left.splice(index, 1).length > 0,
          wanted,
          'no ingredient matches this one',
        )
      })
    },
  })
  unlockRecipe(world, player, id)
}

function resultOf(world: World, recipe: ValueNode): ItemStack {
  const type = shortId(stringAt(recipe, 'type') ?? '')
  const result = childOf(recipe, 'result')
  const item = stringAt(result) ?? stringAt(result, hasComponents(world) ? 'id' : 'item')
  if (!FIXED.test(type) || item === undefined) return notSimulated(`the result of a ${type} recipe`)
  const count = numberAt(hasComponents(world) || type !== 'stonecutting' ? result : recipe, 'count')
  const stack = plainStack(world, toResourceId(item), Math.trunc(count ?? 1))
  if (hasComponents(world)) applyPatch(world, stack, childOf(result, 'components'))
  return stack
}

/** The first choice for each slot, as a plain item. */
function ingredientsOf(world: World, recipe: ValueNode): ItemStack[] {
  const grid =
    readGrid(recipe, world.game.version) ?? notSimulated('the ingredients of this type of recipe')
  return grid.slots.flatMap(([choice]) => {
    const [id] = choice?.startsWith('#')
      ? (world.data.tag('item', choice.slice(1)) ?? [])
      : [choice]
    return id ? plainStack(world, id) : []
  })
}
