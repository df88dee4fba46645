// Where slots stand in NBT, which changed in 1.21.5.
import { atLeast } from '../../game/versions'
import { ARMOR_SLOTS } from '../items/inventory'
import { stackFromNbt, stackNbt } from '../items/stack'
import { numberOf, numberTag, type Compound, type Tag } from '../nbt/tag'
import { Player, type Entity, type ItemStack } from './entity'
import { isLiving } from './entityTypes'
import type { World } from './world'

type Slots = Map<string, ItemStack>
type Numbered = readonly (readonly [number: number, slot: string])[]

export function numberedSlots(prefix: string, count: number, first = 0): Numbered {
  return Array.from({ length: count }, (_, index) => [first + index, `${prefix}.${index}`])
}

const HANDS = ['weapon.mainhand', 'weapon.offhand']
const EQUIPMENT = [...ARMOR_SLOTS, ...HANDS, 'armor.body', 'saddle']
const INVENTORY = [...numberedSlots('hotbar', 9), ...numberedSlots('inventory', 27, 9)]
const OLD_INVENTORY: Numbered = [
  ...INVENTORY,
  ...ARMOR_SLOTS.map((slot, index) => [100 + index, slot] as const),
  [-106, 'weapon.offhand'],
]
const ENDER_CHEST = numberedSlots('enderchest', 27)
const CARGO = numberedSlots('container', 27)

export const SLOT_KEYS = ['equipment', 'ArmorItems', 'HandItems', 'SelectedItem']

export function slotList(world: World, slots: Slots, numbers: Numbered): Compound[] {
  return numbers.flatMap(([number, slot]) => {
    const stack = slots.get(slot)
    return stack ? [stackNbt(world, stack).set('Slot', numberTag('byte', number))] : []
  })
}

export function loadSlotList(
  world: World,
  slots: Slots,
  numbers: Numbered,
  list: Tag | undefined,
): void {
  const items = Array.isArray(list) ? list.filter((item) => item instanceof Map) : []
  for (const [number, slot] of numbers) {
    const item = items.findLast((each) => (numberOf(each.get('Slot')) ?? 0) === number)
    loadSlot(world, slots, slot, item)
  }
}

function loadSlot(world: World, slots: Slots, slot: string, tag: Tag | undefined): void {
  const stack = tag instanceof Map && tag.size > 0 ? stackFromNbt(world, tag) : undefined
  if (stack) slots.set(slot, stack)
  else slots.delete(slot)
}

/** The key of the one item that it is or shows. */
export function contentsKey({ type }: Entity): string | undefined {
  if (type === 'minecraft:item_display') return 'item'
  return /:item$|item_frame$/.test(type) ? 'Item' : undefined
}

function hasCargo({ type }: Entity): boolean {
  return /chest_(minecart|boat|raft)$|hopper_minecart$/.test(type)
}

function equipmentKey(slot: string): string {
  return slot.slice(slot.indexOf('.') + 1)
}

export function writeSlots(world: World, entity: Entity, nbt: Compound): void {
  const { slots } = entity
  const hasEquipment = atLeast(world.game.version, '1.21.5')
  const write = (into: Compound, key: string | undefined, slot: string): void => {
    const stack = slots.get(slot)
    if (stack && key) into.set(key, stackNbt(world, stack))
  }
  const listOf = (names: readonly string[]): Tag[] =>
    names
      .map((slot) => slots.get(slot))
      .map((stack) => (stack ? stackNbt(world, stack) : new Map()))
  write(nbt, contentsKey(entity), 'contents')
  if (hasCargo(entity)) nbt.set('Items', slotList(world, slots, CARGO))
  if (entity instanceof Player) {
    nbt.set('Inventory', slotList(world, slots, hasEquipment ? INVENTORY : OLD_INVENTORY))
    nbt.set('EnderItems', slotList(world, slots, ENDER_CHEST))
    write(nbt, 'SelectedItem', entity.handSlot)
  } else if (!hasEquipment && isLiving(entity.type))
    nbt.set('ArmorItems', listOf(ARMOR_SLOTS)).set('HandItems', listOf(HANDS))
  if (!hasEquipment) return
  const equipment: Compound = new Map()
  for (const slot of EQUIPMENT) write(equipment, equipmentKey(slot), slot)
  if (equipment.size > 0) nbt.set('equipment', equipment)
}

/** Takes what it reads out of `nbt`. */
export function takeSlots(world: World, entity: Entity, nbt: Compound): void {
  const { slots } = entity
  const take = (key: string): Tag | undefined => {
    const tag = nbt.get(key)
    nbt.delete(key)
    return tag
  }
  const key = contentsKey(entity)
  if (key) loadSlot(world, slots, 'contents', take(key))
  if (hasCargo(entity)) loadSlotList(world, slots, CARGO, take('Items'))
  if (!isLiving(entity.type)) return
  const [equipment, armor, hands] = SLOT_KEYS.map(take)
  const worn = (slot: string): Tag | undefined => {
    if (atLeast(world.game.version, '1.21.5'))
      return equipment instanceof Map ? equipment.get(equipmentKey(slot)) : undefined
    const [names, list] = HANDS.includes(slot) ? [HANDS, hands] : [ARMOR_SLOTS, armor]
    return Array.isArray(list) ? list[names.indexOf(slot)] : undefined
  }
  for (const slot of EQUIPMENT) loadSlot(world, slots, slot, worn(slot))
}
