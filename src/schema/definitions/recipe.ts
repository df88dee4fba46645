import { atLeast, type GameVersion } from '../../game/versions'
import type { JsonObject } from '../../syntax/value'
import {
  boolean,
  computed,
  dispatch,
  field,
  float,
  grouped,
  id,
  int,
  list,
  named,
  object,
  required,
  versioned,
} from '../build'
import type { Case, Field, Schema } from '../schema'
import { potionTest } from './components/predicates'
import { realItem } from './components/stack'
import {
  changedStack,
  cookedStack,
  cookingTab,
  CRAFTING_BOOK,
  group,
  ingredient,
  plainIngredient,
  result,
  resultStack,
  smithingIngredient,
  toast,
} from './recipes/parts'
import { SHAPED } from './recipes/shaped'
import { SPECIAL } from './recipes/special'

const materials: Schema = { kind: 'range', integer: true, min: 1, max: 8 }

const CRAFTING: readonly Case[] = [
  SHAPED,
  {
    name: 'crafting_shapeless',
    label: 'Crafting, in any order',
    help: 'The ingredients may lie anywhere in the grid.',
    fields: [
      required(
        'ingredients',
        'Ingredients',
        list('Ingredient', ingredient, { minItems: 1, maxItems: 9 }),
      ),
      result(),
      ...CRAFTING_BOOK,
    ],
  },
  {
    name: 'crafting_transmute',
    label: 'Crafting, keeping an item’s data',
    since: '1.21.3',
    help: 'The result has the name and contents of the first item, as a dyed shulker box does.',
    fields: [
      required('input', 'Item to change', ingredient),
      required('material', 'Added to it', ingredient),
      result(versioned(realItem, { '1.21.5': changedStack })),
      field('material_count', 'How many are added', materials, { since: '26.1', default: 1 }),
      field('add_material_count_to_result', 'One more result for each', boolean, {
        since: '26.1',
        default: false,
      }),
      ...CRAFTING_BOOK,
    ],
  },
]

const input = required('ingredient', 'Ingredient', ingredient, {
  mistakenAs: ['ingredients', 'input'],
})
const ticks: Schema = { ...int(), initial: 200 }
const experience: Schema = { ...float(), initial: 0.1 }

function cooking(name: string, label: string, usualTicks: number): Case {
  const time = { help: 'In ticks, 20 to a second.', mistakenAs: ['cooking_time', 'time'] }
  return {
    name,
    label,
    fields: [
      input,
      result(cookedStack),
      field('experience', 'Experience', experience, { default: 0, usual: true }),
      field('cookingtime', 'Cooking time', ticks, {
        ...time,
        until: '26.2',
        default: usualTicks,
        usual: true,
      }),
      required('cookingtime', 'Cooking time', ticks, { ...time, since: '26.3' }),
      cookingTab,
      group,
      toast,
    ],
  }
}

const COOKING: readonly Case[] = [
  cooking('smelting', 'Furnace', 200),
  cooking('blasting', 'Blast furnace', 100),
  cooking('smoking', 'Smoker', 100),
  cooking('campfire_cooking', 'Campfire', 100),
]

/** Every slot could be left out in 1.21.2 to 1.21.4, and some still can. */
function smithingSlot(key: string, label: string, isNeeded: boolean): Field[] {
  return [
    required(key, label, smithingIngredient, { until: '1.21.1' }),
    field(key, label, smithingIngredient, { since: '1.21.3', until: '1.21.4', usual: true }),
    field(key, label, smithingIngredient, { since: '1.21.5', usual: true, required: isNeeded }),
  ]
}

function smithingSlots(needsAll: boolean): Field[] {
  return [
    ...smithingSlot('template', 'Template', needsAll),
    ...smithingSlot('base', 'Item to change', true),
    ...smithingSlot('addition', 'Added to it', needsAll),
  ]
}

const formerGroup: Field = { ...group, until: '1.21.11' }

const brewed = object(
  required('item', 'Item', ingredient, { main: true }),
  field('potion_contents', 'Potion in it', potionTest, { usual: true }),
)

const WORKSTATIONS: readonly Case[] = [
  {
    name: 'stonecutting',
    label: 'Stonecutter',
    fields: [
      input,
      result(versioned(id('item'), { '1.20.6': resultStack })),
      required('count', 'Count', int(), { until: '1.20.4' }),
      formerGroup,
      toast,
    ],
  },
  {
    name: 'smithing_transform',
    label: 'Smithing table: upgrade',
    help: 'The result keeps the enchantments and name of the item that is changed.',
    fields: [
      ...smithingSlots(false),
      result(versioned(resultStack, { '1.21.5': changedStack })),
      formerGroup,
      toast,
    ],
  },
  {
    name: 'smithing_trim',
    label: 'Smithing table: armour trim',
    fields: [
      ...smithingSlots(true),
      required('pattern', 'Trim pattern', id('trim_pattern'), { since: '1.21.5' }),
      formerGroup,
      toast,
    ],
  },
  {
    name: 'brewing',
    label: 'Brewing stand',
    since: '26.3',
    fields: [
      required('input', 'Bottle', brewed),
      required('reagent', 'Ingredient', brewed, { mistakenAs: ['ingredient'] }),
      required('output', 'Result', resultStack, { mistakenAs: ['result'] }),
    ],
  },
]

const CASES: readonly Case[] = grouped({
  'Crafting table': CRAFTING,
  Cooking: COOKING,
  'Other workstations': WORKSTATIONS,
  'Special crafting': SPECIAL,
})

/** A shape that none of the game's own recipes has, so that it works at once. */
function diamondFromCoal(version: GameVersion): JsonObject {
  return {
    type: 'minecraft:crafting_shaped',
    pattern: ['##', '##'],
    key: { '#': plainIngredient('minecraft:coal_block', version) },
    result: { [atLeast(version, '1.20.6') ? 'id' : 'item']: 'minecraft:diamond' },
  }
}

export const recipe: Schema = named(
  'recipe',
  computed((version) =>
    dispatch('type', 'Recipe type', CASES, { initial: diamondFromCoal(version) }),
  ),
)
