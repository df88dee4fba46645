// One way to read and write a slot, whatever holds it.
import { shortId, type ResourceId } from '../../game/resourceId'
import { notSimulated } from '../outcome'
import { Blocks } from '../world/blocks'
import type { Entity, ItemStack } from '../world/entity'
import type { Vec3 } from '../world/geometry'
import type { World } from '../world/world'
import { compoundIn } from './enchantments'
import { containerIndex, slotKey, slotsInRange } from './inventory'
import { copyStack, isEmpty } from './stack'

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
        get: () => entity.slots.get(key),
        set(stack) {
          if (!accepts(key, stack)) return false
          put(entity.slots, key, stack)
          world.emit('slotsChanged', entity)
          return true
        },
      }))
}

/** Undefined where the block is no container. */
export function blockSlots(world: World, dimension: ResourceId, at: Vec3): SlotHolder | undefined {
  const blocks = world.part(Blocks)
  const { id, entity } = blocks.get(dimension, blocks.inside(dimension, at))
  if (entity?.data.has('LootTable')) notSimulated('a container that fills from its loot table')
  if (id === 'minecraft:jukebox' || id === 'minecraft:decorated_pot')
    notSimulated(`the slot of a ${shortId(id)}`)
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
