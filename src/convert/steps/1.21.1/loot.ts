// Looting became one enchantment among others, and the killer became the attacker.
import { shortId } from '../../../game/resourceId'
import type { ValueRules, ValueSite } from '../../rules'
import {
  booleanOf,
  itemsOf,
  List,
  numberOf,
  respelt,
  stringOf,
  Struct,
  structOf,
  type Value,
} from '../../value/tree'
import { isId, onStruct, setId } from '../shared/edits'

const TARGETS = [
  ['killer', 'attacker'],
  ['direct_killer', 'direct_attacker'],
  ['killer_player', 'attacking_player'],
] as const
const NAME_SOURCES = [
  ['killer', 'attacking_entity'],
  ['killer_player', 'last_damage_player'],
] as const
const LOOTING = 'minecraft:looting'
/** All that loot could be given before enchantments had tags, and all that a table could give. */
const WITH_TREASURE = '#minecraft:on_random_loot'
const WITHOUT_TREASURE = '#minecraft:in_enchanting_table'
/** The game holds chances as floats. */
const FLOAT_ERROR = 1e-6

function renamedWords(from: 0 | 1): ValueRules {
  const renamed = (pairs: readonly (readonly string[])[], value: Value): Value => {
    const word = pairs.find((pair) => pair[from] === stringOf(value))?.[1 - from]
    return word ? respelt(value, word) : value
  }
  return {
    entityTarget: (site) => site.replace(renamed(TARGETS, site.value)),
    'lootFunction/copy_name': onStruct((copy) => {
      const source = copy.get('source')
      if (source) copy.set('source', renamed(NAME_SOURCES, source))
    }),
  }
}

/** A book takes any enchantment. */
function enchantsBook({ parent }: ValueSite): boolean {
  const entry = parent?.parent
  const isItem = entry?.names.includes('lootEntry/item') ?? false
  return isItem && isId(structOf(entry?.value)?.get('name'), 'book')
}

function constantOf(provider: Value | undefined): Value | undefined {
  if (!(provider instanceof Struct)) return provider
  return isId(provider.get('type'), 'constant') ? provider.get('value') : undefined
}

export const LOOT_UP: ValueRules = {
  ...renamedWords(0),
  'condition/random_chance_with_looting': onStruct((test, site) => {
    const [chance, extra] = [test.get('chance'), test.get('looting_multiplier')]
    const [base, step] = [numberOf(chance), numberOf(extra)]
    if (base === undefined || step === undefined)
      return site.note('The chances cannot be read. Use random_chance_with_enchanted_bonus.')
    setId(test, 'condition', 'random_chance_with_enchanted_bonus')
    test.set('enchantment', LOOTING, 'condition')
    test.rename('chance', 'unenchanted_chance')
    test.rename('looting_multiplier', 'enchanted_chance', () => ({
      type: 'minecraft:linear',
      base: Number((base + step).toPrecision(12)),
      per_level_above_first: extra,
    }))
  }),
  'lootFunction/looting_enchant': onStruct((bonus) => {
    setId(bonus, 'function', 'enchanted_count_increase')
    bonus.set('enchantment', LOOTING, 'function')
  }),
  'lootFunction/enchant_randomly': onStruct((enchant, site) => {
    const isListed = itemsOf(enchant.get('enchantments')).length > 0
    enchant.rename('enchantments', 'options')
    if (!isListed) enchant.set('options', WITH_TREASURE)
    // A listed enchantment was put on whatever the item was.
    else if (!enchantsBook(site)) enchant.set('only_compatible', false, 'options')
  }),
  'lootFunction/enchant_with_levels': onStruct((enchant, site) => {
    const hasTreasure = enchant.has('treasure') && booleanOf(enchant.get('treasure'))
    if (hasTreasure === undefined)
      return site.note(`"treasure" cannot be read. Write "options", such as ${WITH_TREASURE}.`)
    enchant.rename('treasure', 'options')
    enchant.set('options', hasTreasure ? WITH_TREASURE : WITHOUT_TREASURE)
  }),
}

export const LOOT_DOWN: ValueRules = {
  ...renamedWords(1),
  'condition/random_chance': onStruct((test, site) => {
    if (!test.has('chance')) return
    const chance = constantOf(test.get('chance'))
    if (chance) test.set('chance', chance)
    else site.note('Before 1.21 a chance is a fixed number. Choose one, or use value_check.')
  }),
  'condition/random_chance_with_enchanted_bonus': onStruct((test, site) => {
    const extra = extraForEachLevel(test)
    if (!isId(test.get('enchantment'), 'looting') || extra === undefined)
      return site.note(
        'Before 1.21 only Looting raises a chance, and by the same amount for each level. Use random_chance_with_looting.',
      )
    setId(test, 'condition', 'random_chance_with_looting')
    test.take('enchantment')
    test.rename('unenchanted_chance', 'chance')
    test.rename('enchanted_chance', 'looting_multiplier', () => extra)
  }),
  'lootFunction/enchanted_count_increase': onStruct((bonus, site) => {
    if (!isId(bonus.get('enchantment'), 'looting'))
      return site.note('Before 1.21 only Looting can raise a count this way, with looting_enchant.')
    setId(bonus, 'function', 'looting_enchant')
    bonus.take('enchantment')
  }),
  'lootFunction/enchant_randomly': onStruct((enchant, site) => {
    const options = enchant.get('options')
    const mustSuit = booleanOf(enchant.get('only_compatible')) ?? true
    if (isTag(options, WITH_TREASURE) && (mustSuit || enchantsBook(site))) enchant.take('options')
    else if (options instanceof List || stringOf(options)?.startsWith('#') === false) {
      enchant.rename('options', 'enchantments', (ids) => (ids instanceof List ? ids : [ids]))
      if (mustSuit && !enchantsBook(site))
        site.note(
          'Before 1.21 a listed enchantment need not suit the item. List only those that do.',
        )
    } else
      return site.note(
        'Before 1.21 this picks from the usual loot enchantments that suit the item. For any others, list them in "enchantments".',
      )
    enchant.take('only_compatible')
  }),
  'lootFunction/enchant_with_levels': onStruct((enchant, site) => {
    const options = enchant.get('options')
    if (isTag(options, WITH_TREASURE)) enchant.rename('options', 'treasure', () => true)
    else if (isTag(options, WITHOUT_TREASURE) || isTag(options, '#minecraft:non_treasure'))
      enchant.take('options')
    else site.note('Before 1.21 the only choice of enchantments is "treasure": true or false.')
  }),
}

function isTag(value: Value | undefined, tag: string): boolean {
  const text = stringOf(value)
  return text?.startsWith('#') === true && shortId(text.slice(1)) === shortId(tag.slice(1))
}

/** Undefined unless every level, the first too, adds the same. */
function extraForEachLevel(test: Struct): Value | number | undefined {
  const without = numberOf(test.get('unenchanted_chance'))
  const chance = test.get('enchanted_chance')
  if (without === undefined) return undefined
  if (!(chance instanceof Struct)) return numberOf(chance) === without ? 0 : undefined
  const extra = chance.get('per_level_above_first')
  const gap = (numberOf(chance.get('base')) ?? NaN) - without - (numberOf(extra) ?? NaN)
  return isId(chance.get('type'), 'linear') && Math.abs(gap) < FLOAT_ERROR ? extra : undefined
}
