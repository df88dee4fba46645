// Loot functions that change what an item does.
import {
  boolean,
  field,
  id,
  idSet,
  int,
  list,
  map,
  object,
  oneOf,
  required,
  string,
  union,
  versioned,
} from '../../build'
import type { Case, Schema } from '../../schema'
import { colours, explosion } from '../components/contents'
import { floats, ints } from '../lootCondition'
import {
  attributeOperation,
  dyeColour,
  fireworkShape,
  hyphenatedUuid,
  PACKED_COLOUR,
  slotGroup,
  tagOrSet,
  unsignedByte,
} from '../values'
import { listChange } from './listChange'

const AMONG = 'Chosen from'
const enchantments = field('options', AMONG, idSet('enchantment'), {
  since: '1.21.1',
  usual: true,
  ifIgnored: 'Any enchantment can be chosen.',
})

const raisesPrice = field('include_additional_cost_component', 'Raise a trade’s price', boolean, {
  since: '26.1',
  default: false,
})

const slot = versioned(oneOf('mainhand', 'offhand', 'head', 'chest', 'legs', 'feet'), {
  '1.20.6': slotGroup,
})

const operation = versioned(
  oneOf(
    { value: 'addition', label: 'Add the amount' },
    { value: 'multiply_base', label: 'Add a share of the base value' },
    { value: 'multiply_total', label: 'Add a share of the total' },
  ),
  { '1.20.6': attributeOperation },
)

const attributeModifier = object(
  required('attribute', 'Attribute', id('attribute'), { main: true, mistakenAs: ['type'] }),
  required('amount', 'Amount', floats.provider),
  required('operation', 'How', operation),
  required(
    'slot',
    'Works in',
    union(
      { label: 'One slot', schema: slot },
      { label: 'One of several, at random', schema: list('Slot', slot, { minItems: 1 }) },
    ),
  ),
  required('name', 'Name', string(), { until: '1.20.6' }),
  field('id', 'UUID', hyphenatedUuid, { until: '1.20.6' }),
  required('id', 'Name', id(), {
    since: '1.21.1',
    help: 'Any id of your own. Modifiers of one attribute with the same name do not add up.',
  }),
)

const stewEffect = object(
  required('type', 'Effect', id('mob_effect'), { main: true, mistakenAs: ['id', 'effect'] }),
  required('duration', 'Seconds', ints.provider),
)

const destination: Schema = { ...id('tag/worldgen/structure'), initial: 'minecraft:village' }

const MARKERS = [
  ...'mansion monument red_x target_x target_point red_marker blue_marker'.split(' '),
  ...'player player_off_map player_off_limits frame jungle_temple swamp_hut'.split(' '),
  ...'desert plains savanna snowy taiga'.split(' ').map((biome) => `village_${biome}`),
  ...dyeColour.values.map(({ value }) => `banner_${value}`),
]

export const ENCHANTING: readonly Case[] = [
  {
    name: 'set_enchantments',
    label: 'Set enchantments',
    fields: [
      field('enchantments', 'Levels', map('Enchantment', id('enchantment'), ints.provider), {
        usual: true,
        help: 'Level 0 takes one away.',
      }),
      field('add', 'Add to the levels that it has', boolean, { default: false }),
    ],
  },
  {
    name: 'enchant_randomly',
    label: 'Add one random enchantment',
    fields: [
      field('enchantments', AMONG, list('Enchantment', id('enchantment')), {
        until: '1.20.6',
        usual: true,
      }),
      enchantments,
      field('only_compatible', 'Only those that suit the item', boolean, {
        since: '1.21.1',
        default: true,
      }),
      raisesPrice,
    ],
  },
  {
    name: 'enchant_with_levels',
    label: 'Enchant it as a table would',
    fields: [
      required('levels', 'Experience levels', ints.provider, { help: 'A full table gives 30.' }),
      field('treasure', 'Treasure enchantments too', boolean, { until: '1.20.6', default: false }),
      enchantments,
      raisesPrice,
    ],
  },
  {
    name: 'set_attributes',
    label: 'Set attribute modifiers',
    help: 'Such as more damage, armour or speed.',
    fields: [
      required('modifiers', 'Modifiers', list('Modifier', attributeModifier)),
      field('replace', 'Replace those that it has', boolean, { since: '1.20.6', default: true }),
    ],
  },
  {
    name: 'set_damage',
    label: 'Set the durability',
    fields: [
      required('damage', 'Share left', floats.provider, { help: 'From 0 (worn out) to 1 (new).' }),
      field('add', 'Add to what is left', boolean, { default: false }),
    ],
  },
]

export const SPECIAL_ITEMS: readonly Case[] = [
  {
    name: 'set_potion',
    label: 'Set the potion',
    fields: [required('id', 'Potion', id('potion'), { mistakenAs: ['potion'] })],
  },
  {
    name: 'set_random_potion',
    label: 'Set a random potion',
    since: '26.1',
    fields: [field('options', AMONG, idSet('potion'), { usual: true })],
  },
  {
    name: 'set_stew_effect',
    label: 'Set a suspicious stew’s effect',
    fields: [field('effects', 'One of these', list('Effect', stewEffect), { usual: true })],
  },
  {
    name: 'set_ominous_bottle_amplifier',
    label: 'Set an ominous bottle’s strength',
    since: '1.20.6',
    fields: [required('amplifier', 'Amplifier', ints.provider, { help: '0 is level I, 4 is V.' })],
  },
  {
    name: 'set_instrument',
    label: 'Set a goat horn’s sound',
    fields: [required('options', AMONG, tagOrSet('instrument'))],
  },
  {
    name: 'exploration_map',
    label: 'Make an explorer map',
    help: 'Turns a map into one that leads to the nearest such structure.',
    fields: [
      field('destination', 'Leads to', destination, { until: '26.2', usual: true }),
      required('destination', 'Leads to', idSet('worldgen/structure'), { since: '26.3' }),
      field(
        'decoration',
        'Marker',
        versioned(oneOf(...MARKERS), { '1.20.6': id('map_decoration_type') }),
      ),
      field('zoom', 'Zoom', int(), { default: 2, help: 'From 0 (closest) to 4.' }),
      field('search_radius', 'Chunks to search', int(), { default: 50 }),
      field('skip_existing_chunks', 'Skip places already found', boolean, { default: true }),
    ],
  },
  {
    name: 'set_fireworks',
    label: 'Set a firework rocket',
    since: '1.20.6',
    fields: [
      field('flight_duration', 'Flight duration', unsignedByte, { usual: true }),
      field('explosions', 'Explosions', listChange('Explosion', explosion)),
    ],
  },
  {
    name: 'set_firework_explosion',
    label: 'Set a firework star',
    since: '1.20.6',
    fields: [
      field('shape', 'Shape', fireworkShape, { usual: true }),
      field('colors', 'Colours', colours, { usual: true, help: PACKED_COLOUR }),
      field('fade_colors', 'Fades to', colours, { help: PACKED_COLOUR }),
      field('trail', 'Trail', boolean, { mistakenAs: ['has_trail'] }),
      field('twinkle', 'Twinkle', boolean, { mistakenAs: ['has_twinkle'] }),
    ],
  },
]
