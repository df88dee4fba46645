// How a loot function joins new lines, pages or values to those that an item has.
import { field, int, list, object, oneOf, required } from '../../build'
import type { Field, Schema } from '../../schema'

const mode = oneOf(
  { value: 'replace_all', label: 'In place of all that it has' },
  { value: 'append', label: 'At the end' },
  { value: 'insert', label: 'In between' },
  { value: 'replace_section', label: 'In place of some' },
)

const position: Schema = { ...int({ min: 0 }), initial: 0 }

export const LIST_CHANGE: readonly Field[] = [
  required('mode', 'Where they go', mode, { since: '1.20.6' }),
  field('offset', 'Starting at', position, {
    since: '1.20.6',
    default: 0,
    help: 'For “In between” and “In place of some”. The first is 0.',
  }),
  field('size', 'How many to replace', position, {
    since: '1.20.6',
    help: 'For “In place of some”. Without this, as many as are added.',
  }),
]

export function listChange(noun: string, item: Schema): Schema {
  return object(required('values', `${noun}s`, list(noun, item)), ...LIST_CHANGE)
}
