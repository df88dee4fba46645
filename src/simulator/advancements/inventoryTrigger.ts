import { atLeast } from '../../game/versions'
import { copyStack, emptyStack, isEmpty, isSameItem, maxStackSize } from '../items/stack'
import { INVENTORY_SLOTS } from '../items/inventory'
import { listOf } from '../loot/reading'
import { mismatchOfItem } from '../predicates/item'
import { firstMismatch, mismatchOfFields, mismatchOfRange, unless } from '../predicates/mismatch'
import type { ItemStack, Player } from '../world/entity'
import type { World } from '../world/world'
import type { Tests } from './conditions'
import { Triggers } from './triggers'

/** Fires `inventory_changed` once for each slot that is not as it was last seen. */
export class InventoryWatch {
  readonly #seen = new WeakMap<Player, Map<string, ItemStack>>()

  constructor(private readonly world: World) {}

  look(player: Player): void {
    const seen = this.#seen.get(player) ?? new Map<string, ItemStack>()
    this.#seen.set(player, seen)
    if (seen.size + player.slots.size === 0) return
    for (const slot of INVENTORY_SLOTS) {
      const [before, now] = [seen.get(slot), player.slots.get(slot)]
      if (before && now ? before.count === now.count && isSameItem(before, now) : before === now)
        continue
      if (now) seen.set(slot, copyStack(now))
      else seen.delete(slot)
      this.world
        .part(Triggers)
        .fire(player, 'inventory_changed', testsOf(this.world, player, now ?? emptyStack()))
    }
  }
}

function testsOf(world: World, player: Player, changed: ItemStack): Tests {
  const held = INVENTORY_SLOTS.flatMap((slot) => player.slots.get(slot) ?? [])
  return {
    slots: (node) =>
      mismatchOfFields(node, (key, range) => {
        const what = `the number of ${key} slots`
        if (key === 'occupied') return mismatchOfRange(range, held.length, what)
        if (key === 'empty') return mismatchOfRange(range, slotCount(world) - held.length, what)
        if (key !== 'full') return undefined
        return mismatchOfRange(
          range,
          held.filter((stack) => stack.count >= maxStackSize(world, stack)).length,
          what,
        )
      }),
    items: (node) => {
      const wanted = listOf(node)
      const [only] = wanted
      // A single test is put only to the stack that changed.
      if (only && wanted.length === 1)
        return isEmpty(changed)
          ? { node, reason: 'the slot that changed is now empty' }
          : mismatchOfItem(world, only, changed)
      return firstMismatch(wanted, (each) =>
        unless(
          held.some((stack) => !mismatchOfItem(world, each, stack)),
          each,
          'no item in the inventory matches this one',
        ),
      )
    },
  }
}

/** From 1.21.5 the inventory also has a body and a saddle slot. */
function slotCount(world: World): number {
  return INVENTORY_SLOTS.length + (atLeast(world.game.version, '1.21.5') ? 2 : 0)
}
