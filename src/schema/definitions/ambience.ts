// The sounds, particles and mobs of a place, as environment attributes hold them.
import { boolean, field, float, id, int, list, map, object, oneOf, required, union } from '../build'
import type { Schema } from '../schema'
import { particle } from './particle'
import { count, fraction, sound } from './values'

const music = object(
  required('sound', 'Sound', sound, { main: true }),
  required('min_delay', 'Shortest pause', count),
  required('max_delay', 'Longest pause', count),
  field('replace_current_music', 'Cuts in', boolean),
)

export const backgroundMusic: Schema = object(
  field('default', 'Usually', music),
  field('underwater', 'Under water', music),
  field('creative', 'In creative mode', music),
)

const mood = object(
  required('sound', 'Sound', sound, { main: true }),
  required('tick_delay', 'Ticks between', int()),
  required('block_search_extent', 'Reach in blocks', int()),
  required('offset', 'Distance', float()),
)
const addition = object(
  required('sound', 'Sound', sound, { main: true }),
  required('tick_chance', 'Chance each tick', float()),
)

export const ambientSounds: Schema = object(
  field('loop', 'Always', sound),
  field('mood', 'In the dark', mood),
  field(
    'additions',
    'Now and then',
    union(
      { label: 'One', schema: addition },
      { label: 'Several', schema: list('Sound', addition) },
    ),
  ),
)

export const ambientParticles: Schema = list(
  'Particle',
  object(required('particle', 'Particle', particle), required('probability', 'Chance', fraction)),
)

const between = object(
  required('type', 'Spread', id('int_provider_type')),
  field('min_inclusive', 'At least', int()),
  field('max_inclusive', 'At most', int()),
)
const spawn = object(
  required('type', 'Mob', id('entity_type'), { main: true }),
  required('weight', 'Weight', count),
  required(
    'count',
    'How many',
    union(
      { label: 'Exactly', schema: int() },
      {
        label: 'Between',
        schema: {
          ...between,
          initial: { type: 'minecraft:uniform', min_inclusive: 1, max_inclusive: 4 },
        },
      },
    ),
  ),
)
const category = oneOf(
  'monster',
  'creature',
  'ambient',
  'axolotls',
  'underground_water_creature',
  'water_creature',
  'water_ambient',
  'misc',
)
const cost = object(
  required('energy_budget', 'Budget', float()),
  required('charge', 'Charge', float()),
)

export const mobSpawns: Schema = object(
  required('spawns_by_category', 'Mobs', map('Category', category, list('Mob', spawn))),
  required('spawn_costs', 'Crowding', map('Mob', id('entity_type'), cost)),
)
