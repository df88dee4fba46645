// A choice of inventory slots, which from 26.3 a command may name or spell out.
import { computed, dispatch, field, id, int, list, oneOf, required, union } from '../build'
import { resolve } from '../resolve'
import type { Schema } from '../schema'
import { entityTarget } from './entityTarget'
import { itemPredicate } from './itemPredicate'
import { slotRange } from './slotRange'

const holder: Schema = computed((version) => {
  const entities = resolve(entityTarget, version)
  return oneOf(
    { value: 'container', label: 'What the command names', since: '26.3' },
    ...(entities.kind === 'enum' ? entities.values : []),
    { value: 'block_entity', label: 'The block' },
  )
})

const nested = computed(() => slotSource)
const from = required('slot_source', 'Slots', nested)
const CONTAINERS = ['container', 'bundle_contents', 'charged_projectiles']
const container = oneOf(...CONTAINERS, ...CONTAINERS.map((name) => `minecraft:${name}`))

const typed = dispatch('type', 'Slots', [
  {
    name: 'slot_range',
    label: 'Slots by name',
    fields: [
      required('slots', 'Slots', slotRange),
      required('source', 'Of', holder, { until: '26.2' }),
      field('source', 'Of', holder, { since: '26.3', default: 'container' }),
    ],
  },
  { name: 'group', label: 'Several together', fields: [required('terms', 'Slots', nested)] },
  {
    name: 'filtered',
    label: 'Those that hold a certain item',
    fields: [from, required('item_filter', 'Item', itemPredicate)],
  },
  {
    name: 'limit_slots',
    label: 'The first few',
    fields: [from, required('limit', 'At most', int({ min: 1 }))],
  },
  {
    name: 'contents',
    label: 'The slots inside those items',
    fields: [from, required('component', 'Kind of contents', container)],
  },
  { name: 'empty', label: 'None', fields: [] },
])

export const slotSource: Schema = union(
  { label: 'Written here', schema: typed },
  { label: 'Several', schema: list('Slots', nested) },
  { label: 'From a file', schema: id('slot_source', 'allowed'), since: '26.3' },
)
