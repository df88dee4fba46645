// What text does when it is clicked or hovered over. 1.21.5 renamed and flattened both.
import { entryOf } from '../../../syntax/value'
import {
  any,
  dispatch,
  field,
  id,
  int,
  named,
  object,
  oneOf,
  required,
  string,
  union,
  versioned,
} from '../../build'
import type { Case, Field, Schema } from '../../schema'
import { stackFields } from '../components/stack'
import type { Recursive } from '../recursive'
import { stringRule } from '../rules'
import { uuid } from '../values'

/** A click's one argument, which was `value` before it had a key of its own. */
function argument(key: string, label: string, before: Schema, after: Schema): Field[] {
  return [
    required('value', label, before, { until: '1.21.4' }),
    required(key, label, after, { since: '1.21.5' }),
  ]
}

/** Before 1.21.5 a bad address loads, and the click does nothing. */
function address(severity: 'error' | 'warning'): Schema {
  const rule = stringRule(
    (text) => /^https?:[^\s"<>\\^`{|}]+$/i.test(text) && !/%(?![\da-f]{2})/i.test(text),
    'An address starts with https:// or http://, and has no spaces, quotes or braces.',
    severity,
  )
  return { ...string(), initial: 'https://example.com', rule }
}

const typableInChat = stringRule(
  (text) => !text.split('').some((letter) => letter < ' ' || letter === '§' || letter === '\x7f'),
  'Chat cannot hold line breaks, control characters or §, so the game refuses this.',
)

const slashCommand: Schema = {
  ...string('command'),
  initial: '/help',
  rule: stringRule(
    (text) => text.startsWith('/'),
    'Before 1.21.5, a command that is clicked in chat or a book runs only if it starts with /.',
    'warning',
  ),
}

const pageInString: Schema = {
  ...string(),
  initial: '1',
  rule: stringRule(
    (text) => /^\+?\d+$/.test(text),
    'This is not a page number, so the click does nothing.',
    'warning',
  ),
}

export function clickCases(dialog: Schema): Case[] {
  const command: Schema = { ...string('command'), initial: '/help', rule: typableInChat }
  const suggested: Schema = { ...string('suggested_command'), initial: '' }
  return [
    {
      name: 'run_command',
      label: 'Run a command',
      fields: argument('command', 'Command', slashCommand, command),
    },
    {
      name: 'suggest_command',
      label: 'Type into the chat box',
      fields: argument('command', 'Text to type', suggested, { ...suggested, rule: typableInChat }),
    },
    {
      name: 'open_url',
      label: 'Open a web page',
      fields: argument('url', 'Address', address('warning'), address('error')),
    },
    {
      name: 'copy_to_clipboard',
      label: 'Copy text',
      fields: [required('value', 'Text to copy', string())],
    },
    {
      name: 'change_page',
      label: 'Turn to a page of the book',
      fields: argument('page', 'Page', pageInString, int({ min: 1 })),
    },
    {
      name: 'show_dialog',
      label: 'Show a dialog',
      since: '1.21.6',
      fields: [required('dialog', 'Dialog', dialog)],
    },
    {
      name: 'custom',
      label: 'Send a message to the server',
      help: 'Only a modded server acts on it.',
      since: '1.21.6',
      fields: [required('id', 'Message id', id()), field('payload', 'Data', any)],
    },
  ]
}

export function defineClickEvent(cases: readonly Case[]): Schema {
  return dispatch('action', 'Action', cases, { plainNames: true })
}

export function defineHoverEvent(recursive: Recursive): Schema {
  const { text, componentPatch } = recursive
  const nested = (label: string, schema: Schema): Field =>
    required('contents', label, schema, { until: '1.21.4' })
  const flat = (fields: readonly Field[]): Field[] =>
    fields.map((each) => ({ ...each, since: '1.21.5' }))
  const item = union(
    {
      label: 'Item with details',
      schema: named(
        'hoverItem',
        object(
          required('id', 'Item', id('item'), { main: true }),
          field('count', 'Count', int(), { default: 1 }),
          field('tag', 'NBT', string('snbt'), { until: '1.20.4' }),
          field('components', 'Components', componentPatch, { since: '1.20.6' }),
        ),
      ),
    },
    { label: 'Just an item', schema: id('item') },
  )
  const entity = (typeKey: string, uuidKey: string): Field[] => [
    required(typeKey, 'Entity type', id('entity_type')),
    required(uuidKey, 'UUID', uuid),
    field('name', 'Name', text),
  ]
  const event = dispatch(
    'action',
    'Action',
    [
      {
        name: 'show_text',
        label: 'Show text',
        fields: [nested('Text', text), ...flat([required('value', 'Text', text)])],
      },
      {
        name: 'show_item',
        label: 'Show an item',
        fields: [nested('Item to show', item), ...flat(stackFields(recursive))],
      },
      {
        name: 'show_entity',
        label: 'Show an entity',
        fields: [nested('Entity', object(...entity('type', 'id'))), ...flat(entity('id', 'uuid'))],
      },
    ],
    { plainNames: true },
  )
  const legacy = object(
    required(
      'action',
      'Action',
      oneOf(...event.cases.map(({ name, label }) => ({ value: name, label }))),
    ),
    required('value', 'Text or SNBT', text),
  )
  const either = union(
    {
      label: 'With contents',
      schema: event,
      when: (node) => !entryOf(node, 'value') || !!entryOf(node, 'contents'),
    },
    { label: 'Old form, with a value', schema: legacy },
  )
  return versioned(either, { '1.21.5': event })
}
