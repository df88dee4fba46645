// The slots of entities, by every name that commands have for them.
import { shortId } from '../../game/resourceId'
import { notSimulated } from '../outcome'
import { Player, type Entity, type ItemStack } from '../world/entity'
import { isLiving } from '../world/entityTypes'
import type { World } from '../world/world'
import { copyStack, isEmpty, isSameItem, maxStackSize } from './stack'

function numbered(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}.${index}`)
}

/** A player's `container.0` to `container.35`. */
export const MAIN_SLOTS: readonly string[] = [
  ...numbered('hotbar', 9),
  ...numbered('inventory', 27),
]
export const ARMOR_SLOTS: readonly string[] = [
  'armor.feet',
  'armor.legs',
  'armor.chest',
  'armor.head',
]
/** What `clear` and `inventory_changed` look through, in order. */
export const INVENTORY_SLOTS: readonly string[] = [...MAIN_SLOTS, ...ARMOR_SLOTS, 'weapon.offhand']

const GROUPS = new Map<string, readonly string[]>([
  ['weapon.*', ['weapon.mainhand', 'weapon.offhand']],
  ['armor.*', [...ARMOR_SLOTS.toReversed(), 'armor.body']],
  ...Object.entries({
    container: 54,
    hotbar: 9,
    inventory: 27,
    enderchest: 27,
    horse: 15,
    villager: 8,
    'mob.inventory': 8,
    'player.crafting': 4,
  }).map(([prefix, count]) => [`${prefix}.*`, numbered(prefix, count)] as const),
])

/** The single slots of a name such as `hotbar.*`. */
export function slotsInRange(range: string): readonly string[] {
  return GROUPS.get(range) ?? [range]
}

/** The game numbers its slots, and these names share the numbers from 0. */
export function containerIndex(name: string): number | undefined {
  if (name === 'contents') return 0
  const [, group, index] = /^(container|hotbar|inventory)\.(\d+)$/.exec(name) ?? []
  return group ? Number(index) + (group === 'inventory' ? 9 : 0) : undefined
}

const HOLDS_ONE =
  /^(item|item_display|(glow_)?item_frame|arrow|spectral_arrow|trident|fireball|small_fireball|firework_rocket|eye_of_ender|ominous_item_spawner)$/

/** The key in `entity.slots` for a slot's name. Undefined where the entity has no such slot. */
export function slotKey(entity: Entity, name: string): string | undefined {
  const type = shortId(entity.type)
  const isPlayer = entity instanceof Player
  const index = containerIndex(name)
  if (index !== undefined) {
    if (isPlayer) return MAIN_SLOTS[index]
    if (HOLDS_ONE.test(type)) return index === 0 ? 'contents' : undefined
    const size = type === 'hopper_minecart' ? 5 : /chest_(minecart|boat|raft)$/.test(type) ? 27 : 0
    return index < size ? `container.${index}` : undefined
  }
  if (!isLiving(entity.type)) return undefined
  if (name === 'weapon' || name === 'weapon.mainhand')
    return isPlayer ? entity.handSlot : 'weapon.mainhand'
  if (/^(weapon\.|armor\.|saddle$)/.test(name)) return name
  if (/^(enderchest|player)\./.test(name)) return isPlayer ? name : undefined
  if (name === 'horse.saddle')
    return /horse$|^(donkey|mule|camel)$/.test(type) ? 'saddle' : undefined
  if (name.startsWith('horse.'))
    return /^(donkey|mule|(trader_)?llama)$/.test(type) ? name : undefined
  return /^(villager|wandering_trader|piglin|pillager)$/.test(type) ? name : undefined
}

export function stackIn(entity: Entity, name: string): ItemStack | undefined {
  return stackAtKey(entity, slotKey(entity, name) ?? '')
}

/** Slots that the game fills from NBT keys which are not modelled. */
const FILLED_FROM: readonly (readonly [slots: RegExp, keys: readonly string[]])[] = [
  [/^(horse|villager|mob)\./, ['Items', 'Inventory']],
  [/^container\./, ['LootTable']],
  [/^armor\.body$/, ['body_armor_item']],
  [/^saddle$/, ['SaddleItem']],
]

/** For a key that `slotKey` gave. */
export function stackAtKey({ type, slots, data }: Entity, key: string): ItemStack | undefined {
  const stack = slots.get(key)
  if (stack || type === 'minecraft:player') return stack
  const mayBeFilled =
    key === 'contents'
      ? !/item(_display|_frame)?$/.test(type)
      : FILLED_FROM.some(([names, keys]) => names.test(key) && keys.some((each) => data.has(each)))
  return mayBeFilled ? notSimulated(`the slot ${key} of this ${shortId(type)}`) : undefined
}

/** Merges into like stacks and then fills empty slots, each in the order given. Gives how many did not fit. */
function addToSlots(
  world: World,
  slots: Map<string, ItemStack>,
  stack: ItemStack,
  merging: readonly string[],
): number {
  const size = maxStackSize(world, stack)
  let left = stack.count
  for (const key of merging) {
    const held = slots.get(key)
    if (left === 0 || !held || held.count >= size || !isSameItem(held, stack)) continue
    const moved = Math.min(left, size - held.count)
    slots.set(key, copyStack(held, held.count + moved))
    left -= moved
  }
  for (const key of MAIN_SLOTS) {
    if (left === 0 || slots.has(key)) continue
    const moved = Math.min(left, size)
    slots.set(key, copyStack(stack, moved))
    left -= moved
  }
  return left
}

/** Adds a copy as picking it up would. Gives how many did not fit. */
export function giveStack(world: World, player: Player, stack: ItemStack): number {
  if (isEmpty(stack)) return 0
  const merging = [player.handSlot, 'weapon.offhand', ...MAIN_SLOTS]
  const left = addToSlots(world, player.slots, stack, merging)
  if (left < stack.count) world.emit('slotsChanged', player)
  return player.gameMode === 'creative' ? 0 : left
}
