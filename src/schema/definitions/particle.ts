// The options in { } after a particle's id, from 1.20.5.
import { idAsWords, shortId } from '../../game/resourceId'
import { inSpan, type GameVersion } from '../../game/versions'
import { stringAt, type ValueNode } from '../../syntax/value'
import {
  field,
  float,
  id,
  int,
  map,
  named,
  object,
  required,
  string,
  union,
  versioned,
} from '../build'
import type { Field, ObjectSchema, Schema } from '../schema'
import { itemStack } from './itemsAndText'
import { exactly, rgb } from './values'

function blockState(name: string, properties: string): Schema {
  const states = map('State', string(), string())
  return object(
    required(name, 'Block', id('block'), { main: true }),
    field(properties, 'States', states),
  )
}

const anyBlockState = union(
  { label: 'A block', schema: id('block') },
  {
    label: 'With states',
    schema: named(
      'blockState',
      versioned(blockState('Name', 'Properties'), { '26.3': blockState('id', 'properties') }),
    ),
  },
)
const rgba = union(
  { label: 'Red, green, blue and opacity', schema: exactly(4, 'Part', float()) },
  { label: 'One number', schema: int() },
)
const dustColor = versioned(exactly(3, 'Part', float()), { '1.21.3': rgb })
const scale = required('scale', 'Size', float({ min: 0.01, max: 4 }))
const power = field('power', 'Power', float(), { since: '1.21.10' })
const water = required('water_blocks', 'Depth of water', int({ min: 1 }))
const item = union(
  { label: 'An item', schema: id('item') },
  { label: 'With components', schema: itemStack },
)
const destination = object(
  required('type', 'Kind', { ...id('position_source_type'), initial: 'block' }),
  required('pos', 'Block', exactly(3, 'Axis', int())),
)

const FAMILIES: Record<string, readonly Field[]> = {
  'block block_crumble block_marker dust_pillar falling_dust': [
    required('block_state', 'Block', anyBlockState),
  ],
  dragon_breath: [power],
  dust: [required('color', 'Colour', dustColor), scale],
  dust_color_transition: [
    required('from_color', 'First colour', dustColor),
    required('to_color', 'Last colour', dustColor),
    scale,
  ],
  'effect instant_effect': [field('color', 'Colour', rgb, { since: '1.21.10' }), power],
  'entity_effect tinted_leaves': [required('color', 'Colour', rgba)],
  flash: [required('color', 'Colour', rgba, { since: '1.21.10' })],
  'geyser geyser_plume': [water],
  'geyser_base geyser_poof': [water, required('burst_impulse_base', 'Force', float())],
  item: [required('item', 'Item', item)],
  sculk_charge: [required('roll', 'Angle', float())],
  shriek: [required('delay', 'Delay in ticks', int())],
  trail: [
    required('target', 'Where it flies to', exactly(3, 'Axis', float())),
    required('color', 'Colour', rgb),
    required('duration', 'Ticks', int({ min: 1 }), { since: '1.21.4' }),
  ],
  vibration: [
    required('destination', 'Where it flies to', destination),
    required('arrival_in_ticks', 'Ticks', int()),
  ],
}

const OPTIONS = new Map(
  Object.entries(FAMILIES).flatMap(([names, fields]) =>
    names.split(' ').map((name) => [name, object(...fields)] as const),
  ),
)
const NONE = object()

export function particleOptions(particle: string): ObjectSchema {
  return OPTIONS.get(shortId(particle)) ?? NONE
}

export function requiredOptions(particle: string, version: GameVersion): Field[] {
  return particleOptions(particle).fields.filter((each) => each.required && inSpan(version, each))
}

const type = required(
  'type',
  'Particle',
  { ...id('particle_type'), initial: 'minecraft:flame' },
  { main: true },
)

/** As data files hold one, with its id among its options. */
export const particle: Schema = union(
  { label: 'Without options', schema: object(type), when: (node) => !OPTIONS.has(nameOf(node)) },
  ...Array.from(OPTIONS, ([name, { fields }]) => ({
    label: idAsWords(name),
    schema: object(
      { ...type, schema: { ...id('particle_type'), initial: `minecraft:${name}` } },
      ...fields,
    ),
    when: (node: ValueNode) => nameOf(node) === name,
    since: name.startsWith('geyser') ? ('26.2' as const) : undefined,
  })),
)

function nameOf(node: ValueNode): string {
  return shortId(stringAt(node, 'type') ?? '')
}
