// A choice of inventory slots, which from 26.3 a command may name or spell out.
import { computed, dispatch, field, id, int, list, oneOf, required, union } from '../build'
import type { Schema } from '../schema'
import { entityTarget, THE_BLOCK } from './entityTarget'
import { itemPredicate } from './itemsAndText'
import { slotRange } from './slotRange'
import { containerComponent } from './values'

const holder = oneOf(
  { value: 'container', label: 'What the command names', since: '26.3' },
  ...entityTarget.values,
  THE_BLOCK,
)

const nested = computed(() => slotSource)
const from = required('slot_source', 'Slots', nested)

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
    fields: [from, required('component', 'Kind of contents', containerComponent)],
  },
  { name: 'empty', label: 'None', fields: [] },
])

const written = [
  { label: 'Written here', schema: typed },
  { label: 'Several', schema: list('Slots', nested) },
]

export const slotSourceFile: Schema = union(...written)

export const slotSource: Schema = union(...written, {
  label: 'From a file',
  schema: id('slot_source', 'allowed'),
  since: '26.3',
})
