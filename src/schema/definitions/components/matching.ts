// The predicates that both hold components and are held by them.
import { field, id, idSet, intRange, lazyId, list, named, object, versioned } from '../../build'
import type { Field, ObjectSchema, Schema } from '../../schema'
import type { Recursive } from '../recursive'
import { BLOCK_STATE_HELP, blockStates } from '../blockState'
import { blockNbtField, nbtField } from '../nbtPredicate'

const enchantmentPredicate = named(
  'enchantmentPredicate',
  object(
    field('enchantment', 'Enchantment', id('enchantment'), { main: true, until: '1.20.6' }),
    field('enchantments', 'Enchantment', idSet('enchantment'), {
      main: true,
      since: '1.21.1',
      mistakenAs: ['id'],
      help: 'Any one of these will do. Leave it empty for any enchantment.',
    }),
    field('levels', 'Level', intRange, { usual: true, mistakenAs: ['level', 'lvl'] }),
  ),
)

export const enchantmentPredicates = list('Enchantment', enchantmentPredicate)

/** What items share with entities and block entities. */
function componentTests(recursive: Recursive, since: Field['since']): Field[] {
  return [
    field('predicates', 'Component tests', recursive.componentPredicates, {
      since,
      help: 'Tests a part of a component, such as one enchantment or one key of the custom data.',
    }),
    field('components', 'Exact components', recursive.componentMap, {
      since,
      help: 'Each must be equal as a whole. To match a part of one, use a component test.',
    }),
  ]
}

export function defineItemPredicate(recursive: Recursive): Schema {
  const until = '1.20.4'
  return object(
    field('items', 'Item', versioned(list('Item', id('item')), { '1.20.6': idSet('item') }), {
      main: true,
      mistakenAs: ['item', 'id'],
      help: 'Any one of these will do. Leave it empty for any item.',
    }),
    field('tag', 'Item tag', lazyId('tag/item'), { until }),
    field('count', 'Count', intRange, { help: 'How many are in the one stack.' }),
    field('durability', 'Durability left', intRange, { until }),
    field('enchantments', 'Enchantments', enchantmentPredicates, { until }),
    field('stored_enchantments', 'Stored enchantments', enchantmentPredicates, {
      until,
      help: 'Those in an enchanted book.',
    }),
    field('potion', 'Potion', id('potion'), { until }),
    { ...nbtField, until, help: 'Data that the item must have, such as {CustomModelData:1}.' },
    ...componentTests(recursive, '1.20.6'),
  )
}

export function defineBlockPredicate(recursive: Recursive): ObjectSchema {
  return object(
    field('blocks', 'Block', versioned(list('Block', id('block')), { '1.20.6': idSet('block') }), {
      main: true,
      mistakenAs: ['block', 'id'],
    }),
    field('tag', 'Block tag', lazyId('tag/block'), { until: '1.20.4' }),
    field('state', 'Block state', blockStates('blocks'), {
      help: BLOCK_STATE_HELP,
      mistakenAs: ['properties', 'states'],
    }),
    blockNbtField,
    ...componentTests(recursive, '1.21.5'),
  )
}
