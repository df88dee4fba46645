// Components of weapons, shields and things that are worn.
import {
  boolean,
  dispatch,
  field,
  float,
  id,
  idSet,
  int,
  list,
  object,
  oneOf,
  required,
  string,
  union,
  versioned,
} from '../../build'
import type { Field, Schema } from '../../schema'
import type { Recursive } from '../recursive'
import {
  assetId,
  attributeOperation,
  count,
  equipmentSlot,
  fraction,
  intUuid,
  nonNegative,
  positive,
  showInTooltip,
  slotGroup,
  sound,
  tagOrSet,
  unit,
} from '../values'
import { damageType } from './inline'

function attributeModifiers(text: Schema): Schema {
  const display = dispatch(
    'type',
    'Tooltip line',
    [
      { name: 'default', label: 'The usual line', fields: [] },
      { name: 'hidden', label: 'No line', fields: [] },
      { name: 'override', label: 'Your own text', fields: [required('value', 'Text', text)] },
    ],
    { plainNames: true },
  )
  const modifiers = list(
    'Modifier',
    object(
      required('type', 'Attribute', id('attribute'), { main: true, mistakenAs: ['attribute'] }),
      required('uuid', 'UUID', intUuid, { until: '1.20.6' }),
      required('name', 'Name', string(), { until: '1.20.6' }),
      required('id', 'Modifier id', id(), {
        since: '1.21.1',
        help: 'Any id of your own. Modifiers with the same id do not add up.',
      }),
      required('amount', 'Amount', float()),
      required('operation', 'Operation', attributeOperation),
      field('slot', 'Works in', slotGroup, { default: 'any', usual: true }),
      field('display', 'Tooltip line', display, { since: '1.21.6' }),
    ),
  )
  const full = object(required('modifiers', 'Modifiers', modifiers, { main: true }), showInTooltip)
  return versioned(
    union({ label: 'Just the modifiers', schema: modifiers }, { label: 'In full', schema: full }),
    { '1.21.5': modifiers },
  )
}

const equippable = object(
  required('slot', 'Slot', equipmentSlot, { main: true }),
  field('model', 'Look when worn', assetId, { until: '1.21.3' }),
  field('asset_id', 'Look when worn', assetId, {
    since: '1.21.4',
    help: 'An equipment file of a resource pack, such as minecraft:diamond.',
  }),
  field('equip_sound', 'Sound', sound),
  field('camera_overlay', 'Screen overlay', assetId, {
    help: 'A texture over the view, like a pumpkin’s.',
  }),
  field('allowed_entities', 'Who can wear it', idSet('entity_type')),
  field('dispensable', 'A dispenser can put it on', boolean, { default: true }),
  field('swappable', 'Using it puts it on', boolean, { default: true }),
  field('damage_on_hurt', 'Wears down when hit', boolean, { default: true }),
  field('equip_on_interact', 'Can be put on a mob', boolean, { default: false, since: '1.21.5' }),
  field('can_be_sheared', 'Shears take it off', boolean, { default: false, since: '1.21.6' }),
  field('shearing_sound', 'Shearing sound', sound, { since: '1.21.6' }),
)

const weapon = object(
  field('item_damage_per_attack', 'Durability used per attack', count, { default: 1, usual: true }),
  field('disable_blocking_for_seconds', 'Seconds it disables a shield', nonNegative, {
    default: 0,
  }),
)

const LINEAR = [
  required('base', 'Fixed amount', float()),
  required('factor', 'Share of the damage', float(), { help: '1 is all of it.' }),
]

const damageReduction = object(
  field('type', 'Damage types', idSet('damage_type'), { help: 'Leave it empty for every type.' }),
  ...LINEAR,
  field('horizontal_blocking_angle', 'Widest angle', positive, {
    default: 90,
    help: 'In degrees from where the holder faces.',
  }),
)

const blocksAttacks = object(
  field('block_delay_seconds', 'Seconds to raise', nonNegative, { default: 0 }),
  field('disable_cooldown_scale', 'Disabled time scale', nonNegative, {
    default: 1,
    help: 'Multiplies how long an axe disables it. At 0 it is never disabled.',
  }),
  field('damage_reductions', 'Damage blocked', list('Rule', damageReduction), {
    help: 'Without this, it blocks all damage.',
  }),
  field(
    'item_damage',
    'Durability used',
    object(required('threshold', 'Least damage that counts', nonNegative), ...LINEAR),
  ),
  field('bypassed_by', 'Cannot block', tagOrSet('damage_type')),
  field('block_sound', 'Sound on blocking', sound),
  field('disabled_sound', 'Sound when disabled', sound),
)

