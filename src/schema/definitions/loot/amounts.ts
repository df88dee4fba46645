// Loot functions that decide which item it is, and how many.
import { shortId } from '../../../game/resourceId'
import { childOf, stringAt, type JsonObject } from '../../../syntax/value'
import { boolean, field, float, id, int, object, oneOfIds, required } from '../../build'
import type { Case, Field, Schema } from '../../schema'
import { floats, ints } from '../lootCondition'
import { missing } from '../rules'
import { lootItem } from './parts'

interface Formula {
  readonly parameters: Schema
  readonly start: JsonObject
}

const FORMULAS = new Map<string, Formula>([
  [
    'uniform_bonus_count',
    {
      parameters: object(required('bonusMultiplier', 'Most extra for each level', int())),
      start: { bonusMultiplier: 1 },
    },
  ],
  [
    'binomial_with_bonus_count',
    {
      parameters: object(
        required('extra', 'Tries beside one for each level', int()),
        required('probability', 'Chance of each', float(), { help: 'From 0 to 1.' }),
      ),
      start: { extra: 3, probability: 0.5 },
    },
  ],
])

const NO_PARAMETERS = object()

function formulaNamed(name: string | undefined): Formula | undefined {
  return FORMULAS.get(shortId(name ?? ''))
}

const formula: Schema = {
  ...oneOfIds(
    { value: 'uniform_bonus_count', label: 'A random few more' },
    { value: 'binomial_with_bonus_count', label: 'A chance of one more, several times' },
    { value: 'ore_drops', label: 'Multiplied, as for ores' },
  ),
  initial: 'minecraft:ore_drops',
}

function enchantmentStartingAs(name: string): Field {
  return required('enchantment', 'Enchantment', {
    ...id('enchantment'),
    initial: `minecraft:${name}`,
  })
}

const PER_LEVEL: readonly Field[] = [
  required('count', 'Extra for each level', floats.provider),
  field('limit', 'At most, in all', int(), { default: 0, help: '0 means no limit.' }),
]

const LOOTING = { label: 'More with Looting', help: 'Goes by the weapon of the killer.' }

export const AMOUNTS: readonly Case[] = [
  {
    name: 'set_count',
    label: 'Set the count',
    fields: [
      required('count', 'Count', ints.provider, { main: true, mistakenAs: ['amount'] }),
      field('add', 'Add to the count', boolean, { default: false }),
    ],
  },
  {
    name: 'limit_count',
    label: 'Limit the count',
    help: 'Raises or lowers the count until it is within the limits.',
    fields: [required('limit', 'Limits', ints.range)],
  },
  {
    name: 'apply_bonus',
    label: 'More with Fortune',
    help: 'Goes by an enchantment on the tool.',
    fields: [
      enchantmentStartingAs('fortune'),
      required('formula', 'How', formula, {
        brings: (name) => ({ parameters: formulaNamed(name)?.start }),
      }),
      field(
        'parameters',
        'Numbers',
        (siblings) => formulaNamed(stringAt(siblings, 'formula'))?.parameters ?? NO_PARAMETERS,
      ),
    ],
    rule: (node) =>
      formulaNamed(stringAt(node, 'formula')) && !childOf(node, 'parameters')
        ? missing(node, 'This formula needs "parameters", so the game refuses this file.')
        : undefined,
  },
  { name: 'looting_enchant', ...LOOTING, until: '1.20.6', fields: PER_LEVEL },
  {
    name: 'enchanted_count_increase',
    ...LOOTING,
    since: '1.21.1',
    fields: [enchantmentStartingAs('looting'), ...PER_LEVEL],
  },
  {
    name: 'explosion_decay',
    label: 'Lose some in an explosion',
    help: 'The bigger the blast, the fewer are left.',
    fields: [],
  },
  { name: 'furnace_smelt', label: 'Smelt it', help: 'As a furnace would.', fields: [] },
  {
    name: 'set_item',
    label: 'Turn it into another item',
    since: '1.20.6',
    help: 'It keeps its count and components.',
    fields: [required('item', 'Item', lootItem, { mistakenAs: ['id', 'name'] })],
  },
  { name: 'discard', label: 'Throw it away', since: '1.21.11', fields: [] },
]
