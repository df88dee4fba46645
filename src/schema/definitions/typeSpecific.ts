// The tests that only one kind of entity can pass.
import { idAsWords } from '../../game/resourceId'
import { atLeast, type VersionSpan } from '../../game/versions'
import {
  boolean,
  computed,
  dispatch,
  field,
  id,
  idSet,
  intRange,
  object,
  oneOf,
  required,
  versioned,
} from '../build'
import type { Case, Field, Schema } from '../schema'
import { playerFields } from './playerPredicate'

function words(values: string): Schema {
  return oneOf(...values.split(' '))
}

function variantSet(registry: string): Schema {
  return versioned(id(registry), { '1.20.6': idSet(registry) })
}

/** From 1.21.5, a variant is a component. */
function variant(name: string, schema: Schema, span?: VersionSpan): Case {
  const fields = [required('variant', 'Variant', schema)]
  return { name, label: idAsWords(name), fields, until: '1.21.4', ...span }
}

const VARIANTS: readonly Case[] = [
  variant('axolotl', words('lucy wild gold cyan blue')),
  variant('boat', words('oak spruce birch jungle acacia cherry dark_oak mangrove bamboo'), {
    until: '1.21.1',
  }),
  variant('cat', variantSet('cat_variant')),
  variant('fox', words('red snow')),
  variant('frog', variantSet('frog_variant')),
  variant('horse', words('white creamy chestnut brown black gray dark_brown')),
  variant('llama', words('creamy white brown gray')),
  variant('mooshroom', words('red brown')),
  variant('painting', variantSet('painting_variant')),
  variant('parrot', words('red_blue blue green yellow_blue gray')),
  variant('rabbit', words('brown white black white_splotched gold salt evil')),
  variant('salmon', words('small medium large'), { since: '1.21.3' }),
  variant(
    'tropical_fish',
    words(
      'kob sunstreak snooper dasher brinely spotty flopper stripey glitter blockfish betty clayfish',
    ),
  ),
  variant('villager', id('villager_type')),
  variant('wolf', idSet('wolf_variant'), { since: '1.20.6' }),
]

const woolColor = words(
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black',
)

function lastingKinds(entity: Schema): Case[] {
  return [
    { name: 'player', label: 'Player', fields: playerFields(entity) },
    {
      name: 'slime',
      label: 'Slime or other cube',
      fields: [field('size', 'Size', intRange, { usual: true, help: 'Small is 1, and big is 4.' })],
    },
    {
      name: 'sheep',
      label: 'Sheep',
      since: '1.21.3',
      fields: [
        field('sheared', 'Sheared', boolean, { usual: true }),
        field('color', 'Wool colour', woolColor, { until: '1.21.4' }),
      ],
    },
    {
      name: 'raider',
      label: 'Raider',
      since: '1.20.6',
      fields: [
        field('is_captain', 'Captain', boolean, { usual: true, default: false }),
        field('has_raid', 'In a raid', boolean, { usual: true, default: false }),
      ],
    },
    {
      name: 'lightning',
      label: 'Lightning bolt',
      fields: [
        field('blocks_set_on_fire', 'Blocks set on fire', intRange),
        field('entity_struck', 'Entity struck', entity, { meansPresence: true }),
      ],
    },
    {
      name: 'fishing_hook',
      label: 'Fishing bobber',
      fields: [
        field('in_open_water', 'In open water', boolean, {
          usual: true,
          help: 'Treasure only bites in open water.',
        }),
      ],
    },
  ]
}

/** One `type_specific` with a `type` up to 26.1, and from then on a key for each kind. */
export function typeSpecificFields(entity: Schema): Field[] {
  const kinds = lastingKinds(entity)
  const cases: Case[] = [
    ...kinds,
    ...VARIANTS,
    { name: 'any', label: 'Anything', fields: [], until: '1.20.4' },
  ]
  const byType = computed((version) =>
    dispatch('type', 'Kind', cases, { plainNames: !atLeast(version, '1.20.6') }),
  )
  return [
    field('type_specific', 'Player or mob details', byType, {
      until: '26.1',
      help: 'Tests for one kind of entity, such as game mode, level, statistics or slime size.',
    }),
    ...kinds.map(({ name, label, fields }) =>
      field(
        `type_specific/${name === 'slime' ? 'cube_mob' : name}`,
        `${label} details`,
        object(...fields),
        {
          since: '26.2',
          meansPresence: true,
          help: `Only this kind of entity passes: ${label.toLowerCase()}.`,
          mistakenAs: name === 'slime' ? [name, 'type_specific/slime'] : [name],
        },
      ),
    ),
  ]
}
