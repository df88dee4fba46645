// Stacks in NBT, icons, hover events and recipes.
import type { ValueRules, ValueSite } from '../../rules'
import { isMatched, isWithin } from '../../sites'
import { getAt, removeAt } from '../../value/paths'
import { numberOf, Scalar, shortIdOf, stringOf, structOf, type Struct } from '../../value/tree'
import { onStruct } from '../shared/edits'
import { dataDown, dataUp, stackDown, stackUp } from './components'
import { snbtOf } from './nbt'

function asText(holder: Struct, key: string, site: ValueSite): void {
  const tag = dataDown(holder, site.syntax, site)
  if (tag?.members.length === 0) holder.take('components')
  else if (tag) holder.rename('components', key, () => snbtOf(tag))
}

const UNDAMAGED = ['components', 'damage']

function recipeUp(recipe: Struct): void {
  const result = recipe.get('result')
  if (result instanceof Scalar)
    recipe.set('result', {
      id: result,
      count: isStonecutting(recipe) ? recipe.take('count') : undefined,
    })
  else structOf(result)?.rename('item', 'id')
}

function isStonecutting(recipe: Struct): boolean {
  return shortIdOf(recipe.get('type')) === 'stonecutting'
}

function recipeDown(recipe: Struct, site: ValueSite): void {
  const result = structOf(recipe.get('result'))
  const id = result?.get('id')
  if (!result || !id) return
  if (structOf(result.get('components'))?.members.length)
    return site.note(
      'A recipe’s result cannot have data in 1.20.4. Remove its components, or give the item from an advancement’s reward.',
    )
  result.take('components')
  if (isStonecutting(recipe)) recipe.set('count', result.get('count') ?? 1, 'result')
  if (recipe.has('ingredient')) recipe.set('result', id)
  else result.rename('id', 'item')
}

/** The oldest form holds a whole stack as SNBT inside a text, and each version reads it as one of its own. */
const noteItemInText = onStruct((text, site) => {
  const event = structOf(text.get('hoverEvent'))
  if (
    stringOf(event?.get('action')) === 'show_item' &&
    event?.has('value') &&
    !event.has('contents')
  )
    site.note(
      'The item in this hover’s "value" was not converted. It has "Count" and "tag" before 1.20.5, and "count" and "components" from then on.',
    )
})

export const STACKS_UP: ValueRules = {
  textComponent: noteItemInText,
  textStyle: noteItemInText,
  itemStack: onStruct((stack, site) => {
    stackUp(stack, site)
    if (!isMatched(site)) return
    const components = structOf(stack.get('components'))
    if (['damage', 'repair_cost'].some((key) => numberOf(components?.get(key)) === 0))
      site.note(
        'A component at its default is not saved, so this no longer matches. Test the item with "execute if items" or an item predicate.',
      )
    if (components?.has('enchantment_glint_override'))
      site.note(
        'This matched any enchanted item, and now matches only a forced glint. Use an item predicate.',
      )
  }),
  recipe: onStruct(recipeUp),
  icon: onStruct((icon, site) => {
    icon.rename('item', 'id')
    dataUp(icon, 'nbt', stringOf(icon.get('id')), site.syntax, site)
    // Every tool had this in its NBT, and has it by default now.
    if (numberOf(getAt(icon, UNDAMAGED)) === 0) removeAt(icon, UNDAMAGED)
  }),
  hoverItem: onStruct(
    (item, site) => void dataUp(item, 'tag', stringOf(item.get('id')), site.syntax, site),
  ),
}

export const STACKS_DOWN: ValueRules = {
  textComponent: noteItemInText,
  textStyle: noteItemInText,
  itemStack: onStruct((stack, site) => {
    // In JSON a stack is inside a component, and is converted with it.
    if (site.syntax === 'snbt')
      stackDown(stack, site, !isMatched(site) && !isWithin(site, 'mergedNbt'))
  }),
  recipe: onStruct(recipeDown),
  icon: onStruct((icon, site) => {
    icon.rename('id', 'item')
    if (numberOf(icon.get('count')) === 1) icon.take('count')
    asText(icon, 'nbt', site)
  }),
  hoverItem: onStruct((item, site) => asText(item, 'tag', site)),
}
