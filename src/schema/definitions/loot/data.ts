// Loot functions that write an item's components or NBT, or fill it with other items.
import { stringAt } from '../../../syntax/value'
import {
  dispatch,
  field,
  id,
  int,
  lazyId,
  list,
  named,
  object,
  oneOf,
  required,
  string,
  union,
} from '../../build'
import type { Case, Field, Schema } from '../../schema'
import { entityTarget, THE_BLOCK } from '../entityTarget'
import { componentPatch } from '../itemsAndText'
import { containerComponent, freeNbt } from '../values'
import type { LootRecursive } from './parts'

const nbtHolder = named('entityTarget', oneOf(...entityTarget.values, THE_BLOCK))

const nbtSource = union(
  { label: 'An entity or the block', schema: nbtHolder },
  {
    label: 'Storage, or in full',
    schema: dispatch('type', 'Source', [
      {
        name: 'storage',
        label: 'Storage',
        fields: [required('source', 'Storage', id('storage'), { mistakenAs: ['storage'] })],
      },
      {
        name: 'context',
        label: 'An entity or the block',
        fields: [required('target', 'Which', nbtHolder)],
      },
    ]),
  },
)

const copying = object(
  required('source', 'From path', string('nbt_path')),
  required('target', 'To path', string('nbt_path')),
  required('op', 'How', oneOf('replace', 'append', 'merge')),
)

const SET_DATA = { label: 'Add custom data', help: 'NBT of your own, to know the item by later.' }
const COPY_DATA = {
  label: 'Copy NBT to it',
  fields: [required('source', 'From', nbtSource), required('ops', 'Copies', list('Copy', copying))],
}

const componentSource = oneOf(
  THE_BLOCK,
  ...entityTarget.values
    .filter(({ until }) => until === undefined)
    .map((each) => ({ ...each, since: '1.21.10' as const })),
  { value: 'tool', label: 'The tool', since: '1.21.10' },
)

const componentIds = list('Component', id('data_component_type'))

const stateNames: Field['schema'] = (siblings, game) => {
  const names = Object.keys(game.blockProperties(stringAt(siblings, 'block') ?? '') ?? {})
  const name: Schema =
    names.length > 0 ? { ...oneOf(...names), lazy: true, otherwise: 'it is not copied' } : string()
  return list('State', name)
}

function blockEntity(until: Field['until']): Field {
  const schema = { ...id('block_entity_type'), initial: 'minecraft:chest' }
  return required('type', 'Kind of container', schema, { until })
}

export const DATA: readonly Case[] = [
  {
    name: 'set_components',
    label: 'Set components',
    since: '1.20.6',
    help: 'Anything that an item can have, such as a glint, a rarity or food.',
    fields: [required('components', 'Components', componentPatch)],
  },
  {
    name: 'set_nbt',
    ...SET_DATA,
    until: '1.20.4',
    fields: [required('tag', 'Data', string('snbt'))],
  },
  {
    name: 'set_custom_data',
    ...SET_DATA,
    since: '1.20.6',
    fields: [required('tag', 'Data', freeNbt, { mistakenAs: ['data', 'nbt', 'custom_data'] })],
  },
  { name: 'copy_nbt', ...COPY_DATA, until: '1.20.4' },
  { name: 'copy_custom_data', ...COPY_DATA, since: '1.20.6' },
  {
    name: 'copy_components',
    label: 'Copy components to it',
    since: '1.20.6',
    fields: [
      required('source', 'From', componentSource),
      field('include', 'Only these', componentIds, {
        usual: true,
        ifIgnored: 'All components are copied.',
      }),
      field('exclude', 'Not these', componentIds),
    ],
  },
  {
    name: 'copy_state',
    label: 'Keep the block’s state',
    help: 'Placed again, the block is as it was, as a hive keeps its honey.',
    fields: [required('block', 'Block', id('block')), required('properties', 'States', stateNames)],
  },
]

export function contentFunctions({ entry, modifier }: LootRecursive): Case[] {
  const component = required('component', 'Kind of container', containerComponent, {
    since: '1.20.6',
  })
  return [
    {
      name: 'set_contents',
      label: 'Fill it with items',
      fields: [
        blockEntity('1.20.4'),
        component,
        required('entries', 'Entries', list('Entry', entry)),
      ],
    },
    {
      name: 'modify_contents',
      label: 'Change the items inside it',
      since: '1.20.6',
      fields: [component, required('modifier', 'Changes', modifier)],
    },
    {
      name: 'set_loot_table',
      label: 'Give it a loot table',
      help: 'The container is filled when it has been placed and is first opened.',
      fields: [
        required('name', 'Loot table', lazyId('loot_table'), { until: '26.2' }),
        required('loot_table_id', 'Loot table', lazyId('loot_table'), { since: '26.3' }),
        blockEntity('26.2'),
        field('seed', 'Seed', int(), { default: 0, help: '0 is different each time.' }),
      ],
    },
  ]
}
