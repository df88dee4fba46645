// Item stacks: NBT in 1.20.4, and components from 1.20.5.
import { shortId, toResourceId, type ResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import type { ItemStackValue } from '../../mcfunction/command'
import type { ValueNode } from '../../syntax/value'
import {
  compoundOf,
  copyCompound,
  copyOf,
  isEqual,
  numberOf,
  numberTag,
  tagOf,
  type Compound,
  type Tag,
} from '../nbt/tag'
import { notSimulated } from '../outcome'
import type { ItemStack } from '../world/entity'
import type { World } from '../world/world'
import { canonicalComponent, nodeOfTag } from './canonical'
import { defaultComponent, durabilityOf, UNKNOWN } from './defaults'

export const AIR = 'minecraft:air'

export function hasComponents(world: World): boolean {
  return atLeast(world.game.version, '1.20.6')
}

export function plainStack(world: World, id: ResourceId, count = 1): ItemStack {
  const stack: ItemStack = { id, count, components: new Map() }
  if (!hasComponents(world) && durabilityOf(id))
    stack.tag = compoundOf({ Damage: numberTag('int', 0) })
  return stack
}

/** What an empty slot holds, to a test. */
export function emptyStack(): ItemStack {
  return { id: AIR, count: 0, components: new Map() }
}

export function isEmpty({ id, count }: ItemStack): boolean {
  return id === AIR || count <= 0
}

export function copyStack(stack: ItemStack, count = stack.count): ItemStack {
  // A component's value is replaced whole and never changed in place, so copies share it.
  const copy: ItemStack = { id: stack.id, count, components: new Map(stack.components) }
  if (stack.tag) copy.tag = copyCompound(stack.tag)
  return copy
}

export function stackOf(
  world: World,
  { item, components, nbt }: ItemStackValue,
  count: number,
): ItemStack {
  const stack = plainStack(world, item.id, count)
  if (nbt) addOldNbt(stack, tagOf(nbt))
  for (const { component, value } of components) writeComponent(world, stack, component.id, value)
  return stack
}

function addOldNbt(stack: ItemStack, nbt: Tag | undefined): void {
  if (nbt instanceof Map) stack.tag = new Map([...(stack.tag ?? []), ...copyCompound(nbt)])
}

/** Sets a component from any spelling of its value. Undefined takes it away. */
function writeComponent(
  world: World,
  stack: ItemStack,
  name: string,
  value: ValueNode | undefined,
): void {
  const id = toResourceId(name)
  const tag = value && canonicalComponent(world.game, id, value)
  if (isEqualToDefault(world, stack, id, tag)) stack.components.delete(id)
  else stack.components.set(id, tag)
}

function isEqualToDefault(
  world: World,
  stack: ItemStack,
  id: ResourceId,
  tag: Tag | undefined,
): boolean {
  const usual = defaultComponent(world.game, stack.id, id)
  return usual !== UNKNOWN && isEqual(usual, tag)
}

export function setComponent(
  world: World,
  stack: ItemStack,
  name: string,
  value: Tag | undefined,
): void {
  writeComponent(world, stack, name, value === undefined ? undefined : nodeOfTag(value))
}

/** A map of components, in which `!id` takes one away. */
export function applyPatch(world: World, stack: ItemStack, patch: ValueNode | undefined): void {
  for (const { key, value } of patch?.type === 'object' ? patch.entries : []) {
    const isRemoval = key.value.startsWith('!')
    writeComponent(world, stack, key.value.slice(Number(isRemoval)), isRemoval ? undefined : value)
  }
}

/** Its own value or its item's default. Do not change it in place. */
export function componentOf(world: World, stack: ItemStack, name: string): Tag | undefined {
  if (isEmpty(stack)) return undefined
  const id = toResourceId(name)
  if (stack.components.has(id)) return stack.components.get(id)
  const usual = defaultComponent(world.game, stack.id, id)
  return usual === UNKNOWN
    ? notSimulated(`the default ${shortId(id)} component of ${shortId(stack.id)}`)
    : usual
}

export function maxStackSize(world: World, stack: ItemStack): number {
  const id = 'minecraft:max_stack_size'
  if (stack.components.has(id)) return numberOf(stack.components.get(id)) ?? 1
  return world.game.maxStackSize(stack.id) ?? notSimulated(`the stack size of ${shortId(stack.id)}`)
}

/** Whether they could share a slot. */
export function isSameItem(a: ItemStack, b: ItemStack): boolean {
  if (a.id !== b.id || a.components.size !== b.components.size || !isEqual(a.tag, b.tag))
    return false
  return [...a.components].every(
    ([id, value]) => b.components.has(id) && isEqual(value, b.components.get(id)),
  )
}

/** As the game saves it, without a `Slot`. */
export function stackNbt(world: World, { id, count, components, tag }: ItemStack): Compound {
  if (!hasComponents(world))
    return compoundOf({ id, Count: numberTag('byte', count), tag: tag && copyCompound(tag) })
  const patch: Compound = new Map()
  for (const [key, value] of components) {
    if (value === undefined) patch.set(`!${key}`, new Map())
    else patch.set(key, copyOf(value))
  }
  return compoundOf({
    id,
    count: numberTag('int', count),
    components: patch.size > 0 ? patch : undefined,
  })
}

/** Undefined for an empty stack, or an item that the game lacks. */
export function stackFromNbt(world: World, nbt: Tag | undefined): ItemStack | undefined {
  const name = nbt instanceof Map ? nbt.get('id') : undefined
  if (!(nbt instanceof Map) || typeof name !== 'string') return undefined
  const id = toResourceId(name)
  const items = world.game.registry('item')
  if (items?.exact && !items.ids.has(id)) return undefined
  const stack = plainStack(world, id)
  if (hasComponents(world)) {
    const count = Math.trunc(numberOf(nbt.get('count')) ?? 1)
    stack.count = count >= 1 && count <= 99 ? count : 1
    const patch = nbt.get('components')
    if (patch) applyPatch(world, stack, nodeOfTag(patch))
  } else {
    stack.count = numberTag('byte', numberOf(nbt.get('Count')) ?? 0).value
    addOldNbt(stack, nbt.get('tag'))
  }
  return isEmpty(stack) ? undefined : stack
}

export function nameOfStack(world: World, stack: ItemStack): string {
  return world.game.nameOf('item', stack.id)
}
