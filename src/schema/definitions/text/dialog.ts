// A dialog, which from 1.21.6 a click may name or spell out.
import { childOf } from '../../../syntax/value'
import {
  boolean,
  computed,
  dispatch,
  field,
  float,
  id,
  int,
  list,
  object,
  oneOf,
  required,
  string,
  union,
} from '../../build'
import type { Case, Field, Schema } from '../../schema'
import type { Recursive } from '../recursive'
import { flagAt, hasKey, invalid, lacksKey, stringRule, type Rule } from '../rules'
import { compound, holderSet, idOrInline, positive } from '../values'

function size(key: string, label: string, max: number, usual: number): Field {
  return field(key, label, int({ min: 1, max }), { default: usual })
}

const width = size('width', 'Width', 1024, 200)

function bodyOf({ text, itemTemplate }: Recursive): Schema {
  const message = [required('contents', 'Text', text), width]
  const description = union(
    { label: 'Text', schema: text, when: lacksKey('contents') },
    { label: 'Text with a width', schema: object(...message), when: hasKey('contents') },
  )
  const part = dispatch('type', 'Part', [
    { name: 'plain_message', label: 'Text', fields: message },
    {
      name: 'item',
      label: 'An item',
      fields: [
        required('item', 'Item', itemTemplate),
        field('description', 'Description', description),
        field('show_decorations', 'Show count and durability', boolean, { default: true }),
        field('show_tooltip', 'Show the tooltip', boolean, { default: true }),
        size('width', 'Width', 256, 16),
        size('height', 'Height', 256, 16),
      ],
    },
  ])
  return union(
    { label: 'Several parts', schema: list('Part', part) },
    { label: 'One part', schema: part },
  )
}

const inputKey: Schema = {
  ...string(),
  initial: 'name',
  rule: stringRule(
    (key) => /^[\p{L}\p{Nd}_]*$/u.test(key),
    'A key has only letters, digits and _.',
  ),
}

function inputOf(text: Schema): Schema {
  const labelVisible = field('label_visible', 'Show the label', boolean, { default: true })
  const option = union(
    { label: 'Just a value', schema: string() },
    {
      label: 'In full',
      schema: object(
        required('id', 'Value', string(), { main: true }),
        field('display', 'Shown as', text),
        field('initial', 'Chosen at first', boolean, { default: false }),
      ),
    },
  )
  const multiline = object(
    field('max_lines', 'Most lines', int({ min: 1 })),
    field('height', 'Height', int({ min: 1, max: 512 })),
  )
  return dispatch(
    'type',
    'Input',
    [
      {
        name: 'text',
        label: 'Text box',
        fields: [
          field('initial', 'Starts as', string()),
          field('max_length', 'Most characters', int({ min: 1 }), { default: 32 }),
          field('multiline', 'Several lines', multiline, { meansPresence: true }),
          width,
          labelVisible,
        ],
      },
      {
        name: 'boolean',
        label: 'Tick box',
        fields: [
          field('initial', 'Starts ticked', boolean, { default: false }),
          field('on_true', 'Value when ticked', string(), { default: 'true' }),
          field('on_false', 'Value when clear', string(), { default: 'false' }),
        ],
      },
      {
        name: 'single_option',
        label: 'Choice',
        fields: [
          required('options', 'Options', list('Option', option, { minItems: 1 })),
          width,
          labelVisible,
        ],
      },
      {
        name: 'number_range',
        label: 'Slider',
        fields: [
          required('start', 'From', float()),
          required('end', 'To', float()),
          field('step', 'Step', positive),
          field('initial', 'Starts at', float()),
          field('label_format', 'Label format', string(), {
            help: 'A translation key that is given the label and the value.',
          }),
          width,
        ],
      },
    ],
    {
      shared: [
        required('key', 'Key', inputKey, { help: 'A command template reads the value as $(key).' }),
        required('label', 'Label', text),
      ],
    },
  )
}

const DYNAMIC_ACTIONS: readonly Case[] = [
  {
    name: 'dynamic/run_command',
    label: 'Run a command with the inputs',
    fields: [
      required('template', 'Command template', {
        ...string('command_template'),
        initial: 'say $(name)',
      }),
    ],
  },
  {
    name: 'dynamic/custom',
    label: 'Send the inputs to the server',
    fields: [required('id', 'Message id', id()), field('additions', 'Extra data', union(compound))],
  },
]

const unpausesItself: Rule = (node) => {
  const after = childOf(node, 'after_action')
  return after?.type === 'string' && after.value === 'none' && flagAt(node, 'pause') !== false
    ? invalid(after, 'The game refuses a dialog that stays open unless "pause" is false.')
    : undefined
}

export function defineDialog(recursive: Recursive, clicks: readonly Case[]): Schema {
  const { text } = recursive
  const button = object(
    required('label', 'Label', text),
    field('action', 'Action', dispatch('type', 'Action', [...clicks, ...DYNAMIC_ACTIONS]), {
      usual: true,
    }),
    field('tooltip', 'Tooltip', text),
    size('width', 'Width', 1024, 150),
  )
  const grid = [
    field('exit_action', 'Exit button', button),
    field('columns', 'Columns', int({ min: 1 }), { default: 2 }),
  ]
  const buttonGrid = [...grid, size('button_width', 'Button width', 1024, 150)]
  const dialogs: Schema = computed(() => holderSet('dialog', 'Dialog', inline))
  const kinds = dispatch(
    'type',
    'Kind of dialog',
    [
      { name: 'notice', label: 'Notice', fields: [field('action', 'Button', button)] },
      {
        name: 'confirmation',
        label: 'Yes or no',
        fields: [required('yes', 'Yes button', button), required('no', 'No button', button)],
      },
      {
        name: 'multi_action',
        label: 'Several buttons',
        fields: [required('actions', 'Buttons', list('Button', button, { minItems: 1 })), ...grid],
      },
      {
        name: 'dialog_list',
        label: 'List of dialogs',
        fields: [required('dialogs', 'Dialogs', dialogs), ...buttonGrid],
      },
      { name: 'server_links', label: 'The server’s links', fields: buttonGrid },
    ],
    {
      shared: [
        required('title', 'Title', text),
        field('external_title', 'Title on buttons that open it', text),
        field('body', 'Body', bodyOf(recursive)),
        field('inputs', 'Inputs', list('Input', inputOf(text))),
        field('can_close_with_escape', 'Escape closes it', boolean, { default: true }),
        field('pause', 'Pauses a single-player game', boolean, { default: true }),
        field('after_action', 'After a click', oneOf('close', 'none', 'wait_for_response'), {
          default: 'close',
        }),
      ],
    },
  )
  const inline: Schema = { ...kinds, rule: unpausesItself }
  return idOrInline('dialog', inline)
}
