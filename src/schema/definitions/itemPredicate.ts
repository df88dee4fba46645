import { field, id, idSet, intRange, list, object, versioned } from '../build'
import type { Schema } from '../schema'

export const itemPredicate: Schema = object(
  field('items', 'Item', versioned(list('Item', id('item')), { '1.20.6': idSet('item') }), {
    main: true,
  }),
  field('tag', 'Item tag', id('tag/item'), { until: '1.20.4' }),
  field('count', 'Count', intRange),
)
