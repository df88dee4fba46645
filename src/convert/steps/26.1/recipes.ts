// Special recipes had their ingredients built in. From 26.1 the file names them.
import { shortId } from '../../../game/resourceId'
import type { ValueRules, ValueSite } from '../../rules'
import {
  booleanOf,
  itemsOf,
  List,
  numberOf,
  Scalar,
  Struct,
  structOf,
  toValue,
  type Input,
  type Value,
} from '../../value/tree'
import { setType } from './clocks'

interface Special {
  readonly old: string
  /** Where it became a case of a general type. */
  readonly type?: string
  /** What the old type had built in. */
  readonly fields: Readonly<Record<string, Input>>
}

const DYES = '#minecraft:dyes'
const STAR = 'minecraft:firework_star'
const SHERDS = '#minecraft:decorated_pot_ingredients'

const SPECIALS: readonly Special[] = [
  {
    old: 'crafting_decorated_pot',
    fields: {
      back: SHERDS,
      left: SHERDS,
      right: SHERDS,
      front: SHERDS,
      result: { id: 'minecraft:decorated_pot' },
    },
  },
  {
    old: 'crafting_special_bookcloning',
    fields: {
      source: 'minecraft:written_book',
      material: '#minecraft:book_cloning_target',
      result: { id: 'minecraft:written_book' },
    },
  },
  {
    old: 'crafting_special_firework_rocket',
    fields: {
      shell: 'minecraft:paper',
      fuel: 'minecraft:gunpowder',
      star: STAR,
      result: { id: 'minecraft:firework_rocket', count: 3 },
    },
  },
  {
    old: 'crafting_special_firework_star',
    fields: {
      fuel: 'minecraft:gunpowder',
      dye: DYES,
      trail: 'minecraft:diamond',
      twinkle: 'minecraft:glowstone_dust',
      shapes: {
        large_ball: 'minecraft:fire_charge',
        star: 'minecraft:gold_nugget',
        creeper: '#minecraft:skulls',
        burst: 'minecraft:feather',
      },
      result: { id: STAR },
    },
  },
  {
    old: 'crafting_special_firework_star_fade',
    fields: { target: STAR, dye: DYES, result: { id: STAR } },
  },
  {
    old: 'crafting_special_mapextending',
    fields: {
      map: 'minecraft:filled_map',
      material: 'minecraft:paper',
      result: { id: 'minecraft:filled_map' },
    },
  },
  {
    old: 'crafting_special_shielddecoration',
    fields: {
      target: 'minecraft:shield',
      banner: '#minecraft:banners',
      result: { id: 'minecraft:shield' },
    },
  },
  { old: 'crafting_special_repairitem', fields: {} },
  {
    old: 'crafting_special_tippedarrow',
    type: 'crafting_imbue',
    fields: {
      source: 'minecraft:lingering_potion',
      material: 'minecraft:arrow',
      result: { id: 'minecraft:tipped_arrow', count: 8 },
    },
  },
  {
    old: 'crafting_special_mapcloning',
    type: 'crafting_transmute',
    fields: {
      input: 'minecraft:filled_map',
      material: 'minecraft:map',
      material_count: { min: 1, max: 8 },
      add_material_count_to_result: true,
      result: { id: 'minecraft:filled_map' },
    },
  },
]

const COOKING = ['smelting', 'blasting', 'smoking', 'campfire_cooking']
const UNGROUPED = ['stonecutting', 'smithing_transform', 'smithing_trim']

/** The same for any spelling of the same ids and counts. */
function spelling(value: Value | undefined): string {
  if (value instanceof List) return itemsOf(value).map(spelling).join()
  if (value instanceof Scalar) return String(value.value).replace('minecraft:', '')
  const keys = value?.keys.filter((key) => key !== 'count' || numberOf(value.get(key)) !== 1)
  return `{${keys
    ?.toSorted()
    .map((key) => `${key}=${spelling(value?.get(key))}`)
    .join()}}`
}

