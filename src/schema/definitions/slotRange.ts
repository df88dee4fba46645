import { idAsWords } from '../../game/resourceId'
import type { VersionSpan } from '../../game/versions'
import { named, oneOf } from '../build'
import type { EnumValue, Schema } from '../schema'

function numbered(prefix: string, noun: string, count: number, span?: VersionSpan): EnumValue[] {
  return [
    { value: `${prefix}.*`, label: `${noun}: any slot`, ...span },
    ...Array.from({ length: count }, (_, index) => ({
      value: `${prefix}.${index}`,
      label: `${noun}: slot ${index}`,
      ...span,
    })),
  ]
}

/** One inventory slot, or with `*` any of a group. */
export const slotRange: Schema = named(
  'slotRange',
  oneOf(
    { value: 'weapon.*', label: 'Either hand' },
    { value: 'weapon.mainhand', label: 'Main hand' },
    { value: 'weapon.offhand', label: 'Off hand' },
    { value: 'weapon', label: 'Weapon (main hand)' },
    { value: 'armor.*', label: 'Armor: any slot' },
    ...['head', 'chest', 'legs', 'feet', 'body'].map((part) => ({
      value: `armor.${part}`,
      label: `Armor: ${idAsWords(part).toLowerCase()}`,
    })),
    { value: 'contents', label: 'The item of a frame, display or dropped item' },
    { value: 'player.cursor', label: 'Held by the mouse pointer' },
    { value: 'horse.saddle', label: 'Saddle', until: '1.21.4' },
    { value: 'saddle', label: 'Saddle', since: '1.21.5' },
    { value: 'horse.chest', label: 'The chest that an animal carries' },
    ...numbered('hotbar', 'Hotbar', 9),
    ...numbered('inventory', 'Inventory above the hotbar', 27),
    ...numbered('container', 'Container or whole inventory', 54),
    ...numbered('enderchest', 'Ender chest', 27),
    ...numbered('player.crafting', 'Crafting grid', 4),
    ...numbered('horse', 'Pack animal', 15),
    ...numbered('villager', 'Mob inventory', 8, { until: '1.21.11' }),
    ...numbered('mob.inventory', 'Mob inventory', 8, { since: '26.1' }),
  ),
)
