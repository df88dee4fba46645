import {
  any,
  boolean,
  field,
  id,
  int,
  list,
  map,
  object,
  oneOf,
  required,
  string,
  versioned,
} from '../build'
import type { Schema } from '../schema'
import { textComponent } from './text'
import { criterion } from './triggers'

const icon = versioned(
  object(required('item', 'Item', id('item'), { main: true }), field('nbt', 'NBT', string('snbt'))),
  {
    '1.20.6': object(
      required('id', 'Item', id('item'), { main: true }),
      field('components', 'Components', any),
    ),
  },
)

const display = object(
  required('title', 'Title', textComponent),
  required('description', 'Description', textComponent),
  required('icon', 'Icon', icon),
  field('frame', 'Frame', oneOf('task', 'goal', 'challenge'), { default: 'task', usual: true }),
  field('background', 'Background', { ...id(), role: 'background' }),
  field('show_toast', 'Show a toast', boolean, { default: true, usual: true }),
  field('announce_to_chat', 'Tell the chat', boolean, { default: true, usual: true }),
  field('hidden', 'Hide until done', boolean, { default: false, usual: true }),
)

const rewards = object(
  field('experience', 'Experience', int(), { usual: true, default: 0 }),
  field('function', 'Function', id('function'), { usual: true }),
  field('loot', 'Loot tables', list('Loot table', id('loot_table'))),
  field('recipes', 'Recipes', list('Recipe', id('recipe'))),
)

export const advancement: Schema = object(
  field('parent', 'Parent', id('advancement')),
  field('display', 'Display', display, { meansPresence: true }),
  required('criteria', 'Criteria', map('Criterion', string(), criterion)),
  field('requirements', 'Requirements', list('Group', list('Criterion', string()))),
  field('rewards', 'Rewards', rewards),
  field('sends_telemetry_event', 'Send telemetry', boolean, { default: false }),
)
