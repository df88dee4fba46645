// What the world is like at a spot: its sky, its fog and the rules that hold there.
import { shortId } from '../../game/resourceId'
import { stringAt } from '../../syntax/value'
import {
  any,
  boolean,
  field,
  float,
  id,
  int,
  named,
  object,
  oneOf,
  required,
  string,
  union,
} from '../build'
import type { Field, Schema } from '../schema'
import { ambientParticles, ambientSounds, backgroundMusic, mobSpawns } from './ambience'
import { textComponent } from './itemsAndText'
import { particle } from './particle'
import { exactly } from './values'

function color(channels: number, initial: string): Schema {
  const parts = exactly(channels, 'Channel', float())
  return union(
    { label: 'Hex code', schema: { ...string(), initial } },
    { label: 'A number', schema: int() },
    { label: 'By channel', schema: parts },
  )
}

const bedTime = oneOf('always', 'when_dark', 'never')

const bedRule = named(
  'bedRule',
  object(
    required('can_sleep', 'Can sleep', bedTime),
    required('can_set_spawn', 'Can set the spawn point', bedTime),
    field('explodes', 'Explodes', boolean, { until: '26.2' }),
    field('destroy_on_use', 'Explodes', boolean, { since: '26.3' }),
    field('destroy_on_leave', 'Breaks on waking', boolean, { since: '26.3' }),
    field('error_message', 'Message when refused', textComponent),
  ),
)

const moonPhase = oneOf(
  'full_moon',
  'waning_gibbous',
  'third_quarter',
  'waning_crescent',
  'new_moon',
  'waxing_crescent',
  'first_quarter',
  'waxing_gibbous',
)

const SWITCHES = [
  'audio/firefly_bush_sounds',
  'gameplay/bees_stay_in_hive',
  'gameplay/can_pillager_patrol_spawn',
  'gameplay/can_start_raid',
  'gameplay/creaking_active',
  'gameplay/fast_lava',
  'gameplay/increased_fire_burnout',
  'gameplay/monsters_burn',
  'gameplay/nether_portal_spawns_piglin',
  'gameplay/piglins_zombify',
  'gameplay/respawn_anchor_works',
  'gameplay/snow_golem_melts',
  'gameplay/water_evaporates',
]

/** The game names an attribute for its type, but for the switches. The first match counts. */
const VALUES: readonly (readonly [RegExp, Schema])[] = [
  [/_(distance|angle|height|factor|brightness|volume|chance|probability|level)$/, float()],
  [/\/(cloud|sunrise_sunset)_color$/, color(4, '#ffffffff')],
  [/_(color|tint)$/, color(3, '#ffffff')],
  [/bed_rule$/, bedRule],
  [/ambient_sounds$/, ambientSounds],
  [/background_music$/, backgroundMusic],
  [/ambient_particles$/, ambientParticles],
  [/_particle$/, particle],
  [/mob_spawns$/, mobSpawns],
  [/moon_phase$/, moonPhase],
  [/_activity$/, { ...id('activity'), initial: 'minecraft:idle' }],
  [
    /eyeblossom_open$/,
    union(
      { label: 'Yes or no', schema: boolean },
      { label: 'Unchanged', schema: oneOf('default') },
    ),
  ],
]

const FIRST = 'minecraft:gameplay/monsters_burn'

export const attributeCheckFields: readonly Field[] = [
  required('attribute', 'Attribute', { ...id('environment_attribute'), initial: FIRST }),
  required('value', 'Equals', (siblings) => {
    const name = shortId(stringAt(siblings, 'attribute') ?? FIRST)
    if (SWITCHES.includes(name)) return boolean
    return (!name.includes(':') && VALUES.find(([ending]) => ending.test(name))?.[1]) || any
  }),
]

export const numericAttribute: Field = required(
  'attribute',
  'Attribute',
  { ...id('environment_attribute'), initial: 'minecraft:gameplay/sky_light_level' },
  { help: 'One whose value is a number.' },
)
