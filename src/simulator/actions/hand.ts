import { InventoryWatch } from '../advancements/inventoryTrigger'
import { Triggers } from '../advancements/triggers'
import { handOver } from '../items/drop'
import { MAIN_SLOTS, stackIn } from '../items/inventory'
import { copyStack, isSameItem } from '../items/stack'
import { fail } from '../outcome'
import type { ItemStack, Player } from '../world/entity'
import type { World } from '../world/world'
import { stackNamed } from './arguments'

export function inHand(player: Player): ItemStack | undefined {
  return stackIn(player, 'weapon.mainhand')
}

/** The item that an action names, or else the one in hand. */
export function chosenStack(world: World, player: Player, item: string | undefined): ItemStack {
  return item ? stackNamed(world, item) : (inHand(player) ?? fail(`${player.name} holds nothing`))
}

/** Swaps it into the hand from the inventory, where it is put first if it is not there. */
export function hold(world: World, player: Player, stack: ItemStack): ItemStack {
  const { slots } = player
  const hand = player.handSlot
  const places = [hand, ...MAIN_SLOTS]
  const holds = (slot: string): boolean => {
    const found = slots.get(slot)
    return found !== undefined && isSameItem(found, stack)
  }
  const from =
    places.find(holds) ?? places.find((slot) => !slots.has(slot)) ?? fail('The inventory is full')
  const [taken, old] = [slots.get(from) ?? stack, slots.get(hand)]
  if (old) slots.set(from, old)
  else slots.delete(from)
  slots.set(hand, taken)
  // Getting ready is not the action, so what it fails to meet needs no explaining.
  world.part(Triggers).explaining(() => world.part(InventoryWatch).look(player))
  return taken
}

/**
 * Takes one from the hand, and gives back what it leaves, such as a bowl. The game runs rewards before
 * that, and they often look at the item, so it waits for those that are queued.
 */
export function spend(world: World, player: Player, stack: ItemStack, remainder?: ItemStack): void {
  const hand = player.handSlot
  const last = world.queued.pop()
  const after = (): void => {
    last?.after?.()
    const held = player.slots.get(hand)
    if (player.gameMode === 'creative' || held?.id !== stack.id) return
    if (held.count > 1) player.slots.set(hand, copyStack(held, held.count - 1))
    else player.slots.delete(hand)
    world.part(Triggers).explaining(() => {
      if (remainder) handOver(world, player, remainder)
      world.emit('slotsChanged', player)
    })
  }
  if (last) world.queued.push({ ...last, after })
  else after()
}
