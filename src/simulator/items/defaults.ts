// What items have without being given it. Our data holds only stack sizes, so this is the little that is certain.
import type { GameData } from '../../game/gameData'
import { shortId, type ResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { compoundOf, numberTag, type Tag } from '../nbt/tag'

const TOOLS: Readonly<Record<string, number>> = {
  wooden: 59,
  stone: 131,
  copper: 190,
  iron: 250,
  golden: 32,
  diamond: 1561,
  netherite: 2031,
}
const ARMOUR: Readonly<Record<string, number>> = {
  leather: 5,
  copper: 11,
  chainmail: 15,
  iron: 15,
  golden: 7,
  diamond: 33,
  netherite: 37,
  turtle: 25,
}
const PIECES: Readonly<Record<string, number>> = {
  helmet: 11,
  chestplate: 16,
  leggings: 15,
  boots: 13,
}
const OTHERS: Readonly<Record<string, number>> = {
  bow: 384,
  crossbow: 465,
  trident: 250,
  shield: 336,
  elytra: 432,
  shears: 238,
  fishing_rod: 64,
  flint_and_steel: 64,
  brush: 64,
  carrot_on_a_stick: 25,
  warped_fungus_on_a_stick: 100,
  mace: 500,
  wolf_armor: 64,
}

/** Undefined for an item that does not wear out. */
export function durabilityOf(item: ResourceId): number | undefined {
  const name = shortId(item)
  const [material = '', kind = ''] = name.split('_')
  if (/^(sword|pickaxe|axe|shovel|hoe|spear)$/.test(kind)) return TOOLS[material]
  return (ARMOUR[material] ?? 0) * (PIECES[kind] ?? 0) || OTHERS[name]
}

/** No item has these by default. */
const NEVER = new Set(
  'custom_data custom_name custom_model_data unbreakable can_break can_place_on dyed_color trim profile lock container_loot block_entity_data map_id lodestone_tracker written_book_content firework_explosion tooltip_style hide_tooltip hide_additional_tooltip intangible_projectile note_block_sound base_color'.split(
    ' ',
  ),
)

/** Only these items have them by default, and then empty. */
const EMPTY_ON = new Map<string, readonly [items: RegExp, empty: 'list' | 'compound' | 'levels']>([
  ['lore', [/./, 'list']],
  ['enchantments', [/./, 'levels']],
  ['stored_enchantments', [/^enchanted_book$/, 'levels']],
  ['potion_contents', [/potion$|^tipped_arrow$/, 'compound']],
  ['bundle_contents', [/bundle$/, 'list']],
  ['charged_projectiles', [/^crossbow$/, 'list']],
  ['suspicious_stew_effects', [/^suspicious_stew$/, 'list']],
  ['banner_patterns', [/banner$|^shield$/, 'list']],
  ['writable_book_content', [/^writable_book$/, 'compound']],
  [
    'container',
    [
      /shulker_box$|(?<!ender_)chest$|furnace$|shelf$(?<!^bookshelf)|campfire$|^(barrel|smoker|hopper|dropper|dispenser|crafter|brewing_stand|decorated_pot)$/,
      'list',
    ],
  ],
])

export const UNKNOWN = Symbol('unknown')

/** Undefined where the item is known to lack the component. */
export function defaultComponent(
  game: GameData,
  item: ResourceId,
  component: ResourceId,
): Tag | undefined | typeof UNKNOWN {
  const name = shortId(component)
  if (NEVER.has(name)) return undefined
  const [items, empty] = EMPTY_ON.get(name) ?? []
  if (items) {
    if (!items.test(shortId(item))) return undefined
    if (empty === 'list') return []
    return compoundOf({
      levels: empty === 'levels' && !atLeast(game.version, '1.21.5') ? new Map() : undefined,
    })
  }
  const int = (value: number | undefined): Tag | undefined =>
    value === undefined ? undefined : numberTag('int', value)
  switch (name) {
    case 'max_stack_size':
      return int(game.maxStackSize(item)) ?? UNKNOWN
    case 'max_damage':
      return int(durabilityOf(item))
    case 'damage':
      return int(durabilityOf(item) && 0)
    case 'repair_cost':
      return int(0)
    case 'item_model':
      return item
    default:
      return UNKNOWN
  }
}