function spellOut({ type, fields }: Special, site: ValueSite): void {
  const recipe = structOf(site.value)
  if (type) setType(site, type)
  // The recipe book never showed these, so the tab did nothing.
  else recipe?.take('category')
  for (const [key, value] of Object.entries(fields)) recipe?.set(key, value)
}

function buildIn({ old, type, fields }: Special, site: ValueSite): void {
  const recipe = site.value
  if (!(recipe instanceof Struct)) return
  const isBuiltIn =
    !recipe.has('allowed_generations') &&
    Object.entries(fields).every(
      ([key, value]) => spelling(recipe.get(key)) === spelling(toValue(value)),
    )
  if (isBuiltIn) {
    for (const key of [...Object.keys(fields), 'group']) recipe.take(key)
    if (type) setType(site, old)
  } else if (type !== 'crafting_transmute') site.note(fixedIngredients(old))
}

function fixedIngredients(type: string): string {
  return `Before 26.1, the ingredients and result of ${shortId(type)} are built in and cannot be chosen. Write this as a shaped or shapeless recipe, or remove it.`
}

function noteCount(site: ValueSite): void {
  const count = numberOf(structOf(structOf(site.value)?.get('result'))?.get('count')) ?? 1
  if (count !== 1)
    site.note(
      `Cooking makes one item before 26.1, whatever the count, and ${count} from then on. Check that this is meant.`,
    )
}

/** Keys of 26.1 that say only what was always so. */
function removeDefaults({ value, names }: ValueSite): void {
  const recipe = structOf(value)
  if (!recipe) return
  if (!names.includes('recipe/crafting_shaped') && booleanOf(recipe.get('show_notification')))
    recipe.take('show_notification')
  if (numberOf(recipe.get('material_count')) === 1) recipe.take('material_count')
  if (booleanOf(recipe.get('add_material_count_to_result')) === false)
    recipe.take('add_material_count_to_result')
  const result = structOf(recipe.get('result'))
  if (
    COOKING.some((type) => names.includes(`recipe/${type}`)) &&
    numberOf(result?.get('count')) === 1
  )
    result?.take('count')
}

type Rule = (site: ValueSite) => void

function each(types: readonly string[], rule: Rule): Record<string, Rule> {
  return Object.fromEntries(types.map((type) => [`recipe/${type}`, rule]))
}

export const RECIPES_UP: ValueRules = {
  ...Object.fromEntries(
    SPECIALS.map((special) => [
      `recipe/${special.old}`,
      (site: ValueSite) => spellOut(special, site),
    ]),
  ),
  ...each(COOKING, noteCount),
  // Only the recipe book reads a group, and these stations have none.
  ...each(UNGROUPED, ({ value }) => void structOf(value)?.take('group')),
  'recipe/crafting_special_armordye': (site) =>
    site.note(
      'From 26.1, each item that can be dyed needs a crafting_dye recipe of its own. Write one for each, or remove this.',
    ),
  'recipe/crafting_special_bannerduplicate': (site) =>
    site.note(
      'From 26.1, each colour of banner needs a recipe of its own, with "banner" and "result". Write one for each, or remove this.',
    ),
}

export const RECIPES_DOWN: ValueRules = {
  ...Object.fromEntries(
    SPECIALS.map((special) => [
      `recipe/${special.type ?? special.old}`,
      (site: ValueSite) => buildIn(special, site),
    ]),
  ),
  ...each(COOKING, noteCount),
  'recipe/crafting_dye': (site) =>
    site.note(
      'Before 26.1, one built-in recipe dyes every item of the tag minecraft:dyeable. Add the item to that tag, and remove this.',
    ),
  'recipe/crafting_special_bannerduplicate': (site) =>
    site.note(fixedIngredients('crafting_special_bannerduplicate')),
  recipe: removeDefaults,
}
