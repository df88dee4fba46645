import type { ResourceId } from '../../game/resourceId'
import type { ItemFields } from '../../mcfunction/writing/itemStack'
import type { JsonValue } from '../../syntax/value'
import { enchantmentsOf } from '../items/enchantments'
import { formatTag } from '../nbt/format'
import { itemsOf, type Tag } from '../nbt/tag'
import { textInTag } from '../text/names'
import type { Effect, ItemStack, Player } from '../world/entity'
import type { World } from '../world/world'

export interface ItemView extends ItemFields {
  readonly count: number
}

export interface InventoryView {
  /** `written` is as for `give`. */
  readonly slots: ReadonlyMap<string, ItemView & { readonly written: string }>
  readonly gameMode: string
  readonly effects: readonly (Effect & { readonly id: ResourceId })[]
}

export function itemViewOf(world: World, stack: ItemStack): ItemView {
  const { id, count, components, tag } = stack
  const display = tag?.get('display')
  const read = (component: string, oldKey: string): Tag | undefined =>
    display instanceof Map ? display.get(oldKey) : components.get(`minecraft:${component}`)
  const textOf = (text: Tag | undefined): JsonValue | undefined =>
    text === undefined ? undefined : textInTag(world, text)
  const itemName = textOf(components.get('minecraft:item_name'))
  const levels = enchantmentsOf(world, stack, id === 'minecraft:enchanted_book')
  return {
    item: id,
    count,
    name:
      textOf(read('custom_name', 'Name')) ??
      (itemName ? { text: '', italic: false, extra: [itemName] } : ''),
    lore: itemsOf(read('lore', 'Lore'))?.map((line) => textOf(line) ?? '') ?? [],
    enchantments: Array.from(levels, ([enchantment, level]) => ({ id: enchantment, level })),
  }
}

function written({ game: { version } }: World, { id, components, tag }: ItemStack): string {
  if (tag) return id + formatTag(tag, version)
  const terms = Array.from(components, ([key, value]) =>
    value === undefined ? `!${key}` : `${key}=${formatTag(value, version)}`,
  )
  return terms.length > 0 ? `${id}[${terms.join(',')}]` : id
}

export function inventoryOf(world: World, { slots, gameMode, effects }: Player): InventoryView {
  return {
    slots: new Map(
      Array.from(slots, ([slot, stack]) => [
        slot,
        { ...itemViewOf(world, stack), written: written(world, stack) },
      ]),
    ),
    gameMode,
    effects: Array.from(effects, ([id, effect]) => ({ id, ...effect })),
  }
}
