// The player's actions, in the player's words.
import type { PlayerAction } from '../../../simulator/actions/playerAction'

export interface Verb {
  readonly label: string
  /** An item. */
  readonly icon: string
  /** What the action is done to. */
  readonly object?: { readonly label: string; readonly registry: string; readonly first: string }
  readonly amount?: { readonly label: string; readonly first: number }
  /** Text that narrows the object down, as a command would write it. */
  readonly details?: { readonly label: string; readonly example: string }
  readonly action: (id: string, amount: number, details: string) => PlayerAction
}

type Parts = Pick<Verb, 'object' | 'details'>

const item = (first: string): Parts => ({
  object: { label: 'Item', registry: 'item', first },
  details: { label: 'Components', example: '[custom_data={magic:true}]' },
})
const mob = (first: string): Parts => ({
  object: { label: 'Mob', registry: 'entity_type', first },
  details: { label: 'NBT', example: '{Tags:["boss"]}' },
})
const block = (first: string): Parts => ({
  object: { label: 'Block', registry: 'block', first },
  details: { label: 'Block states', example: '[facing=north]' },
})

export const VERBS: readonly [Verb, ...Verb[]] = [
  {
    label: 'Get an item',
    icon: 'chest',
    ...item('oak_log'),
    amount: { label: 'How many', first: 1 },
    action: (id, count, details) => ({ type: 'get', item: id + details, count }),
  },
  {
    label: 'Use an item',
    icon: 'carrot_on_a_stick',
    ...item('carrot_on_a_stick'),
    action: (id, _, details) => ({ type: 'use', item: id + details }),
  },
  {
    label: 'Eat or drink',
    icon: 'apple',
    ...item('apple'),
    action: (id, _, details) => ({ type: 'eat', item: id + details }),
  },
  {
    label: 'Craft',
    icon: 'crafting_table',
    object: { label: 'Recipe', registry: 'recipe', first: 'bread' },
    action: (recipe) => ({ type: 'craft', recipe }),
  },
  {
    label: 'Kill a mob',
    icon: 'diamond_sword',
    ...mob('zombie'),
    action: (entity, _, nbt) => ({ type: 'kill', entity, nbt: nbt || undefined }),
  },
  {
    label: 'Hurt a mob',
    icon: 'wooden_sword',
    ...mob('zombie'),
    amount: { label: 'Damage', first: 1 },
    action: (entity, amount, nbt) => ({ type: 'hurt', entity, amount, nbt: nbt || undefined }),
  },
  {
    label: 'Click a mob',
    icon: 'lead',
    ...mob('villager'),
    action: (entity, _, nbt) => ({ type: 'interact', entity, nbt: nbt || undefined }),
  },
  {
    label: 'Die',
    icon: 'skeleton_skull',
    object: { label: 'Killed by', registry: 'entity_type', first: 'creeper' },
    action: (killer) => ({ type: 'die', killer }),
  },
  {
    label: 'Place a block',
    icon: 'bricks',
    ...block('stone'),
    action: (id, _, details) => ({ type: 'place', block: id + details }),
  },
  {
    label: 'Mine a block',
    icon: 'iron_pickaxe',
    ...block('stone'),
    action: (id, _, details) => ({ type: 'mine', block: id + details }),
  },
  {
    label: 'Click a block',
    icon: 'lever',
    ...block('campfire'),
    action: (id, _, details) => ({ type: 'useBlock', block: id + details }),
  },
  {
    label: 'Jump',
    icon: 'rabbit_foot',
    amount: { label: 'How many times', first: 1 },
    action: (_, count) => ({ type: 'jump', count }),
  },
  {
    label: 'Visit a biome',
    icon: 'cherry_sapling',
    object: { label: 'Biome', registry: 'worldgen/biome', first: 'desert' },
    action: (biome) => ({ type: 'travel', biome }),
  },
  {
    label: 'Find a structure',
    icon: 'filled_map',
    object: { label: 'Structure', registry: 'worldgen/structure', first: 'village_plains' },
    action: (structure) => ({ type: 'travel', structure }),
  },
  {
    label: 'Enter a dimension',
    icon: 'ender_eye',
    object: { label: 'Dimension', registry: 'dimension', first: 'the_nether' },
    action: (dimension) => ({ type: 'travel', dimension }),
  },
  {
    label: 'Add to a statistic',
    icon: 'writable_book',
    object: { label: 'Statistic', registry: 'custom_stat', first: 'walk_one_cm' },
    amount: { label: 'How much', first: 100 },
    action: (id, amount) => ({
      type: 'statistic',
      statistic: `minecraft.custom:${id.replace(':', '.')}`,
      amount,
    }),
  },
]
