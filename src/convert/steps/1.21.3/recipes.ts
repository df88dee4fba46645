// Ingredients became ids, and an empty smithing slot is left out.
import type { ValueRules } from '../../rules'
import { itemsOf, List, respelt, stringOf, structOf, type Value } from '../../value/tree'
import { onStruct } from '../shared/edits'

const SMITHING_SLOTS = ['template', 'base', 'addition']

function idOf(choice: Value): Value | undefined {
  const tag = structOf(choice)?.get('tag')
  return tag ? respelt(tag, `#${stringOf(tag)}`) : structOf(choice)?.get('item')
}

const dropEmptySlots = onStruct((recipe) => {
  for (const key of SMITHING_SLOTS) if (itemsOf(recipe.get(key)).length === 0) recipe.take(key)
})

const writeEmptySlots = onStruct((recipe) => {
  for (const key of SMITHING_SLOTS) if (!recipe.has(key)) recipe.set(key, [])
})

export const RECIPES_UP: ValueRules = {
  ingredient: (site) => {
    const { value } = site
    const choices = itemsOf(value)
    const ids = choices.flatMap((choice) => idOf(choice) ?? [])
    const hasTag = ids.some((id) => stringOf(id)?.startsWith('#'))
    if (ids.length < choices.length) return
    if (hasTag && ids.length > 1)
      site.note(
        'From 1.21.2 a list of ingredients cannot hold a tag. Make one item tag of them all.',
      )
    else if (value instanceof List && !hasTag)
      for (const member of value.members) member.value = idOf(member.value) ?? member.value
    else if (ids[0]) site.replace(ids[0])
  },
  'recipe/smithing_transform': dropEmptySlots,
  'recipe/smithing_trim': dropEmptySlots,
}

export const RECIPES_DOWN: ValueRules = {
  // Each id of a list is read as an ingredient too.
  ingredient: (site) => {
    const id = stringOf(site.value)
    if (id) site.replace(id.startsWith('#') ? { tag: id.slice(1) } : { item: site.value })
  },
  'recipe/smithing_transform': writeEmptySlots,
  'recipe/smithing_trim': writeEmptySlots,
}
