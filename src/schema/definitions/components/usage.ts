// Components for eating, mining, wearing out and otherwise using an item.
import {
  boolean,
  dispatch,
  field,
  float,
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
import type { Field, Schema } from '../../schema'
import type { Recursive } from '../recursive'
import { hasKey, lacksKey } from '../rules'
import {
  count,
  dyeColour,
  effectInstance,
  fraction,
  nonNegative,
  PACKED_COLOUR,
  positive,
  showInTooltip,
  sound,
} from '../values'
import { instrument } from './inline'

const chance = field('probability', 'Chance', fraction, { default: 1, help: 'From 0 to 1.' })
const effects = list('Effect', effectInstance)

const consumeEffects = list(
  'Result',
  dispatch('type', 'Result', [
    {
      name: 'apply_effects',
      label: 'Give effects',
      fields: [required('effects', 'Effects', effects), chance],
    },
    {
      name: 'remove_effects',
      label: 'Remove effects',
      fields: [required('effects', 'Effects', idSet('mob_effect'))],
    },
    { name: 'clear_all_effects', label: 'Remove every effect', fields: [] },
    {
      name: 'teleport_randomly',
      label: 'Teleport at random',
      fields: [
        field('diameter', 'Diameter', positive, { default: 16, help: 'In blocks.' }),
        field('directional_particles', 'Particles show the way', boolean, { since: '26.3' }),
      ],
    },
    { name: 'play_sound', label: 'Play a sound', fields: [required('sound', 'Sound', sound)] },
  ]),
)

const useAnimation = oneOf(
  ...'eat drink none block bow crossbow spear spyglass toot_horn brush'.split(' '),
  { value: 'bundle', label: 'Bundle', since: '1.21.4' },
  { value: 'trident', label: 'Trident', since: '1.21.11' },
)

const consumable = object(
  field('consume_seconds', 'Seconds to consume', nonNegative, { default: 1.6, usual: true }),
  field('animation', 'Animation', useAnimation, { default: 'eat' }),
  field('sound', 'Sound', sound),
  field('has_consume_particles', 'Show crumbs', boolean, { default: true }),
  field('on_consume_effects', 'Afterwards', consumeEffects),
)

function food({ componentPatch }: Recursive): Schema {
  const until = '1.21.1'
  const leftover = object(
    required('id', 'Item', id('item'), { main: true }),
    field('components', 'Components', componentPatch),
  )
  const foodEffect = object(required('effect', 'Effect', effectInstance, { main: true }), chance)
  return object(
    required('nutrition', 'Food points', count, { help: 'Two fill one drumstick.' }),
    required('saturation', 'Saturation', float(), { help: 'Delays getting hungry again.' }),
    field('can_always_eat', 'Edible when full', boolean, { default: false }),
    field('eat_seconds', 'Seconds to eat', positive, { default: 1.6, until }),
    field('effects', 'Effects', list('Effect', foodEffect), { until }),
    field('using_converts_to', 'Leaves behind', leftover, { since: '1.21.1', until }),
  )
}

const potionContents = union(
  {
    label: 'In full',
    schema: object(
      field('potion', 'Potion', id('potion'), { main: true }),
      field('custom_effects', 'Extra effects', effects),
      field('custom_color', 'Colour', int(), { help: PACKED_COLOUR }),
      field('custom_name', 'Name key', string(), {
        since: '1.21.3',
        help: 'The last part of the translation key that names the potion.',
      }),
    ),
  },
  { label: 'Just a potion', schema: id('potion') },
)

const stewEffect = object(
  required('id', 'Effect', id('mob_effect'), { main: true }),
  field('duration', 'Duration', int(), { default: 160, help: 'In ticks, 20 to a second.' }),
)

const toolRule = object(
  required('blocks', 'Blocks', idSet('block'), { main: true }),
  field('speed', 'Mining speed', positive, { usual: true }),
  field('correct_for_drops', 'Blocks drop their items', boolean),
)

const tool = object(
  required('rules', 'Rules', list('Rule', toolRule), {
    help: 'The first that fits a block applies.',
  }),
  field('default_mining_speed', 'Speed on other blocks', float(), { default: 1 }),
  field('damage_per_block', 'Durability used per block', count, { default: 1 }),
  field('can_destroy_blocks_in_creative', 'Breaks blocks in Creative', boolean, {
    default: true,
    since: '1.21.5',
  }),
)

function levelsFrom(min: number): Schema {
  return map('Enchantment', id('enchantment'), int({ min, max: 255 }))
}

const enchantments = versioned(
  union(
    { label: 'Just the levels', schema: levelsFrom(0), when: lacksKey('levels') },
    {
      label: 'In full',
      schema: object(required('levels', 'Levels', levelsFrom(0), { main: true }), showInTooltip),
      when: hasKey('levels'),
    },
  ),
  { '1.21.5': levelsFrom(1) },
)

const useCooldown = object(
  required('seconds', 'Seconds', positive, { main: true }),
  field('cooldown_group', 'Group', id(), {
    help: 'Items in one group share a cooldown. Without it, items of one type do.',
  }),
)

const useEffects = object(
  field('can_sprint', 'Can sprint', boolean, { default: false }),
  field('speed_multiplier', 'Walking speed', fraction, {
    default: 0.2,
    usual: true,
    help: '1 is full speed.',
  }),
  field('interact_vibrations', 'Sculk can hear it', boolean, { default: true }),
)

function numberOrProvider(number: Schema, registry: string): Schema {
  return union(
    { label: 'A number', schema: number },
    { label: 'From a provider file', schema: id(registry) },
  )
}

const providedInt = numberOrProvider(int(), 'context_int_provider')
const speed = required(
  'speed_multiplier',
  'Speed',
  numberOrProvider(float(), 'context_float_provider'),
  { help: '1 is the usual speed.' },
)

const song = id('jukebox_song')
const jukeboxPlayable = versioned(
  object(required('song', 'Song', song, { main: true }), showInTooltip),
  { '1.21.5': song },
)

export function usageComponents(recursive: Recursive): Field[] {
  return [
    field('max_stack_size', 'Stack size', int({ min: 1, max: 99 }), {
      help: 'Must be 1 for an item that has durability.',
    }),
    field('max_damage', 'Full durability', int({ min: 1 })),
    field('damage', 'Durability lost', count),
    field('unbreakable', 'Unbreakable', object(showInTooltip)),
    field('repair_cost', 'Extra anvil cost', count, { help: 'In experience levels.' }),
    field(
      'repairable',
      'Repaired with',
      object(required('items', 'Items', idSet('item'), { main: true })),
      { since: '1.21.3' },
    ),
    field('enchantments', 'Enchantments', enchantments),
    field('stored_enchantments', 'Stored enchantments', enchantments, {
      help: 'Those in an enchanted book, which act only once they are put on an item.',
    }),
    field(
      'enchantable',
      'Enchantability',
      object(required('value', 'Value', int({ min: 1 }), { main: true })),
      { since: '1.21.3', help: 'A higher value gets better offers at an enchanting table.' },
    ),
    field('food', 'Food', food(recursive), {
      help: 'From 1.21.2 the item must also be consumable.',
    }),
    field('consumable', 'Consumable', consumable, {
      since: '1.21.3',
      help: 'Holding the use button uses the item up.',
    }),
    field(
      'death_protection',
      'Saves from death',
      object(field('death_effects', 'Afterwards', consumeEffects, { usual: true })),
      { since: '1.21.3', help: 'Works like a totem of undying while held.' },
    ),
    field('use_remainder', 'Leaves behind', recursive.itemTemplate, {
      since: '1.21.3',
      help: 'What is left after use, as a bowl is after stew.',
    }),
    field('use_cooldown', 'Cooldown', useCooldown, { since: '1.21.3' }),
    field('use_effects', 'While in use', useEffects, { since: '1.21.11' }),
    field('potion_contents', 'Potion', potionContents),
    field('potion_duration_scale', 'Potion duration scale', nonNegative, {
      since: '1.21.5',
      help: 'Multiplies how long the potion’s effects last.',
    }),
    field('suspicious_stew_effects', 'Stew effects', list('Effect', stewEffect)),
    field('ominous_bottle_amplifier', 'Bad Omen amplifier', int({ min: 0, max: 4 }), {
      help: '0 is level I.',
    }),
    field('tool', 'Tool', tool, { help: 'Which blocks it mines, and how fast.' }),
    field('instrument', 'Goat horn sound', instrument(recursive.text)),
    field('jukebox_playable', 'Jukebox song', jukeboxPlayable, { since: '1.21.1' }),
    field('dye', 'Works as a dye', dyeColour, { since: '26.1' }),
    field('block_transformer', 'Changes blocks', id('block_transformer'), {
      since: '26.3',
      help: 'What using it on a block does, as an axe strips a log.',
    }),
    field(
      'cooking_fuel',
      'Furnace fuel',
      object(required('burn_time', 'Ticks of burning', providedInt), speed),
      { since: '26.3' },
    ),
    field('brewing_fuel', 'Brewing fuel', object(required('uses', 'Brews', providedInt), speed), {
      since: '26.3',
    }),
    field(
      'compostable',
      'Compostable',
      object(required('layers', 'Layers added', providedInt, { main: true })),
      { since: '26.3' },
    ),
    field(
      'villager_food',
      'Villager food',
      object(required('nutrition', 'Food points', int({ min: 1 }), { main: true })),
      { since: '26.3' },
    ),
  ]
}
