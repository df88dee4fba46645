// What an entity wears and holds: lists and single keys before 1.21.5, and from then on maps by slot.
import type { ValueSite } from '../../rules'
import { isMatched, isMerged } from '../../sites'
import {
  booleanOf,
  itemsOf,
  List,
  numberOf,
  Scalar,
  Struct,
  structOf,
  toValue,
  type Value,
} from '../../value/tree'

const ARMOR = ['feet', 'legs', 'chest', 'head']
const HANDS = ['mainhand', 'offhand']

interface OldKey {
  readonly key: string
  readonly map: 'equipment' | 'drop_chances'
  /** A key with several slots is a list. */
  readonly slots: readonly string[]
}

export const OLD_KEYS: readonly OldKey[] = [
  { key: 'ArmorItems', map: 'equipment', slots: ARMOR },
  { key: 'HandItems', map: 'equipment', slots: HANDS },
  { key: 'body_armor_item', map: 'equipment', slots: ['body'] },
  { key: 'SaddleItem', map: 'equipment', slots: ['saddle'] },
  { key: 'ArmorDropChances', map: 'drop_chances', slots: ARMOR },
  { key: 'HandDropChances', map: 'drop_chances', slots: HANDS },
  { key: 'body_armor_drop_chance', map: 'drop_chances', slots: ['body'] },
]

/** By their numbers in a player's `Inventory`. */
export const PLAYER_SLOTS: ReadonlyMap<number, string> = new Map([
  ...ARMOR.map((slot, index) => [100 + index, slot] as const),
  [-106, 'offhand'],
])

const USUAL_CHANCE = 0.085

function isEmpty(value: Value): boolean {
  return value instanceof Struct && value.members.length === 0
}

/** `after` is the key whose place a new map takes. */
function put(entity: Struct, map: string, slot: string, value: Value, after: string): void {
  if (!entity.has(map)) entity.set(map, {}, after)
  const slots = structOf(entity.get(map))
  if (slots && !slots.has(slot)) slots.set(slot, value)
}

export function equipmentUp(site: ValueSite, entity: Struct): void {
  for (const { key, map, slots } of OLD_KEYS) {
    const old = entity.get(key)
    if (!old) continue
    const isList = slots.length > 1
    if (isList && (isMatched(site) || !(old instanceof List))) {
      site.note(
        `"${key}" became "${map}" in 1.21.5, and it is not sure which slots this means. Name them, as in ${map}:{${slots[0]}:…}.`,
      )
      continue
    }
    const values = isList ? itemsOf(old) : [old]
    for (const [index, slot] of slots.entries()) {
      const value = values[index]
      if (value && !isEmpty(value)) put(entity, map, slot, value, key)
    }
    const emptied = slots.filter((_, index) => isEmpty(values[index] ?? new Struct([])))
    if (map === 'equipment' && isMerged(site) && emptied.length > 0)
      site.note(
        `Merging "${key}" emptied ${emptied.join(', ')}, which merging "equipment" does not. Use /item replace with air if that matters.`,
      )
    entity.take(key)
  }
  const isSaddled = booleanOf(entity.get('Saddle'))
  if (isSaddled) {
    put(entity, 'equipment', 'saddle', toValue({ id: 'minecraft:saddle' }), 'Saddle')
    entity.take('Saddle')
  } else if (entity.has('Saddle') && (isMatched(site) || isMerged(site) || isSaddled === undefined))
    site.note(
      '"Saddle" became the item in equipment.saddle in 1.21.5. Test or change that instead.',
    )
  const inventory = entity.get('Inventory')
  if (!(inventory instanceof List) || inventory.members.length === 0) return
  inventory.members = inventory.members.filter(({ value }) => {
    const slot = PLAYER_SLOTS.get(numberOf(structOf(value)?.get('Slot')) ?? 0)
    if (!slot) return true
    structOf(value)?.take('Slot')
    put(entity, 'equipment', slot, value, 'Inventory')
    return false
  })
  if (inventory.members.length === 0) entity.take('Inventory')
}

export function equipmentDown(site: ValueSite, entity: Struct): void {
  for (const { key, map, slots } of OLD_KEYS) {
    const given = structOf(entity.get(map))
    // Pigs and striders had a flag in place of the item.
    if (!given || key === 'SaddleItem' || !slots.some((slot) => given.has(slot))) continue
    const isPart = isMerged(site) && !slots.every((slot) => given.has(slot))
    if (slots.length > 1 && (isMatched(site) || isPart)) continue
    const absent = map === 'equipment' ? {} : new Scalar(USUAL_CHANCE, undefined, 'float')
    const values = slots.map((slot) => {
      const value = given.take(slot)
      const chance = numberOf(value)
      const isFloat = value instanceof Scalar && value.tag === 'float'
      return chance === undefined || isFloat
        ? (value ?? absent)
        : new Scalar(chance, undefined, 'float')
    })
    entity.set(key, slots.length > 1 ? values : values[0], map)
  }
  for (const map of ['equipment', 'drop_chances']) {
    const left = entity.get(map)
    if (left && isEmpty(left)) entity.take(map)
    else if (left)
      site.note(
        `Before 1.21.5 there is no "${map}", and this has no sure equivalent. Mobs have whole lists such as ArmorItems and HandItems, a saddle is SaddleItem or Saddle, and players have Inventory.`,
      )
  }
}
