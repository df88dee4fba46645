// One way to read and write a slot, whatever holds it.
import { shortId, type ResourceId } from '../../game/resourceId'
import { compoundIn } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { Blocks } from '../world/blocks'
import type { Entity, ItemStack } from '../world/entity'
import type { Vec3 } from '../world/geometry'
import type { World } from '../world/world'
import { containerIndex, slotKey, slotsInRange, stackAtKey } from './inventory'
import { copyStack, isEmpty, stackFromNbt, stackNbt } from './stack'

export interface Slot {
  get(): ItemStack | undefined
  /** Puts a copy in. False where the slot refuses it. */
  set(stack: ItemStack): boolean
}

/** Gives those that it has of the slots in a range such as `hotbar.*`. */
export type SlotHolder = (range: string) => Slot[]

function put(slots: Map<string, ItemStack>, key: string, stack: ItemStack): true {
  if (isEmpty(stack)) slots.delete(key)
  else slots.set(key, copyStack(stack))
  return true
}

/** The head and the hands take anything, but these take only what is worn there. */
const WORN = new Map([
  ['armor.chest', /_chestplate$|^elytra$/],
  ['armor.legs', /_leggings$/],
  ['armor.feet', /_boots$/],
  ['armor.body', /_armor$|(?<!moss)_carpet$|_harness$/],
  ['saddle', /^saddle$/],
])

function accepts(key: string, stack: ItemStack): boolean {
  const worn = WORN.get(key)
  if (!worn || isEmpty(stack)) return true
  const id = 'minecraft:equippable'
  if (!stack.components.has(id)) return worn.test(shortId(stack.id))
  return compoundIn(stack.components.get(id)).get('slot') === key.replace('armor.', '')
}

export function entitySlots(world: World, entity: Entity): SlotHolder {
  return (range) =>
    slotsInRange(range)
      .flatMap((name) => slotKey(entity, name) ?? [])
      .map((key) => ({
        get: () => stackAtKey(entity, key),
        set(stack) {
          if (!accepts(key, stack)) return false
          put(entity.slots, key, stack)
          world.emit('slotsChanged', entity)
          return true
        },
      }))
}

/** These keep one stack, under this key of their NBT. */
const ONE_SLOT = new Map([
  ['minecraft:decorated_pot', 'item'],
  ['minecraft:jukebox', 'RecordItem'],
])

/** Undefined where the block is no container. */
export function blockSlots(world: World, dimension: ResourceId, at: Vec3): SlotHolder | undefined {
  const blocks = world.part(Blocks)
  const { id, entity } = blocks.get(dimension, blocks.inside(dimension, at))
  if (entity?.data.has('LootTable')) notSimulated('a container that fills from its loot table')
  const key = ONE_SLOT.get(id)
  if (entity && key) {
    const only: Slot = {
      get: () => stackFromNbt(world, entity.data.get(key)),
      set(stack) {
        if (isEmpty(stack)) entity.data.delete(key)
        else entity.data.set(key, stackNbt(world, stack))
        if (key === 'RecordItem')
          blocks.set(dimension, at, id, { has_record: String(!isEmpty(stack)) })
        return true
      },
    }
    return (range) =>
      slotsInRange(range).flatMap((name) => (containerIndex(name) === 0 ? [only] : []))
  }
  const container = blocks.container(dimension, at)
  if (!container) return undefined
  const { size, slots } = container
  return (range) =>
    slotsInRange(range)
      .map((name) => containerIndex(name) ?? size)
      .filter((index) => index < size)
      .map((index) => ({
        get: () => slots.get(`container.${index}`),
        set: (stack) => put(slots, `container.${index}`, stack),
      }))
}
