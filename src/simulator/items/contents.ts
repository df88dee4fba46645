// The stacks inside a stack.
import { shortId } from '../../game/resourceId'
import { compoundIn, compoundOf, itemsOf, numberOf, numberTag, type Tag } from '../nbt/tag'
import type { ItemStack } from '../world/entity'
import type { World } from '../world/world'
import { componentOf, isEmpty, setComponent, stackFromNbt, stackNbt } from './stack'

/** By slot. A container may have gaps. */
export type Contents = (ItemStack | undefined)[]

export function contentsIn(world: World, component: Tag | undefined): Contents {
  const contents: Contents = []
  for (const [index, entry] of (itemsOf(component) ?? []).map(compoundIn).entries())
    contents[numberOf(entry.get('slot')) ?? index] = stackFromNbt(world, entry.get('item') ?? entry)
  return [...contents]
}

export function contentsOf(world: World, stack: ItemStack, component: string): Contents {
  return contentsIn(world, componentOf(world, stack, component))
}

export function setContents(
  world: World,
  stack: ItemStack,
  component: string,
  contents: Contents,
): void {
  const entries = contents.flatMap((held, slot) => {
    if (!held || isEmpty(held)) return []
    const item = stackNbt(world, held)
    return [
      shortId(component) === 'container'
        ? compoundOf({ slot: numberTag('int', slot), item })
        : item,
    ]
  })
  setComponent(world, stack, component, entries)
}
