import {
  boolean,
  dispatch,
  field,
  id,
  idSet,
  int,
  lazyId,
  list,
  oneOfIds,
  required,
  union,
  versioned,
} from '../../build'
import type { Case, Field, Schema } from '../../schema'
import { slotSource } from '../slotSource'
import { conditionFields, functionFields, lootItem, type LootRecursive } from './parts'

const WEIGHTS: readonly Field[] = [
  field('weight', 'Weight', int(), {
    default: 1,
    help: 'How often it is picked among the others of its pool. Twice the weight is twice as often.',
  }),
  field('quality', 'Weight for each point of luck', int(), { default: 0 }),
]

const dynamicDrop: Schema = {
  ...oneOfIds(
    { value: 'contents', label: 'A shulker box’s contents' },
    { value: 'sherds', label: 'A decorated pot’s sherds' },
  ),
  lazy: true,
  otherwise: 'nothing drops',
}

function singles(table: Schema, tables: Schema): Case[] {
  const other = union(
    { label: 'By id', schema: lazyId('loot_table') },
    { label: 'Written here', schema: table },
  )
  const pickOne = 'Pick just one'
  const expand = { help: 'Each then counts as an entry of its own. Otherwise they all drop.' }
  return [
    {
      name: 'item',
      label: 'An item',
      fields: [required('name', 'Item', lootItem, { main: true, mistakenAs: ['item', 'id'] })],
    },
    {
      name: 'tag',
      label: 'The items of a tag',
      fields: [
        required('name', 'Items', id('tag/item'), { until: '26.2', mistakenAs: ['tag'] }),
        required('items', 'Items', idSet('item'), { since: '26.3', mistakenAs: ['tag'] }),
        required('expand', pickOne, boolean, { ...expand, until: '26.2' }),
        field('expand', pickOne, boolean, { ...expand, since: '26.3', usual: true }),
      ],
    },
    {
      name: 'loot_table',
      label: 'Another loot table',
      help: 'Drops whatever that table does.',
      fields: [
        required('name', 'Loot table', lazyId('loot_table'), { until: '1.20.4' }),
        required('value', 'Loot table', versioned(other, { '26.3': tables }), { since: '1.20.6' }),
        field('expand', pickOne, boolean, { ...expand, since: '26.3' }),
      ],
    },
    { name: 'empty', label: 'Nothing', help: 'Makes the other entries rarer.', fields: [] },
    {
      name: 'dynamic',
      label: 'What the broken block holds',
      fields: [required('name', 'Drops', dynamicDrop)],
    },
    {
      name: 'slots',
      label: 'The items in some slots',
      since: '1.21.11',
      fields: [required('slot_source', 'Slots', slotSource)],
    },
  ]
}

const COMPOSITES = [
  {
    name: 'alternatives',
    label: 'The first that passes',
    help: 'Only the first entry whose tests pass can be picked, as with Silk Touch on an ore.',
  },
  {
    name: 'group',
    label: 'Several, with shared tests',
    help: 'If the tests pass, each of its entries can be picked.',
  },
  {
    name: 'sequence',
    label: 'Each, until one fails',
    help: 'Its entries can be picked up to the first whose tests fail.',
  },
]

export function defineEntry(recursive: LootRecursive, table: Schema, tables: Schema): Schema {
  const changes = (isItem: boolean): Field[] =>
    functionFields(recursive, 'Such as a name, enchantments or more with Looting.', isItem)
  const tests = (isItem: boolean): Field[] =>
    conditionFields('It can be picked only when this passes.', isItem)
  const children = field('children', 'Entries', list('Entry', recursive.entry), {
    usual: true,
    mistakenAs: ['entries'],
  })
  const cases: Case[] = [
    ...singles(table, tables).map((each) => ({
      ...each,
      group: 'Drops',
      fields: [
        ...each.fields,
        ...changes(each.name === 'item'),
        ...tests(each.name === 'item'),
        ...WEIGHTS,
      ],
    })),
    ...COMPOSITES.map((each) => ({
      ...each,
      group: 'Entries together',
      fields: [
        children,
        ...changes(false).filter(({ since }) => since !== undefined),
        ...tests(false),
      ],
    })),
  ]
  return dispatch('type', 'Entry', cases)
}
