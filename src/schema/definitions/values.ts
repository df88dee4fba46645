// Small values that many components, and text, share.
import type { JsonObject } from '../../syntax/value'
import {
  any,
  boolean,
  computed,
  field,
  float,
  id,
  idSet,
  int,
  list,
  map,
  object,
  oneOf,
  oneOfIds,
  required,
  string,
  union,
  versioned,
} from '../build'
import type { ConcreteSchema, Field, Schema, UnionOption } from '../schema'
import { numberRule, stringRule } from './rules'

/** The `{}` of a component that means something just by being there. */
export const unit = object()

export const count = int({ min: 0 })
export const nonNegative = float({ min: 0 })
export const fraction = float({ min: 0, max: 1 })

export const positive: Schema = {
  ...float(),
  rule: numberRule((value) => value > 0, 'This must be more than 0.'),
}

/** Below 0 is how NBT spells 128 to 255. */
export const unsignedByte: ConcreteSchema = {
  ...int(),
  rule: numberRule(
    (value) => value >= -128 && value <= 255,
    'The game keeps only 0 to 255 here, so this wraps round to another number.',
    'warning',
  ),
}

export function stringUpTo(length: number): Schema {
  const message = `This may be at most ${length} characters long.`
  return { ...string(), rule: stringRule((text) => text.length <= length, message) }
}

export function exactly(length: number, noun: string, item: Schema): Schema {
  return list(noun, item, { minItems: length, maxItems: length })
}

/** A model, texture, font or sound. Resource packs define those, so any id may be right. */
export const assetId: Schema = { ...id(), lazy: true }

export function idOrInline(registry: string, inline: Schema): Schema {
  return union({ label: 'By id', schema: id(registry) }, { label: 'Written here', schema: inline })
}

/** A set of ids in which any entry may be spelt out instead. */
export function holderSet(
  registry: string,
  noun: string,
  inline: Schema,
  initial?: string,
): Schema {
  return union(
    {
      label: 'By id',
      schema: { ...idSet(registry), initial },
      when: (node) => node.type !== 'array' || node.items.every(({ type }) => type !== 'object'),
    },
    { label: 'Written here', schema: inline },
    { label: 'Several, some written here', schema: list(noun, idOrInline(registry, inline)) },
  )
}

/** Only a `#tag` before 26.1. */
export function tagOrSet(registry: string): Schema {
  return versioned(id(registry, 'required'), { '26.1': idSet(registry) })
}

export const compound: UnionOption = {
  label: 'As data',
  schema: any,
  when: (node) => node.type === 'object',
}

export function nbtStartingAs(initial: JsonObject): ConcreteSchema {
  return union(
    { ...compound, schema: { ...any, initial } },
    { label: 'As SNBT text', schema: { ...string('snbt'), initial: JSON.stringify(initial) } },
  )
}

export const freeNbt = nbtStartingAs({})

export const intUuid = exactly(4, 'Number', int())

export const hyphenatedUuid: Schema = {
  ...string(),
  initial: '00000000-0000-0000-0000-000000000000',
  rule: stringRule(
    (text) => text.length <= 36 && /^[\da-f]+(-[\da-f]+){4}$/i.test(text),
    'A UUID is five groups of hexadecimal digits, joined by hyphens.',
  ),
}

export const uuid = union(
  { label: 'With hyphens', schema: hyphenatedUuid },
  { label: 'Four numbers', schema: intUuid },
)

export const PACKED_COLOUR = 'One number: red × 65536 + green × 256 + blue.'

export const rgb = union(
  { label: 'One number', schema: int() },
  { label: 'Red, green and blue from 0 to 1', schema: exactly(3, 'Channel', float()) },
)

export const dyeColour = oneOf(
  ...'white orange magenta light_blue yellow lime pink gray'.split(' '),
  ...'light_gray cyan purple blue brown green red black'.split(' '),
)

