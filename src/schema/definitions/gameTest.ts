// The game's own tests, from 1.21.5: what to run, and the state of the world to run it in.
import type { GameData } from '../../game/gameData'
import { shortId } from '../../game/resourceId'
import {
  boolean,
  computed,
  dispatch,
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
  union,
} from '../build'
import type { Case, Field, Schema } from '../schema'
import { idOrInline } from './values'

const wholeNumber = int()
const ruleOfMod = union(
  { label: 'On or off', schema: boolean },
  { label: 'A number', schema: int() },
)

/** The command tree is the only list of rules that says which of them take a number. */
function valueOfRule(name: string, game: GameData): Schema {
  const value = game.commands.children?.gamerule?.children?.[shortId(name)]?.children?.value
  if (!value) return ruleOfMod
  if (value.parser === 'brigadier:bool') return boolean
  const { min, max } = value.properties ?? {}
  return typeof min === 'number' ? int({ min, max: Number(max ?? Infinity) }) : wholeNumber
}

function ruleList(value: Schema): Field['schema'] {
  return (_, game) => {
    const names = Object.keys(game.commands.children?.gamerule?.children ?? {}).filter(
      (name) => valueOfRule(name, game).kind === value.kind,
    )
    const rule = oneOf(...names.map((name) => ({ value: name, label: name })))
    return list(
      'Rule',
      object(required('rule', 'Rule', rule, { main: true }), required('value', 'Value', value)),
    )
  }
}

const environment = idOrInline(
  'test_environment',
  computed(() => testEnvironment),
)

const time = required('time', 'Time', int({ min: 0 }), {
  help: 'In ticks. Noon is 6000 and midnight is 18000.',
})

const ENVIRONMENTS: readonly Case[] = [
  {
    name: 'function',
    label: 'Run functions',
    fields: [
      field('setup', 'Before the tests', lazyId('function'), { usual: true }),
      field('teardown', 'After the tests', lazyId('function'), { usual: true }),
    ],
  },
  {
    name: 'game_rules',
    label: 'Set game rules',
    fields: [
      required('bool_rules', 'Rules that are on or off', ruleList(boolean), { until: '1.21.10' }),
      required('int_rules', 'Rules with a number', ruleList(wholeNumber), { until: '1.21.10' }),
      required('rules', 'Rules', map('Rule', id('game_rule'), valueOfRule), { since: '1.21.11' }),
    ],
  },
  {
    name: 'weather',
    label: 'Set the weather',
    fields: [required('weather', 'Weather', oneOf('clear', 'rain', 'thunder'))],
  },
  { name: 'time_of_day', label: 'Set the time', until: '1.21.11', fields: [time] },
  {
    name: 'clock_time',
    label: 'Set the time',
    since: '26.1',
    fields: [required('clock', 'Clock', id('world_clock')), time],
  },
  {
    name: 'timeline_attributes',
    label: 'Apply timelines',
    since: '26.1',
    fields: [required('timelines', 'Timelines', list('Timeline', id('timeline')))],
  },
  {
    name: 'difficulty',
    label: 'Set the difficulty',
    since: '26.2',
    fields: [required('difficulty', 'Difficulty', oneOf('peaceful', 'easy', 'normal', 'hard'))],
  },
  {
    name: 'all_of',
    label: 'Several together',
    fields: [required('definitions', 'Environments', list('Environment', environment))],
  },
]

export const testEnvironment: Schema = named(
  'testEnvironment',
  dispatch('type', 'Environment', ENVIRONMENTS, {
    initial: { type: 'minecraft:weather', weather: 'clear' },
  }),
)

const positive = int({ min: 1 })
const rotation = oneOf(
  'none',
  { value: 'clockwise_90', label: 'A quarter turn clockwise' },
  { value: '180', label: 'A half turn' },
  { value: 'counterclockwise_90', label: 'A quarter turn anticlockwise' },
)

const TEST_FIELDS: readonly Field[] = [
  required(
    'structure',
    'Structure',
    { ...lazyId('structure'), initial: 'minecraft:empty' },
    { help: 'Placed afresh for each run. Save one with a test instance block.' },
  ),
  required('environment', 'Environment', environment, {
    help: 'The weather, time, rules and functions around the test.',
  }),
  required(
    'max_ticks',
    'Time limit',
    { ...positive, initial: 100 },
    { help: 'In ticks, 20 to a second. The test fails when it runs out.', mistakenAs: ['timeout'] },
  ),
  field('setup_ticks', 'Ticks to wait first', int({ min: 0 }), { default: 0 }),
  field('required', 'Must pass', boolean, {
    default: true,
    help: 'Otherwise its failure does not fail the whole run.',
  }),
  field('rotation', 'Rotation', rotation, { default: 'none' }),
  field('manual_only', 'Only when run by hand', boolean, { default: false }),
  field('max_attempts', 'Attempts', positive, { default: 1 }),
  field('required_successes', 'Attempts that must pass', positive, { default: 1 }),
  field('sky_access', 'Open to the sky', boolean, {
    default: false,
    help: 'Otherwise it has a roof of barriers.',
  }),
  field('padding', 'Free blocks around it', int({ min: 0, max: 128 }), {
    since: '26.1',
    default: 0,
  }),
  field('dimension', 'Dimension', lazyId('dimension'), {
    since: '26.3',
    default: 'minecraft:overworld',
  }),
]

export const testInstance: Schema = dispatch(
  'type',
  'Kind of test',
  [
    {
      name: 'block_based',
      label: 'With test blocks',
      help: 'Test blocks in the structure start it, and pass or fail it when they are powered.',
      fields: [],
    },
    {
      name: 'function',
      label: 'With code of the game or a mod',
      help: 'Runs Java code. It cannot run a function of a pack.',
      fields: [required('function', 'Test code', lazyId('test_function'))],
    },
  ],
  { shared: TEST_FIELDS },
)
