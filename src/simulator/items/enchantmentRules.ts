// Which enchantments go on which items, and with each other.
import { shortId, type ResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { winningFile } from '../../pack/libraries'
import { childOf } from '../../syntax/value'
import { numberAt } from '../loot/reading'
import { notSimulated } from '../outcome'
import { mismatchOfId } from '../predicates/mismatch'
import type { World } from '../world/world'
import { durabilityOf } from './defaults'

export interface EnchantmentRule {
  readonly maxLevel: number
  suits(item: ResourceId): boolean
  excludes(other: ResourceId): boolean
}

const ARMOUR = '_helmet|_chestplate|_leggings|_boots'

/** By how the names of their items end, each with its highest level. `*` is whatever wears out. */
const VANILLA: readonly (readonly [items: string, levels: Readonly<Record<string, number>>])[] = [
  [
    ARMOUR,
    { protection: 4, fire_protection: 4, blast_protection: 4, projectile_protection: 4, thorns: 3 },
  ],
  ['_helmet', { respiration: 3, aqua_affinity: 1 }],
  ['_leggings', { swift_sneak: 3 }],
  ['_boots', { feather_falling: 4, depth_strider: 3, frost_walker: 2, soul_speed: 3 }],
  [`${ARMOUR}|elytra|carved_pumpkin|_head|_skull`, { binding_curse: 1 }],
  ['_sword|_spear|_axe', { sharpness: 5 }],
  ['_sword|_spear|_axe|mace', { smite: 5, bane_of_arthropods: 5 }],
  ['_sword|_spear|mace', { fire_aspect: 2 }],
  ['_sword|_spear', { knockback: 2, looting: 3 }],
  ['_sword', { sweeping: 3, sweeping_edge: 3 }],
  ['_spear', { lunge: 3 }],
  ['_pickaxe|_axe|_shovel|_hoe|shears', { efficiency: 5 }],
  ['_pickaxe|_axe|_shovel|_hoe', { fortune: 3, silk_touch: 1 }],
  [':bow', { power: 5, punch: 2, flame: 1, infinity: 1 }],
  ['crossbow', { multishot: 1, piercing: 4, quick_charge: 3 }],
  ['fishing_rod', { luck_of_the_sea: 3, lure: 3 }],
  ['trident', { loyalty: 3, impaling: 5, riptide: 3, channeling: 1 }],
  ['mace', { density: 5, breach: 4, wind_burst: 3 }],
  ['*', { unbreaking: 3, mending: 1 }],
  ['*|:compass|carved_pumpkin|_head|_skull', { vanishing_curse: 1 }],
]

const RIVALS = [
  'protection fire_protection blast_protection projectile_protection',
  'sharpness smite bane_of_arthropods impaling density breach',
  'depth_strider frost_walker',
  'fortune silk_touch',
  'infinity mending',
  'multishot piercing',
  'riptide loyalty',
  'riptide channeling',
].map((group) => group.split(' '))

export function enchantmentRule(world: World, id: ResourceId): EnchantmentRule {
  const hasFile =
    atLeast(world.game.version, '1.21.1') && winningFile(world.data.pack, 'enchantment', id)
  const root = hasFile ? world.data.resource('enchantment', id) : undefined
  if (root) {
    const isIn = (key: string, registry: string, member: ResourceId): boolean =>
      childOf(root, key) !== undefined &&
      !mismatchOfId(world, childOf(root, key), registry, member, '')
    return {
      maxLevel: numberAt(root, 'max_level') ?? 1,
      suits: (item) => isIn('supported_items', 'item', item),
      excludes: (other) => isIn('exclusive_set', 'enchantment', other),
    }
  }
  const name = shortId(id)
  const [items, levels] =
    VANILLA.find(([, each]) => Object.hasOwn(each, name)) ?? notSimulated(`the enchantment ${id}`)
  return {
    maxLevel: levels[name] ?? 1,
    suits: (item) =>
      items
        .split('|')
        .some((end) => (end === '*' ? durabilityOf(item) !== undefined : item.endsWith(end))),
    excludes: (other) =>
      RIVALS.some((group) => group.includes(name) && group.includes(shortId(other))),
  }
}
