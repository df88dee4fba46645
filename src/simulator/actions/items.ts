import { shortId } from '../../game/resourceId'
import { itemTest } from '../advancements/conditions'
import { addStatistic } from '../advancements/statistics'
import { Triggers } from '../advancements/triggers'
import { handOver } from '../items/drop'
import { maxStackSize, nameOfStack } from '../items/stack'
import { fail } from '../outcome'
import { asFarAsKnown } from '../world/asFarAsKnown'
import type { ItemStack, Player } from '../world/entity'
import type { World } from '../world/world'
import { checkedCount, stackNamed } from './arguments'
import { digest, nourish, remainderOf, secondsToEat } from './food'
import { chosenStack, hold, spend } from './hand'

/** As for `give`. */
const MOST_STACKS = 100
/** Packs make an item take for ever to eat, so that it can be held and never goes. */
const LONGEST_CLICK_SECONDS = 5
const HELD = /^(bow|crossbow|trident|shield|spyglass|goat_horn|brush|.*_spear)$/
const THROWN =
  /^(snowball|(blue_|brown_)?egg|ender_pearl|ender_eye|experience_bottle|wind_charge|(splash|lingering)_potion)$/
/** A right-click counts as a use, and changes nothing that is simulated. */
const COUNTED = /^(.*_on_a_stick|spyglass|goat_horn|writ(ten|able)_book)$/
const LAUNCHING = /^(bow|crossbow|trident|fishing_rod)$/

export function getItem(
  world: World,
  player: Player,
  item: string,
  count: number | undefined,
): void {
  const stack = stackNamed(world, item)
  stack.count = checkedCount(count, maxStackSize(world, stack) * MOST_STACKS)
  addStatistic(world, player, 'picked_up', stack.id, stack.count)
  handOver(world, player, stack)
}

export function rightClick(world: World, player: Player, item: string | undefined): void {
  const stack = hold(world, player, chosenStack(world, player, item))
  const name = shortId(stack.id)
  const seconds = secondsToEat(world, stack)
  if (seconds !== undefined && seconds <= LONGEST_CLICK_SECONDS)
    return consume(world, player, stack)
  if (seconds !== undefined || HELD.test(name) || stack.components.get('minecraft:blocks_attacks'))
    world.part(Triggers).fire(player, 'using_item', { item: itemTest(world, stack) })
  if (seconds !== undefined) return
  const launches = THROWN.test(name) || LAUNCHING.test(name)
  if (launches || COUNTED.test(name)) addStatistic(world, player, 'used', stack.id)
  if (name === 'crossbow')
    world.part(Triggers).fire(player, 'shot_crossbow', { item: itemTest(world, stack) })
  if (name === 'bucket')
    world.part(Triggers).mayFire(player, 'filled_bucket', 'what a bucket is aimed at')
  if (name === 'ender_eye')
    world.part(Triggers).mayFire(player, 'used_ender_eye', 'where the nearest stronghold is')
  if (THROWN.test(name)) spend(world, player, stack)
  if (launches) world.say({ kind: 'notSimulated', message: `what flies when ${name} is used` })
}

export function eatItem(world: World, player: Player, item: string | undefined): void {
  const stack = chosenStack(world, player, item)
  if (secondsToEat(world, stack) === undefined)
    fail(`${nameOfStack(world, stack)} cannot be eaten or drunk`)
  consume(world, player, hold(world, player, stack))
}

function consume(world: World, player: Player, stack: ItemStack): void {
  const tests = { item: itemTest(world, stack) }
  world.part(Triggers).fire(player, 'using_item', tests)
  addStatistic(world, player, 'used', stack.id)
  world.part(Triggers).fire(player, 'consume_item', tests)
  nourish(player, stack)
  asFarAsKnown(world, () => digest(world, player, stack))
  spend(world, player, stack, remainderOf(world, stack))
}
