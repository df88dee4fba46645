import {
  boolean,
  computed,
  dispatch,
  field,
  float,
  grouped,
  id,
  int,
  lazyId,
  list,
  map,
  named,
  required,
  string,
  union,
  versioned,
} from '../build'
import { conditionKey, resolve } from '../resolve'
import type { Case, Schema } from '../schema'
import { BLOCK_STATE_HELP, blockStates } from './blockState'
import { damageSourcePredicate } from './damagePredicate'
import { entityPredicate } from './entityPredicate'
import { entityTarget } from './entityTarget'
import { attributeCheckFields } from './environmentAttribute'
import { blockPredicate, itemPredicate } from './itemsAndText'
import { levelBasedValue } from './levelBasedValue'
import { locationPredicate } from './locationPredicate'
import { numberKinds } from './numberProvider'

const typed: Schema = named(
  'condition',
  computed((version) => dispatch(conditionKey(version), 'Test', CASES)),
)

const several = list(
  'Test',
  computed(() => lootCondition),
)

const inline: Schema = union(
  { label: 'One test', schema: typed },
  { label: 'A list of tests', schema: named('conditionList', several), until: '26.2' },
)

/** A new file starts as a test that says something, which a bare `entity_properties` does not. */
export const predicateFile: Schema = named(
  'predicateFile',
  computed((version) => ({
    ...resolve(inline, version),
    initial: {
      [conditionKey(version)]: 'minecraft:entity_properties',
      entity: 'this',
      predicate: { flags: { is_sneaking: true } },
    },
  })),
)

export const lootCondition: Schema = versioned(inline, {
  '26.3': union(
    { label: 'Written here', schema: typed },
    { label: 'From a predicate file', schema: named('conditionId', id('predicate')) },
  ),
})

/** The number providers. Before 26.3, both kinds are the same. */
export const { ints, floats } = numberKinds(lootCondition)

const terms = required(
  'terms',
  'Tests',
  union(
    { label: 'A list', schema: several },
    { label: 'From a predicate file or tag', schema: id('predicate', 'allowed'), since: '26.3' },
    { label: 'Just one', schema: typed, since: '26.3' },
  ),
  { mistakenAs: ['conditions'] },
)

const which = required('entity', 'Which', entityTarget)
const CHANCE_HELP = 'From 0 (never) to 1 (always).'
const chance: Schema = { ...float(), initial: 0.5 }
const enchantment = required('enchantment', 'Enchantment', id('enchantment'))

const WORLD: readonly Case[] = [
  {
    name: 'entity_properties',
    label: 'An entity matches',
    help: 'Tests a mob or player: its type, place, equipment, effects and more.',
    fields: [which, field('predicate', 'Entity', entityPredicate, { main: true })],
  },
  {
    name: 'entity_scores',
    label: 'Scores are in range',
    help: 'Tests scoreboard values. An entity with no score fails.',
    fields: [
      which,
      required('scores', 'Scores', map('Objective', string('objective'), ints.range)),
    ],
  },
  {
    name: 'location_check',
    label: 'The place matches',
    help: 'Tests the biome, structure, dimension, block or light, here or some blocks away.',
    fields: [
      field('predicate', 'Place', locationPredicate, { main: true }),
      field('offsetX', 'Blocks to the east', int(), { default: 0, help: 'West is negative.' }),
      field('offsetY', 'Blocks up', int(), { default: 0, help: 'Down is negative.' }),
      field('offsetZ', 'Blocks to the south', int(), { default: 0, help: 'North is negative.' }),
    ],
  },
  {
    name: 'weather_check',
    label: 'The weather matches',
    help: 'Tests for rain or a thunderstorm.',
    fields: [
      field('raining', 'Raining', boolean, { usual: true }),
      field('thundering', 'Thundering', boolean, { usual: true }),
    ],
  },
  {
    name: 'time_check',
    label: 'The time matches',
    help: 'Tests the time of day or night, or the age of the world.',
    fields: [
      required(
        'clock',
        'Clock',
        { ...id('world_clock'), initial: 'minecraft:overworld' },
        { since: '26.1' },
      ),
      required('value', 'Time', ints.range, {
        help: 'In ticks. With a period of 24000, noon is 6000 and midnight is 18000.',
      }),
      field(
        'period',
        'Period',
        { ...int(), initial: 24000 },
        {
          usual: true,
          help: 'The time starts again from 0 after this many ticks. A day is 24000.',
        },
      ),
    ],
  },
  {
    name: 'environment_attribute_check',
    label: 'The environment matches',
    since: '26.1',
    help: 'Tests what the world is like here, such as the moon phase or whether monsters burn.',
    fields: attributeCheckFields,
  },
]

