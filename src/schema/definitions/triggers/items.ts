import { field, id, idSet, intRange, lazyId, list, object, required, versioned } from '../../build'
import type { Field } from '../../schema'
import { potionTest } from '../components/predicates'
import { itemPredicate } from '../itemsAndText'
import { lootTables, USUAL_CHEST } from '../lootTable'
import { entityField, itemField, type Trigger } from './trigger'

const item = itemField('Item')
const picks = { Item: 'item' }

/** The game's key for one recipe differs by trigger, until all take a set in 26.3. */
function recipeFields(key: 'recipe' | 'recipe_id'): Field[] {
  const mistakenAs = ['recipe', 'recipe_id']
  return [
    required(key, 'Recipe', lazyId('recipe'), { until: '26.2', mistakenAs }),
    required('recipes', 'Recipe', idSet('recipe'), { since: '26.3', mistakenAs }),
  ]
}

const crafting = {
  fields: [
    ...recipeFields('recipe_id'),
    field('ingredients', 'Ingredients', list('Ingredient', itemPredicate), {
      help: 'Each must match a different one of the items that were used.',
    }),
  ],
  picks: { Recipe: 'recipes|recipe_id' },
}

const slots = object(
  field('occupied', 'Slots in use', intRange),
  field('full', 'Slots with a full stack', intRange),
  field('empty', 'Empty slots', intRange),
)

export const ITEMS: readonly Trigger[] = [
  {
    name: 'inventory_changed',
    label: 'Player gets an item',
    help: 'Get, find, collect, pick up, mine, obtain or have an item or block in the inventory.',
    fields: [
      field('items', 'Items', list('Item', itemPredicate), {
        help: 'The player must have all of these at once.',
      }),
      field('slots', 'Slot counts', slots, { help: 'How full the inventory is.' }),
    ],
    picks: { Item: 'items' },
  },
  {
    name: 'consume_item',
    label: 'Player eats or drinks',
    help: 'Eat food, or drink a potion, milk or honey.',
    fields: [item],
    picks,
  },
  {
    name: 'recipe_crafted',
    label: 'Player crafts a recipe',
    help: 'Craft, make, smelt, cook, cut or smith an item, and take the result.',
    ...crafting,
  },
  {
    name: 'using_item',
    label: 'Player holds right-click with an item',
    help: 'Keep using an item, as when drawing a bow, raising a shield or looking through a spyglass.',
    fields: [item],
    picks,
  },
  {
    name: 'enchanted_item',
    label: 'Player enchants an item',
    help: 'Enchant a tool, weapon, book or armor at an enchanting table; an anvil does not count.',
    fields: [
      item,
      field('levels', 'Levels spent', intRange, { help: 'From 1 to 3.', mistakenAs: ['level'] }),
    ],
    picks,
  },
  {
    name: 'brewed_potion',
    label: 'Player brews a potion',
    help: 'Brew a potion and take it out of the brewing stand.',
    fields: [field('potion', 'Potion', versioned(id('potion'), { '26.3': potionTest }))],
    picks: { Potion: 'potion' },
  },
  {
    name: 'filled_bucket',
    label: 'Player fills a bucket',
    help: 'Scoop up water, lava or powder snow, or catch a fish or axolotl in a bucket.',
    fields: [itemField('Filled bucket')],
    picks: { 'Filled bucket': 'item' },
  },
  {
    name: 'fishing_rod_hooked',
    label: 'Player reels something in',
    help: 'Go fishing and catch a fish or treasure, or pull a mob with a fishing rod.',
    fields: [
      itemField('Catch'),
      entityField('entity', 'Hooked entity', 'What was pulled, or else the bobber itself.'),
      field('rod', 'Rod', itemPredicate),
    ],
    picks: { Catch: 'item' },
  },
  {
    name: 'player_generates_container_loot',
    label: 'Player opens a loot chest',
    help: 'Be the first to open or loot a treasure chest or barrel, or brush suspicious sand.',
    fields: [
      required(
        'loot_table',
        'Loot table',
        { ...lazyId('loot_table'), initial: USUAL_CHEST },
        { until: '26.2' },
      ),
      required('loot_tables', 'Loot table', lootTables, { since: '26.3' }),
    ],
    picks: { 'Loot table': 'loot_tables|loot_table' },
  },
  {
    name: 'item_durability_changed',
    label: 'An item wears down',
    help: 'Damage, use up or break a tool, weapon or piece of armor.',
    fields: [
      itemField('Item', 'As it was before the change.'),
      field('durability', 'Durability left', intRange),
      field('delta', 'Change in durability', intRange, { help: 'Wear is negative.' }),
    ],
    picks,
  },
  {
    name: 'recipe_unlocked',
    label: 'Player unlocks a recipe',
    help: 'Learn or discover a recipe for the recipe book.',
    fields: recipeFields('recipe'),
    picks: { Recipe: 'recipes|recipe' },
  },
  {
    name: 'crafter_recipe_crafted',
    label: 'A crafter crafts near the player',
    help: 'Be close by when an automatic crafter block crafts and drops an item.',
    since: '1.20.6',
    ...crafting,
  },
  {
    name: 'thrown_item_picked_up_by_player',
    label: 'Player picks up a thrown item',
    help: 'Pick up an item that a mob or player dropped or threw, such as a gift from an allay.',
    fields: [item, entityField('entity', 'Thrower')],
    picks: { ...picks, Thrower: 'entity' },
  },
]