const reach = float({ min: 0, max: 64 })

const attackRange = object(
  field('min_reach', 'Nearest', reach, { default: 0 }),
  field('max_reach', 'Furthest', reach, { default: 3, usual: true }),
  field('min_creative_reach', 'Nearest in Creative', reach, { default: 0 }),
  field('max_creative_reach', 'Furthest in Creative', reach, { default: 5 }),
  field('hitbox_margin', 'Aim margin', fraction, {
    default: 0.3,
    help: 'How far a swing may miss and still hit.',
  }),
  field('mob_factor', 'Scale for mobs', float({ min: 0, max: 2 }), { default: 1 }),
)

const WEAPON_SOUNDS = [field('sound', 'Sound', sound), field('hit_sound', 'Sound on a hit', sound)]

const chargeCondition = object(
  required('max_duration_ticks', 'Ticks it lasts', count, {
    help: 'Counted from the end of the delay.',
  }),
  field('min_speed', 'Least speed', float(), {
    default: 0,
    help: 'The attacker’s, in blocks a second.',
  }),
  field('min_relative_speed', 'Least closing speed', float(), { default: 0 }),
)

const kineticWeapon = object(
  field('delay_ticks', 'Ticks before it works', count, { default: 0 }),
  field('contact_cooldown_ticks', 'Ticks between hits', count, { default: 10 }),
  field('damage_conditions', 'Hurts when', chargeCondition),
  field('knockback_conditions', 'Knocks back when', chargeCondition),
  field('dismount_conditions', 'Dismounts when', chargeCondition),
  field('damage_multiplier', 'Damage scale', float(), { default: 1 }),
  field('forward_movement', 'Forward thrust', float(), {
    default: 0,
    help: 'How far the item moves in the animation.',
  }),
  ...WEAPON_SOUNDS,
)

const piercingWeapon = object(
  field('deals_knockback', 'Knocks back', boolean, { default: true }),
  field('dismounts', 'Dismounts', boolean, { default: false }),
  ...WEAPON_SOUNDS,
)

const swing = object(
  field('type', 'Motion', oneOf('whack', 'stab', 'none'), { default: 'whack', usual: true }),
  field('duration', 'Ticks', versioned(int({ min: 1 }), { '26.3': count }), { default: 6 }),
)

const mobVisibility = object(
  required('targeting_entity_types', 'Mobs', idSet('entity_type')),
  required('visibility', 'Range scale', float({ min: 0, max: 10 }), {
    help: 'At 0.5 they notice the wearer from half as far.',
  }),
)

export function combatComponents({ text }: Recursive): Field[] {
  return [
    field('attribute_modifiers', 'Attribute modifiers', attributeModifiers(text), {
      help: 'Changes to damage, speed, armour and the like while it is held or worn.',
    }),
    field('equippable', 'Can be worn', equippable, { since: '1.21.3' }),
    field('glider', 'Glides like elytra', unit, { since: '1.21.3' }),
    field('fire_resistant', 'Fireproof', unit, { until: '1.21.1' }),
    field(
      'damage_resistant',
      'Immune to',
      object(required('types', 'Damage types', tagOrSet('damage_type'), { main: true })),
      { since: '1.21.3', help: 'Damage that cannot destroy the dropped item.' },
    ),
    field('weapon', 'Weapon', weapon, { since: '1.21.5' }),
    field('blocks_attacks', 'Blocks like a shield', blocksAttacks, { since: '1.21.5' }),
    field('break_sound', 'Sound on breaking', sound, { since: '1.21.5' }),
    field('intangible_projectile', 'Cannot be picked up once fired', unit),
    field('attack_range', 'Attack range', attackRange, { since: '1.21.11', help: 'In blocks.' }),
    field('damage_type', 'Damage type', damageType, { since: '1.21.11' }),
    field('minimum_attack_charge', 'Least attack charge', fraction, {
      since: '1.21.11',
      help: 'How full the attack meter must be, from 0 to 1.',
    }),
    field('kinetic_weapon', 'Charge attack', kineticWeapon, {
      since: '1.21.11',
      help: 'Hurts by speed while it is held out, like a spear.',
    }),
    field('piercing_weapon', 'Piercing attack', piercingWeapon, {
      since: '1.21.11',
      help: 'Hits every entity in a line.',
    }),
    field('swing_animation', 'Attack animation', swing, { since: '1.21.11', until: '26.2' }),
    field('attack_animation', 'Attack animation', swing, { since: '26.3' }),
    field('interact_animation', 'Use animation', swing, { since: '26.3' }),
    field('mob_visibility', 'Visibility to mobs', mobVisibility, { since: '26.3' }),
  ]
}
