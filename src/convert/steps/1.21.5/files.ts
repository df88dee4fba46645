// What 1.21.5 changed in advancements, recipes and loot functions.
import { pathOf, toResourceId } from '../../../game/resourceId'
import type { ValueSite } from '../../rules'
import {
  itemsOf,
  List,
  numberOf,
  respelt,
  shortIdOf,
  stringOf,
  Struct,
  structOf,
} from '../../value/tree'

function backgroundRule(change: (path: string) => string | undefined): (site: ValueSite) => void {
  return (site) => {
    const display = structOf(structOf(site.value)?.get('display'))
    const id = stringOf(display?.get('background'))
    if (id === undefined) return
    const path = pathOf(id)
    const changed = change(path)
    if (changed)
      display?.set(
        'background',
        respelt(display.get('background'), id.slice(0, -path.length) + changed),
      )
    else
      site.note(
        'From 1.21.5 a background must be a PNG under textures/, named without either. Move the file, or correct the name.',
      )
  }
}

export const backgroundUp = backgroundRule(
  (path) => /^textures\/(.+)\.png$/.exec(path)?.[1] ?? (path.includes('.') ? undefined : path),
)
export const backgroundDown = backgroundRule((path) =>
  path.endsWith('.png') ? path : `textures/${path}.png`,
)

/** The pattern that the game's own template gave. */
function patternOf(recipe: Struct): string | undefined {
  const [only, another] = itemsOf(recipe.get('template'))
  const id = toResourceId(stringOf(only) ?? '')
  return another ? undefined : /^(minecraft:\w+)_armor_trim_smithing_template$/.exec(id)?.[1]
}

export function trimUp(site: ValueSite): void {
  const recipe = structOf(site.value)
  if (!recipe || recipe.has('pattern')) return
  const pattern = patternOf(recipe)
  if (pattern) recipe.set('pattern', pattern)
  else
    site.note(
      'From 1.21.5 the recipe names its trim, not the template. Add "pattern", with one recipe for each.',
    )
}

export function trimDown(site: ValueSite): void {
  const recipe = structOf(site.value)
  if (!recipe) return
  if (patternOf(recipe) === toResourceId(stringOf(recipe.get('pattern')) ?? ''))
    recipe.take('pattern')
  else
    site.note(
      'Before 1.21.5 the template decides the trim, and "pattern" is ignored. Make the template that pattern’s "template_item".',
    )
}

export function smithingResultDown(site: ValueSite): void {
  const recipe = structOf(site.value)
  const result = recipe?.get('result')
  if (stringOf(result) !== undefined) recipe?.set('result', { id: result })
}

export function transmuteDown(site: ValueSite): void {
  const recipe = structOf(site.value)
  const result = recipe?.get('result')
  if (!(result instanceof Struct)) return
  if ((numberOf(result.get('count')) ?? 1) === 1 && !result.has('components'))
    recipe?.set('result', result.get('id') ?? result)
  else site.note('Before 1.21.5 this result is one item, without components. Give only its id.')
}

/** Puts one id in place of some others, among the components that a function copies. Says whether it did. */
function replaceCopied(site: ValueSite, olds: readonly string[], id: string): boolean {
  let isChanged = false
  for (const key of ['include', 'exclude']) {
    const ids = structOf(site.value)?.get(key)
    if (!(ids instanceof List)) continue
    const [first, ...others] = ids.members.filter(({ value }) => olds.includes(shortIdOf(value)))
    if (!first) continue
    first.value = respelt(first.value, `minecraft:${id}`)
    ids.members = ids.members.filter((member) => !others.includes(member))
    isChanged = true
  }
  return isChanged
}

export function copiedUp(site: ValueSite): void {
  replaceCopied(site, ['hide_additional_tooltip', 'hide_tooltip'], 'tooltip_display')
}

export function copiedDown(site: ValueSite): void {
  if (replaceCopied(site, ['tooltip_display'], 'hide_additional_tooltip'))
    site.note(
      '"tooltip_display" became "hide_additional_tooltip" here. Add "hide_tooltip" if the whole tooltip may be hidden.',
    )
}