const SLOTS = [
  { value: 'mainhand', label: 'Main hand' },
  { value: 'offhand', label: 'Off hand' },
  'head',
  'chest',
  'legs',
  'feet',
  { value: 'body', label: 'Animal’s body' },
  { value: 'saddle', label: 'Saddle', since: '1.21.5' },
] as const

export const equipmentSlot = oneOf(...SLOTS)
export const slotGroup = oneOf(
  'any',
  { value: 'hand', label: 'Either hand' },
  { value: 'armor', label: 'Any armour slot' },
  ...SLOTS,
)

export const attributeOperation = oneOf(
  { value: 'add_value', label: 'Add the amount' },
  { value: 'add_multiplied_base', label: 'Add a share of the base value' },
  { value: 'add_multiplied_total', label: 'Add a share of the total' },
)

export const containerComponent = oneOfIds(
  { value: 'container', label: 'A shulker box or chest' },
  { value: 'bundle_contents', label: 'A bundle' },
  { value: 'charged_projectiles', label: 'A crossbow' },
)

export const fireworkShape = oneOf('small_ball', 'large_ball', 'star', 'creeper', 'burst')

export const showInTooltip: Field = field('show_in_tooltip', 'Show in the tooltip', boolean, {
  default: true,
  until: '1.21.4',
})

export const sound = union(
  { label: 'One of the game’s', schema: id('sound_event') },
  {
    label: 'From a resource pack',
    schema: object(
      required('sound_id', 'Sound', assetId, { main: true }),
      field('range', 'Range', float(), { help: 'In blocks. Without it, volume sets the range.' }),
    ),
  },
)

const effectId = required('id', 'Effect', id('mob_effect'), {
  main: true,
  mistakenAs: ['effect', 'type'],
})

const EFFECT_DETAILS: readonly Field[] = [
  field('amplifier', 'Amplifier', unsignedByte, { default: 0, usual: true, help: '0 is level I.' }),
  field('duration', 'Duration', int(), {
    default: 0,
    usual: true,
    help: 'In ticks, 20 to a second. -1 never ends.',
  }),
  field('ambient', 'Faint particles', boolean, { default: false, help: 'As from a beacon.' }),
  field('show_particles', 'Show particles', boolean, { default: true }),
  field('show_icon', 'Show the icon', boolean, { help: 'Follows the particles unless it is set.' }),
  field(
    'hidden_effect',
    'Effect underneath',
    computed(() => object({ ...effectId, required: false }, ...EFFECT_DETAILS)),
    { help: 'A weaker, longer dose that takes over when this one ends.' },
  ),
]

export const effectInstance = object(effectId, ...EFFECT_DETAILS)

const playerName: Schema = {
  ...string(),
  rule: stringRule(
    (name) => /^[!-~]{0,16}$/.test(name),
    'A player’s name has at most 16 characters, with no spaces or accents.',
  ),
}

const profileProperties = union(
  {
    label: 'A list',
    schema: list(
      'Property',
      object(
        required('name', 'Name', { ...string(), initial: 'textures' }),
        required('value', 'Value', string(), { help: 'For a skin, its Base64 texture value.' }),
        field('signature', 'Signature', string()),
      ),
    ),
  },
  { label: 'By name', schema: map('Property', string(), list('Value', string())) },
)

export const profile = union(
  { label: 'A player’s name', schema: playerName },
  {
    label: 'In full',
    schema: object(
      field('name', 'Player’s name', playerName, { usual: true }),
      field('id', 'UUID', intUuid),
      field('properties', 'Properties', profileProperties, { help: 'Holds a fixed skin.' }),
      field('texture', 'Skin texture', assetId, { since: '1.21.10' }),
      field('cape', 'Cape texture', assetId, { since: '1.21.10' }),
      field('elytra', 'Elytra texture', assetId, { since: '1.21.10' }),
      field('model', 'Arms', oneOf('wide', 'slim'), { since: '1.21.10' }),
    ),
  },
)
