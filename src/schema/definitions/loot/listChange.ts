// How a loot function joins new lines, pages or values to those that an item has.
import { field, int, list, object, oneOf, required } from '../../build'
import type { Field, Schema } from '../../schema'

const mode = oneOf(
  { value: 'replace_section', label: 'In place of some' },
  { value: 'replace_all', label: 'In place of all that it has' },
  { value: 'append', label: 'At the end' },
  { value: 'insert', label: 'In between' },
)

const position: Schema = { ...int({ min: 0 }), initial: 0 }

function unreadBy(chosen: string): Record<string, undefined> {
  if (chosen === 'replace_section') return {}
  return chosen === 'insert' ? { size: undefined } : { offset: undefined, size: undefined }
}

export const LIST_CHANGE: readonly Field[] = [
  required(
    'mode',
    'Where they go',
    { ...mode, initial: 'replace_all' },
    { since: '1.20.6', brings: unreadBy },
  ),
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
