// What is known to change in kinds of file that have no schema, and so are listed and not converted.
import type { GameVersion } from '../game/versions'
import type { Move } from './rules'

const CHANGES: readonly (readonly [kinds: string, newer: GameVersion, change: string])[] = [
  [
    'enchantment',
    '1.21.3',
    'In 1.21.2 the effect damage_item became change_item_damage, and attributes lost "generic." and "player.".',
  ],
  [
    'enchantment villager_trade',
    '26.2',
    'In 26.2 an entity predicate’s "type" became "entity_type", and "type_specific" got its kind in its key.',
  ],
  [
    'enchantment villager_trade trade_set',
    '26.3',
    'In 26.3 conditions, loot functions and number providers were rewritten.',
  ],
]

export function formatChanges(kind: string, moves: readonly Move[]): string[] {
  const crossed = moves.map(({ newer }) => newer)
  return CHANGES.filter(
    ([kinds, newer]) => kinds.split(' ').includes(kind) && crossed.includes(newer),
  ).map(([, , change]) => change)
}
