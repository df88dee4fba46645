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
import { COMPONENTS } from './itemsAndText'
import { playerFields } from './playerPredicate'
import { dyeColour } from './values'

function variantSet(registry: string): Schema {
  return versioned(id(registry), { '1.20.6': idSet(registry) })
}

function variant(name: string, schema: Field['schema'], span?: VersionSpan): Case {
  const fields = [required('variant', 'Variant', schema)]
  return { name, label: idAsWords(name), fields, until: '1.21.4', ...span }
}

/** The variants that became components in 1.21.5 with their values unchanged. */
const AS_COMPONENTS = new Map<string, VersionSpan>([
  ['axolotl/variant', {}],
  ['fox/variant', {}],
  ['horse/variant', {}],
  ['llama/variant', {}],
  ['mooshroom/variant', {}],
  ['parrot/variant', {}],
  ['rabbit/variant', {}],
  ['salmon/size', { since: '1.21.3' }],
  ['tropical_fish/pattern', {}],
  ['villager/variant', {}],
])

const wood = oneOf(...'oak spruce birch jungle acacia cherry dark_oak mangrove bamboo'.split(' '))

const VARIANTS: readonly Case[] = [
  variant('boat', wood, { until: '1.21.1' }),
  variant('cat', variantSet('cat_variant')),
  variant('frog', variantSet('frog_variant')),
  variant('painting', variantSet('painting_variant')),
  variant('wolf', idSet('wolf_variant'), { since: '1.20.6' }),
  ...COMPONENTS.filter(({ key }) => AS_COMPONENTS.has(key)).map(({ key, schema }) =>
    variant(key.slice(0, key.indexOf('/')), schema, AS_COMPONENTS.get(key)),
  ),
].toSorted((a, b) => a.name.localeCompare(b.name))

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
        field('color', 'Wool colour', dyeColour, { until: '1.21.4' }),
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
