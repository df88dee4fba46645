// From 26.3 a blast furnace or smoker halves a recipe's time, which before was written halved.
import type { ValueRules } from '../../rules'
import { numberOf } from '../../value/tree'
import { onStruct } from '../shared/edits'

function timeUp(usualTicks: number, speed: number): ValueRules[string] {
  return onStruct((recipe) => {
    const ticks = numberOf(recipe.get('cookingtime'))
    if (ticks === undefined || speed !== 1)
      recipe.set('cookingtime', Math.trunc(ticks ?? usualTicks) * speed)
  })
}

const halveTime = onStruct((recipe) => {
  const ticks = numberOf(recipe.get('cookingtime'))
  if (ticks !== undefined) recipe.set('cookingtime', Math.ceil(Math.trunc(ticks) / 2))
})

export const recipesUp: ValueRules = {
  'recipe/smelting': timeUp(200, 1),
  'recipe/campfire_cooking': timeUp(100, 1),
  'recipe/blasting': timeUp(100, 2),
  'recipe/smoking': timeUp(100, 2),
}

export const recipesDown: ValueRules = {
  'recipe/blasting': halveTime,
  'recipe/smoking': halveTime,
}
