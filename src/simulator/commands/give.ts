// `give`, `clear`, `enchant` and `recipe`.
import type { ResourceId } from '../../game/resourceId'
import type { Action, Compiler } from '../engine/args'
import { handOver } from '../items/drop'
import { enchantmentRule } from '../items/enchantmentRules'
import { changeEnchantments, enchantmentsOf } from '../items/enchantments'
import { INVENTORY_SLOTS, slotsInRange, stackIn } from '../items/inventory'
import { entitySlots } from '../items/slots'
import { copyStack, maxStackSize, nameOfStack, stackOf } from '../items/stack'
import { inWholeStacks } from '../loot/table'
import { fail } from '../outcome'
import { itemTestOf } from '../predicates/item'
import { entitiesOf, playersOf } from '../selectors'
import { Player } from '../world/entity'
import type { Source } from '../world/source'
import type { World } from '../world/world'
import { winningFile } from '../../pack/libraries'

function named(players: readonly Player[]): string {
  return players.length === 1 ? (players[0]?.name ?? '') : `${players.length} players`
}

export const give: Compiler<Action> = (args) => {
  const { world } = args
  const targets = playersOf(args, 'targets')
  const stack = stackOf(
    world,
    args.of('itemStack', 'item'),
    args.has('count') ? args.number('count') : 1,
  )
  return (source) => {
    const players = targets(source)
    const most = maxStackSize(world, stack) * 100
    if (stack.count > most) fail(`Can't give more than ${most} of ${nameOfStack(world, stack)}`)
    for (const player of players) {
      for (const each of inWholeStacks(world, [stack])) handOver(world, player, each)
    }
    world.feedback(() => `Gave ${stack.count} [${nameOfStack(world, stack)}] to ${named(players)}`)
    return players.length
  }
}

const CLEARED_SLOTS = [
  ...INVENTORY_SLOTS,
  'armor.body',
  'saddle',
  ...slotsInRange('player.crafting.*'),
  'player.cursor',
]

function self({ entity }: Source): Player[] {
  return entity instanceof Player ? [entity] : fail('A player is required to run this command here')
}

export const clear: Compiler<Action> = (args) => {
  const { world } = args
  const targets = args.has('targets') ? playersOf(args, 'targets') : self
  const isWanted = args.has('item')
    ? itemTestOf(world, args.of('itemPredicate', 'item'))
    : () => true
  const most = args.has('maxCount') ? args.number('maxCount') : Infinity
  return (source) => {
    const players = targets(source)
    // Every test comes first, so that one which is not simulated leaves nothing half cleared.
    const found = players.map((player) => ({
      player,
      slots: CLEARED_SLOTS.flatMap((key) => {
        const stack = player.slots.get(key)
        return stack && isWanted(stack) ? [{ key, stack }] : []
      }),
    }))
    let total = 0
    for (const { player, slots } of found) {
      let left = most
      for (const { key, stack } of slots) {
        const taken = Math.min(left, stack.count)
        total += most === 0 ? stack.count : taken
        left -= taken
        if (taken === stack.count) player.slots.delete(key)
        else if (taken > 0) player.slots.set(key, copyStack(stack, stack.count - taken))
      }
      if (most > 0 && slots.length > 0) world.emit('slotsChanged', player)
    }
    if (total === 0) fail(`No items were found on ${named(players)}`)
    world.feedback(() =>
      most === 0
        ? `Found ${total} matching item(s) on ${named(players)}`
        : `Removed ${total} item(s) from ${named(players)}`,
    )
    return total
  }
}

export const enchant: Compiler<Action> = (args) => {
  const { world } = args
  const targets = entitiesOf(args, 'targets')
  const { id } = args.of('id', 'enchantment')
  const level = args.has('level') ? args.number('level') : 1
  return (source) => {
    const entities = targets(source)
    const rule = enchantmentRule(world, id)
    if (level > rule.maxLevel)
      fail(
        `${level} is higher than the maximum level of ${rule.maxLevel} supported by that enchantment`,
      )
    const clashes = (other: ResourceId): boolean =>
      other === id || rule.excludes(other) || enchantmentRule(world, other).excludes(id)
    const enchanted = entities.filter((entity) => {
      const held = stackIn(entity, 'weapon.mainhand')
      if (!held || !rule.suits(held.id) || [...enchantmentsOf(world, held).keys()].some(clashes))
        return false
      const stack = copyStack(held)
      changeEnchantments(world, stack, (levels) => levels.set(id, level))
      return entitySlots(world, entity)('weapon.mainhand')[0]?.set(stack)
    })
    if (enchanted.length === 0)
      fail(
        'Nothing changed. Targets either have no item in their hands or the enchantment could not be applied',
      )
    world.feedback(
      () =>
        `Applied enchantment ${world.game.nameOf('enchantment', id)} to ${enchanted.length} item(s)`,
    )
    return enchanted.length
  }
}

function recipeExists({ game, data }: World, id: ResourceId): boolean {
  return winningFile(data.pack, 'recipe', id)
    ? data.resource('recipe', id) !== undefined
    : game.registry('recipe')?.ids.has(id) === true
}

export const recipe: Compiler<Action> = (args) => {
  const { world } = args
  const targets = playersOf(args, 'targets')
  const isGiving = args.word(1) === 'give'
  const only = args.has('recipe') ? args.of('id', 'recipe').id : undefined
  return (source) => {
    const players = targets(source)
    const all = only
      ? [only]
      : new Set([...(world.game.registry('recipe')?.ids ?? []), ...world.data.ids('recipe')])
    const ids = [...all].filter((id) => recipeExists(world, id))
    if (only && ids.length === 0) fail(`Unknown recipe: ${only}`)
    let changed = 0
    for (const player of players) {
      for (const id of ids.filter((each) => player.recipes.has(each) !== isGiving)) {
        changed++
        player.recipes[isGiving ? 'add' : 'delete'](id)
        if (isGiving) world.emit('recipeUnlocked', player, id)
      }
    }
    if (changed === 0)
      fail(isGiving ? 'No new recipes were learned' : 'No recipes could be forgotten')
    world.feedback(
      () =>
        `${isGiving ? 'Unlocked' : 'Took'} ${ids.length} recipe(s) ${isGiving ? 'for' : 'from'} ${named(players)}`,
    )
    return changed
  }
}
