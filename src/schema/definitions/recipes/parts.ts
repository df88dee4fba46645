// What the types of recipe share: ingredients, results and their place in the recipe book.
import { atLeast, type GameVersion } from '../../../game/versions'
import type { JsonValue } from '../../../syntax/value'
import {
  boolean,
  field,
  id,
  idSet,
  int,
  list,
  named,
  object,
  oneOf,
  required,
  string,
  union,
  versioned,
} from '../../build'
import type { Field, Schema, UnionOption } from '../../schema'
import { fitsOneStack, orBareId, realItem, stackFields } from '../components/stack'
import { componentPatch } from '../itemsAndText'
import { hasKey, invalid, lacksKey, notAir, type Rule } from '../rules'

const itemOrTag: readonly UnionOption[] = [
  {
    label: 'An item',
    schema: object(required('item', 'Item', realItem, { main: true, mistakenAs: ['id'] })),
    when: lacksKey('tag'),
  },
  {
    label: 'Any item of a tag',
    schema: object(required('tag', 'Tag', id('tag/item'), { main: true })),
    when: hasKey('tag'),
  },
]

const hasRealItems: Rule = (node, game, text) => {
  if (node.type !== 'array') return notAir(node, game, text)
  if (node.items.length === 0) return invalid(node, 'The game refuses an ingredient of no items.')
  return node.items.map((item) => notAir(item, game, text)).find(Boolean)
}

function ingredientOf(minItems: number): Schema {
  const several = list('Choice', union(...itemOrTag), { minItems })
  return versioned(union(...itemOrTag, { label: 'Any of several', schema: several }), {
    '1.21.3': { ...idSet('item'), rule: hasRealItems },
  })
}

export const ingredient: Schema = named('ingredient', ingredientOf(1))
/** Before 1.21.2, an empty list is how a smithing recipe leaves a slot empty. */
export const smithingIngredient: Schema = named('ingredient', ingredientOf(0))

/** One item as an ingredient. */
export function plainIngredient(item: string, version: GameVersion): JsonValue {
  return atLeast(version, '1.21.3') ? item : { item }
}

const stack: Schema = {
  ...object(
    required('item', 'Item', realItem, { main: true, until: '1.20.4', mistakenAs: ['id'] }),
    field('count', 'Count', int({ min: 1 }), { default: 1, until: '1.20.4', usual: true }),
    ...stackFields({ componentPatch }).map((each) => ({ ...each, usual: each.key === 'count' })),
  ),
  rule: fitsOneStack,
}

export const resultStack: Schema = orBareId(stack)

/** What keeps the components of the item that it is made from. */
export const changedStack: Schema = union(
  { label: 'Item with components', schema: stack },
  { label: 'Just an item', schema: realItem },
)

/** A furnace makes one at a time before 26.1, whatever count is written. */
export const cookedStack: Schema = versioned(id('item'), {
  '1.20.6': object(
    ...stackFields({ componentPatch }).map((each): Field =>
      each.key === 'count' ? { ...each, since: '26.1' } : each,
    ),
  ),
  '26.1': resultStack,
})

export function result(schema: Schema = resultStack): Field {
  return required('result', 'Result', schema, { mistakenAs: ['output'] })
}

export const group: Field = field('group', 'Group', string(), {
  help: 'Recipes with the same group share one button in the recipe book.',
})

const TAB = 'Recipe book tab'
const other = { value: 'misc', label: 'Other' }

export const craftingTab: Field = field(
  'category',
  TAB,
  oneOf('building', 'redstone', 'equipment', other),
  { default: 'misc' },
)

export const cookingTab: Field = field('category', TAB, oneOf('food', 'blocks', other), {
  default: 'misc',
})

export const toast: Field = field('show_notification', 'Show a toast when unlocked', boolean, {
  default: true,
  since: '26.1',
})

export const CRAFTING_BOOK: readonly Field[] = [craftingTab, group, toast]
