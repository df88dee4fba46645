// What a block entity would hand on to its item.
import { shortId, toResourceId } from '../../game/resourceId'
import { compoundIn, compoundOf, numberTag, type Tag } from '../nbt/tag'
import { notSimulated } from '../outcome'
import type { Block } from '../world/blocks'
import type { ItemStack } from '../world/entity'
import type { World } from '../world/world'
import { stackNbt } from './stack'

/** In the order of their slots. */
export function stacksInBlock({ entity }: Block): (readonly [slot: number, stack: ItemStack])[] {
  if (entity?.data.has('LootTable')) notSimulated('a container that fills from its loot table')
  return Array.from({ length: entity?.type.size ?? 0 }, (_, slot) => slot).flatMap((slot) => {
    const stack = entity?.slots.get(`container.${slot}`)
    return stack ? [[slot, stack] as const] : []
  })
}

export function componentOfBlock(world: World, block: Block, name: string): Tag | undefined {
  const { entity } = block
  if (!entity) return undefined
  const { data, type } = entity
  if (name === 'custom_name') return data.get('CustomName')
  if (name === 'container' && type.size)
    return stacksInBlock(block).map(([slot, stack]) =>
      compoundOf({ slot: numberTag('int', slot), item: stackNbt(world, stack) }),
    )
  const kept = [...compoundIn(data.get('components'))].find(
    ([id]) => toResourceId(id) === toResourceId(name),
  )
  if (kept) return kept[1]
  const mayHave =
    ['lock', 'Lock', 'LootTable'].some((key) => data.has(key)) || !type.isModelled || !type.size
  return mayHave && name !== 'custom_data'
    ? notSimulated(`the ${name} component of a ${shortId(block.id)}`)
    : undefined
}
