// Triggers that take a set in place of one id, rewards, and the rule on backgrounds.
import { backgroundOf, DEFAULT_BACKGROUND_BLOCK } from '../../../advancement/background'
import type { ValueRules, ValueSite } from '../../rules'
import { itemsOf, stringOf, Struct, structOf } from '../../value/tree'
import { onStruct } from '../shared/edits'
import { asList, onlyId, takeOver } from './shapes'

const SETS: Readonly<Record<string, readonly [one: string, set: string]>> = {
  recipe_unlocked: ['recipe', 'recipes'],
  recipe_crafted: ['recipe_id', 'recipes'],
  crafter_recipe_crafted: ['recipe_id', 'recipes'],
  player_generates_container_loot: ['loot_table', 'loot_tables'],
  enter_block: ['block', 'blocks'],
  slide_down_block: ['block', 'blocks'],
  bee_nest_destroyed: ['block', 'blocks'],
}

function onConditions(
  rule: (conditions: Struct, site: ValueSite) => void,
): (site: ValueSite) => void {
  return onStruct((criterion, site) => {
    const conditions = structOf(criterion.get('conditions'))
    if (conditions) rule(conditions, { ...site, value: conditions })
  })
}

function forSets(
  rule: (one: string, set: string, conditions: Struct, site: ValueSite) => void,
): ValueRules {
  return Object.fromEntries(
    Object.entries(SETS).map(([trigger, [one, set]]) => [
      `criterion/${trigger}`,
      onConditions((conditions, site) => rule(one, set, conditions, site)),
    ]),
  )
}

function backgroundUp(advancement: Struct, site: ValueSite): void {
  const display = structOf(advancement.get('display'))
  if (!display) return
  const background = stringOf(display.get('background'))
  if (stringOf(advancement.get('parent')) !== undefined) {
    if (background === undefined) return
    display.take('background')
    site.note(
      `The background ${background} was removed: it had no effect below the root, and 26.3 refuses it there.`,
    )
  } else if (background === undefined) {
    display.set('background', backgroundOf(DEFAULT_BACKGROUND_BLOCK, site.move.to.version))
    site.note(
      '26.3 refuses a root without a background, so this one was given stone. Choose another if you like.',
    )
  }
}

export const advancementsUp: ValueRules = {
  ...forSets((one, set, _, site) => takeOver(site, one, set)),
  'criterion/brewed_potion': onConditions((conditions) => {
    if (stringOf(conditions.get('potion')) !== undefined)
      conditions.rename('potion', 'potion', (potions) => ({ potions }))
  }),
  advancement: onStruct(backgroundUp),
}

export const advancementsDown: ValueRules = {
  ...forSets((one, set, conditions, site) => {
    const id = onlyId(conditions.get(set))
    if (id || !conditions.has(set)) takeOver(site, set, one, (value) => id ?? value)
    else
      site.note(
        `Before 26.3 this trigger ignores "${set}" and takes one id as "${one}". Make a criterion for each, in one group of the requirements.`,
      )
  }),
  'criterion/brewed_potion': onConditions((conditions, site) => {
    const potion = conditions.get('potion')
    const id = onlyId(potion)
    if (id) conditions.set('potion', id)
    else if (potion instanceof Struct && potion.keys.length === 0) conditions.take('potion')
    else if (potion && !(potion instanceof Struct))
      site.note(
        'Before 26.3 this trigger takes one potion. Make a criterion for each, in one group of the requirements.',
      )
  }),
  advancement: onStruct((advancement, site) => {
    const rewards = structOf(advancement.get('rewards'))
    if (
      itemsOf(rewards?.get('loot')).every((table) => stringOf(table) !== undefined && onlyId(table))
    )
      rewards?.rename('loot', 'loot', asList)
    else
      site.note(
        'Before 26.3 a reward names each loot table by its id. Give each table a file, and list them.',
      )
  }),
}
