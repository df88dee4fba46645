import {
  boolean,
  field,
  id,
  int,
  lazyId,
  list,
  map,
  named,
  object,
  oneOf,
  required,
  string,
  versioned,
} from '../build'
import type { Schema } from '../schema'
import { fitsOneStack, orBareId, stackFields } from './components/stack'
import { componentPatch, textComponent } from './itemsAndText'
import { lootTables } from './lootTable'
import { criterion } from './triggers'

const icon = orBareId({
  ...named(
    'icon',
    object(
      required('item', 'Item', id('item'), { main: true, until: '1.20.4', mistakenAs: ['id'] }),
      field('nbt', 'NBT', string('snbt'), {
        until: '1.20.4',
        help: 'Such as {CustomModelData:1}.',
      }),
      ...stackFields({ componentPatch }),
    ),
  ),
  rule: fitsOneStack,
})

const display = object(
  required('title', 'Title', textComponent, { mistakenAs: ['name'] }),
  required('description', 'Description', textComponent),
  required('icon', 'Icon', icon),
  field('frame', 'Frame', oneOf('task', 'goal', 'challenge'), {
    default: 'task',
    usual: true,
    help: 'Sets the shape around the icon and the words of the toast. A challenge also plays a fanfare.',
  }),
  field(
    'background',
    'Background',
    { ...id(), role: 'background' },
    { help: 'The texture behind the whole tab. Only a root has one.' },
  ),
  field('show_toast', 'Show a toast', boolean, {
    default: true,
    usual: true,
    mistakenAs: ['toast'],
    help: 'The pop-up in the corner of the screen.',
  }),
  field('announce_to_chat', 'Tell the chat', boolean, {
    default: true,
    usual: true,
    mistakenAs: ['announce', 'show_in_chat'],
    help: 'Every player sees who earned it.',
  }),
  field('hidden', 'Hide until done', boolean, {
    default: false,
    usual: true,
    help: 'Keeps it off the player’s screen until it is earned.',
  }),
)

const loot = versioned(list('Loot table', lazyId('loot_table')), {
  '26.3': lootTables,
})

const rewards = object(
  field('experience', 'Experience', int(), {
    usual: true,
    default: 0,
    mistakenAs: ['xp', 'exp'],
    help: 'In points, not levels.',
  }),
  field('function', 'Function', lazyId('function'), {
    usual: true,
    mistakenAs: ['functions'],
    help: 'Runs as the player, where they stand.',
  }),
  field('loot', 'Loot tables', loot, {
    mistakenAs: ['loot_table', 'loot_tables'],
    help: 'The player is given what each of these drops.',
  }),
  field('recipes', 'Recipes', list('Recipe', lazyId('recipe')), {
    help: 'These are unlocked in the recipe book.',
  }),
)

export const advancement: Schema = named(
  'advancement',
  object(
    field('parent', 'Parent', lazyId('advancement'), {
      help: 'The advancement before it in the tree. That one need not be earned first. Without a parent, this starts a tab.',
    }),
    field('display', 'Display', display, {
      meansPresence: true,
      help: 'Without this, players never see the advancement, but it still works.',
    }),
    required('criteria', 'Criteria', map('Criterion', string(), criterion), {
      help: 'The things to do, each under a name of your own.',
    }),
    field('requirements', 'Requirements', list('Group', list('Criterion', string())), {
      help: 'Groups of criteria: the player needs one from every group. Without this, they need all the criteria.',
    }),
    field('rewards', 'Rewards', rewards, {
      mistakenAs: ['reward'],
      help: 'Given each time the advancement is completed.',
    }),
    field('sends_telemetry_event', 'Send telemetry', boolean, {
      default: false,
      help: 'Reports it to Mojang’s statistics. The game does so only for its own advancements.',
    }),
  ),
)
