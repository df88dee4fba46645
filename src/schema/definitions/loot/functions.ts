import { computed, dispatch, field, grouped, lazyId, required } from '../../build'
import type { Case, Schema } from '../../schema'
import { itemPredicate } from '../itemsAndText'
import { AMOUNTS } from './amounts'
import { contentFunctions, DATA } from './data'
import { LOOKS } from './looks'
import { conditionFields, functionKey, type LootRecursive } from './parts'
import { ENCHANTING, SPECIAL_ITEMS } from './powers'

function logic({ functions, modifier }: LootRecursive): Case[] {
  return [
    {
      name: 'filtered',
      label: 'Depending on the item',
      since: '1.20.6',
      fields: [
        required('item_filter', 'Item', itemPredicate),
        required('modifier', 'If it matches', modifier, { until: '1.21.10' }),
        field('on_pass', 'If it matches', modifier, { since: '1.21.11', usual: true }),
        field('on_fail', 'Otherwise', modifier, { since: '1.21.11' }),
      ],
    },
    {
      name: 'sequence',
      label: 'Several, in order',
      fields: [required('functions', 'Changes', functions)],
    },
    {
      name: 'reference',
      label: 'An item modifier file',
      until: '26.2',
      fields: [required('name', 'Item modifier', lazyId('item_modifier'))],
    },
  ]
}

export function defineFunction(recursive: LootRecursive): Schema {
  const conditions = conditionFields('The change is made only when this passes.')
  // A sequence has had tests of its own only since 26.3.
  const testsOf = ({ name }: Case): typeof conditions =>
    name === 'sequence' ? conditions.filter(({ since }) => since !== undefined) : conditions
  const cases = grouped({
    'Item and count': AMOUNTS,
    'Name and looks': LOOKS,
    'Enchantments and durability': ENCHANTING,
    'Potions, maps and fireworks': SPECIAL_ITEMS,
    'Components and data': DATA,
    Containers: contentFunctions(recursive),
    Logic: logic(recursive),
  }).map((each) => ({ ...each, fields: [...each.fields, ...testsOf(each)] }))
  return computed((version) => dispatch(functionKey(version), 'Loot function', cases))
}
