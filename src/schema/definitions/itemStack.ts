import { field, id, int, object, required } from '../build'
import type { Schema } from '../schema'
import { componentPatch } from './components'

export const itemStack: Schema = object(
  required('id', 'Item', id('item'), { main: true }),
  field('count', 'Count', int({ min: 1, max: 99 }), { default: 1 }),
  field('components', 'Components', componentPatch),
)
