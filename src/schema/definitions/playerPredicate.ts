import {
  boolean,
  dispatch,
  field,
  floatRange,
  id,
  intRange,
  lazyId,
  list,
  map,
  object,
  oneOf,
  required,
  union,
  versioned,
} from '../build'
import type { Field, Schema } from '../schema'

const gameMode = oneOf('survival', 'creative', 'adventure', 'spectator')

const block = [required('stat', 'Block', id('block'))]
const mob = [required('stat', 'Mob', id('entity_type'))]
const item = [required('stat', 'Item', id('item'))]
const counter = [required('stat', 'Counter', id('custom_stat'))]

const statistics = dispatch(
  'type',
  'Statistic',
  [
    { name: 'mined', label: 'Blocks mined', fields: block },
    { name: 'killed', label: 'Mobs killed', fields: mob },
    { name: 'killed_by', label: 'Deaths to a mob', fields: mob },
    { name: 'crafted', label: 'Items crafted', fields: item },
    { name: 'used', label: 'Items used', fields: item },
    { name: 'broken', label: 'Items worn out', fields: item },
    { name: 'picked_up', label: 'Items picked up', fields: item },
    { name: 'dropped', label: 'Items dropped', fields: item },
    { name: 'custom', label: 'General (jumps, distance, time…)', fields: counter },
  ],
  {
    shared: [
      field('value', 'Total', intRange, {
        usual: true,
        help: 'Over the whole life of the world. Distances are in centimetres and times in ticks.',
      }),
    ],
  },
)

function progress(advancement: string): Schema {
  return union(
    { label: 'Done or not', schema: boolean },
    {
      label: 'By criterion',
      schema: map(
        'Criterion',
        { kind: 'string', criterionOf: advancement, initial: 'criterion' },
        boolean,
      ),
    },
  )
}

const input = object(
  field('forward', 'Forward', boolean),
  field('backward', 'Backward', boolean),
  field('left', 'Left', boolean),
  field('right', 'Right', boolean),
  field('jump', 'Jump', boolean),
  field('sneak', 'Sneak', boolean),
  field('sprint', 'Sprint', boolean),
)

const food = object(
  field('level', 'Food level', intRange, { main: true, help: 'From 0 to 20: two to a drumstick.' }),
  field('saturation', 'Saturation', floatRange),
)

/** The entity predicate is passed in, since it contains these fields. */
export function playerFields(entity: Schema): Field[] {
  const gameModes = { ...list('Game mode', gameMode), initial: ['survival'] }
  return [
    field('gamemode', 'Game mode', versioned(gameMode, { '1.21.1': gameModes }), {
      mistakenAs: ['game_mode', 'gamemodes'],
    }),
    field('level', 'Experience level', intRange, { mistakenAs: ['levels', 'xp'] }),
    field('advancements', 'Advancements', map('Advancement', lazyId('advancement'), progress), {
      help: 'Advancements that the player must have, or must lack.',
    }),
    field('stats', 'Statistics', list('Statistic', statistics), {
      help: 'Totals from the Statistics screen, such as blocks mined or mobs killed.',
      mistakenAs: ['statistics'],
    }),
    field('recipes', 'Known recipes', map('Recipe', lazyId('recipe'), boolean), {
      help: 'Recipes that must be, or must not be, in the recipe book.',
    }),
    field('looking_at', 'Looking at', entity, {
      meansPresence: true,
      help: 'The entity under the crosshair, up to 100 blocks away.',
    }),
    field('input', 'Keys held', input, {
      since: '1.21.3',
      help: 'The movement keys that the player is pressing.',
    }),
    field('food', 'Hunger bar', food, { since: '26.1' }),
  ]
}
