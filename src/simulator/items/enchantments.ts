// The enchantments on a stack.
import { toResourceId, type ResourceId } from '../../game/resourceId'
import {
  compoundIn,
  compoundOf,
  itemsOf,
  numberOf,
  numberTag,
  type Compound,
  type Tag,
} from '../nbt/tag'
import type { ItemStack } from '../world/entity'
import type { World } from '../world/world'
import { componentOf, hasComponents, setComponent } from './stack'

export type Levels = Map<ResourceId, number>

export function levelsIn(component: Tag | undefined): Levels {
  const levels = compoundIn(compoundIn(component).get('levels') ?? component)
  return new Map(
    [...levels].filter(([id]) => id.includes(':')).map(([id, level]) => [id, numberOf(level) ?? 0]),
  )
}

/** `isStored` means those in an enchanted book. */
export function enchantmentsOf(
  world: World,
  stack: ItemStack | undefined,
  isStored = false,
): Levels {
  if (!stack) return new Map()
  if (hasComponents(world))
    return levelsIn(componentOf(world, stack, isStored ? 'stored_enchantments' : 'enchantments'))
  const entries = itemsOf(stack.tag?.get(isStored ? 'StoredEnchantments' : 'Enchantments')) ?? []
  return new Map(
    entries.map(compoundIn).flatMap((entry) => {
      const id = entry.get('id')
      return typeof id === 'string'
        ? [[toResourceId(id), numberOf(entry.get('lvl')) ?? 0] as const]
        : []
    }),
  )
}

/** Changes the levels that it has, or that an enchanted book stores. Level 0 takes one away. */
export function changeEnchantments(
  world: World,
  stack: ItemStack,
  change: (levels: Levels) => void,
): void {
  const isStored = stack.id === 'minecraft:enchanted_book'
  const levels = enchantmentsOf(world, stack, isStored)
  change(levels)
  const kept = [...levels]
    .filter(([, level]) => level > 0)
    .map(([id, level]) => [id, Math.min(level, 255)] as const)
  if (hasComponents(world)) {
    const name = isStored ? 'stored_enchantments' : 'enchantments'
    const old = compoundIn(componentOf(world, stack, name))
    const map: Compound = new Map(kept.map(([id, level]) => [id, numberTag('int', level)]))
    return setComponent(
      world,
      stack,
      name,
      old.has('levels') ? new Map([...old, ['levels', map]]) : map,
    )
  }
  const key = isStored ? 'StoredEnchantments' : 'Enchantments'
  const list = kept.map(([id, level]) => compoundOf({ id, lvl: numberTag('short', level) }))
  if (list.length > 0) (stack.tag ??= new Map()).set(key, list)
  else stack.tag?.delete(key)
}