const BLOCK_TEST = { label: 'The block matches', help: 'Tests the block that was used or broken.' }

const EVENT: readonly Case[] = [
  {
    name: 'match_tool',
    label: 'The tool matches',
    help: 'Tests the item that was used on a block.',
    fields: [field('predicate', 'Tool', itemPredicate, { main: true })],
  },
  {
    name: 'block_state_property',
    ...BLOCK_TEST,
    until: '26.2',
    fields: [
      required('block', 'Block', id('block'), { main: true, mistakenAs: ['blocks'] }),
      field('properties', 'Block state', blockStates('block'), {
        help: BLOCK_STATE_HELP,
        mistakenAs: ['state'],
      }),
    ],
  },
  { name: 'match_block', ...BLOCK_TEST, since: '26.3', fields: blockPredicate.fields },
  {
    name: 'damage_source_properties',
    label: 'The damage matches',
    help: 'Tests how a mob was hurt, in its loot table or in an enchantment.',
    fields: [field('predicate', 'Damage', damageSourcePredicate, { main: true })],
  },
  {
    name: 'killed_by_player',
    label: 'A player made the kill',
    help: 'For the loot table of a mob.',
    fields: [],
  },
  {
    name: 'enchantment_active_check',
    label: 'The enchantment is active',
    since: '1.21.1',
    help: 'For the effects of an enchantment.',
    fields: [required('active', 'Active', boolean)],
  },
]

const CHANCE: readonly Case[] = [
  {
    name: 'random_chance',
    label: 'By chance',
    help: 'Passes at random.',
    fields: [
      required('chance', 'Chance', versioned(chance, { '1.21.1': floats.provider }), {
        main: true,
        help: CHANCE_HELP,
      }),
    ],
  },
  {
    name: 'random_chance_with_looting',
    label: 'By chance, with Looting',
    until: '1.20.6',
    help: "Passes at random, more often with Looting on the killer's weapon.",
    fields: [
      required('chance', 'Chance', chance, { help: CHANCE_HELP }),
      required('looting_multiplier', 'Extra for each level', float()),
    ],
  },
  {
    name: 'random_chance_with_enchanted_bonus',
    label: "By chance, with the attacker's enchantment",
    since: '1.21.1',
    help: 'Passes at random, more often with an enchantment such as Looting.',
    fields: [
      enchantment,
      required('unenchanted_chance', 'Chance without it', float({ min: 0, max: 1 }), {
        help: CHANCE_HELP,
      }),
      required('enchanted_chance', 'Chance with it', levelBasedValue, { help: CHANCE_HELP }),
    ],
  },
  {
    name: 'table_bonus',
    label: "By chance, with the tool's enchantment",
    help: 'Passes at random, with a chance for each level of an enchantment such as Fortune.',
    fields: [
      enchantment,
      required('chances', 'Chances', list('Chance', chance, { minItems: 1 }), {
        help: 'The first is without the enchantment, the second for level I, and so on.',
      }),
    ],
  },
  {
    name: 'survives_explosion',
    label: 'Survives the explosion',
    help: 'The bigger the blast, the less often it passes. With no explosion it always does.',
    fields: [],
  },
]

const NUMBER_TEST = 'Compares a number, such as a score or a value in storage, with limits.'

const LOGIC: readonly Case[] = [
  { name: 'all_of', label: 'All of these', help: 'Every test must pass.', fields: [terms] },
  { name: 'any_of', label: 'Any of these', help: 'One passing test is enough.', fields: [terms] },
  {
    name: 'inverted',
    label: 'Not this',
    help: 'Passes when its test fails.',
    fields: [required('term', 'Test', lootCondition)],
  },
  {
    name: 'reference',
    label: 'A predicate file passes',
    until: '26.2',
    help: 'Runs the test in another file.',
    fields: [required('name', 'Predicate', lazyId('predicate'))],
  },
  {
    name: 'value_check',
    label: 'A whole number is in range',
    until: '26.2',
    help: NUMBER_TEST,
    fields: [required('value', 'Number', ints.provider), required('range', 'Range', ints.range)],
  },
  ...[
    { name: 'int_value_check', label: 'A whole number is in range', kind: ints },
    { name: 'float_value_check', label: 'A decimal is in range', kind: floats },
  ].map(({ kind, ...names }): Case => ({
    ...names,
    since: '26.3',
    help: NUMBER_TEST,
    fields: [
      required('value', 'Number', kind.provider),
      required('test', 'Range', kind.range, { mistakenAs: ['range'] }),
    ],
  })),
]

const CASES: readonly Case[] = grouped({
  'Entities and the world': WORLD,
  'Logic and numbers': LOGIC,
  'What happened': EVENT,
  Chance: CHANCE,
})
