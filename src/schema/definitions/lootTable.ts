// Loot tables and item modifiers, which hold one another.
import type { GameVersion } from '../../game/versions'
import {
  computed,
  field,
  id,
  list,
  named,
  object,
  oneOf,
  oneOfIds,
  required,
  union,
  versioned,
} from '../build'
import type { EnumValue, Schema } from '../schema'
import { defineEntry } from './loot/entries'
import { defineFunction } from './loot/functions'
import { conditionFields, functionFields, functionKey, type LootRecursive } from './loot/parts'
import { floats, ints } from './lootCondition'
import { holderSet } from './values'

const recursive: LootRecursive = {
  entry: computed(() => lootEntry),
  functions: computed(() => functions),
  modifier: computed(() => itemModifier),
}

export const lootFunction: Schema = named('lootFunction', defineFunction(recursive))

const one = { label: 'One change', schema: lootFunction }
const several = {
  label: 'Several, in order',
  schema: named('modifierList', list('Change', recursive.modifier)),
}
const fromFile = {
  label: 'From a file or tag',
  schema: named('modifierId', id('item_modifier', 'allowed')),
  since: '26.3',
} as const

const functions: Schema = versioned(several.schema, { '26.3': union(several, one, fromFile) })

/** As a command or another function holds it. */
export const itemModifier: Schema = union(one, several, fromFile)

export const itemModifierFile: Schema = named(
  'itemModifierFile',
  computed((version) => ({
    ...union(one, { ...several, until: '26.2' }),
    initial: { [functionKey(version)]: 'minecraft:set_name', name: 'Lucky find' },
  })),
)

function contexts(since: GameVersion | undefined, names: string): EnumValue[] {
  return oneOf(...names.split(' ')).values.map((each) => ({ ...each, since }))
}

const context: Schema = {
  ...oneOfIds(
    ...contexts(undefined, 'generic chest block entity fishing gift barter archaeology command'),
    ...contexts(undefined, 'advancement_reward advancement_entity advancement_location'),
    ...contexts(undefined, 'selector empty'),
    ...contexts('1.20.6', 'block_use equipment vault shearing'),
    ...contexts('1.21.1', 'enchanted_damage enchanted_item enchanted_location enchanted_entity'),
    ...contexts('1.21.1', 'hit_block'),
    ...contexts('1.21.10', 'block_interact entity_interact'),
    ...contexts('26.1', 'villager_trade'),
    ...contexts('26.3', 'container_process command_slot_source command_compute_default'),
    ...contexts('26.3', 'command_compute_position command_compute_entity'),
  ),
  lazy: true,
  otherwise: 'the game does not know what the table is for',
}

const pool = named(
  'lootPool',
  object(
    required('entries', 'Entries', list('Entry', recursive.entry), { main: true }),
    required('rolls', 'Rolls', ints.provider, { help: 'How many times an entry is picked.' }),
    field('bonus_rolls', 'Rolls for each point of luck', floats.provider, { default: 0 }),
    ...conditionFields('The pool is rolled only when this passes.'),
    ...functionFields(recursive, 'Made to every item that this pool drops.'),
  ),
)

const table = named(
  'lootTable',
  object(
    field('pools', 'Pools', list('Pool', pool), {
      main: true,
      ifIgnored: 'Nothing drops.',
      help: 'Every pool drops something: each roll picks one of its entries.',
    }),
    field('type', 'Used for', context, {
      default: 'minecraft:generic',
      help: 'The game logs a warning for a test that needs something which this use lacks.',
    }),
    ...functionFields(recursive, 'Made to every item that this table drops.'),
    field('random_sequence', 'Random sequence', id(), {
      help: 'Any id. With it, worlds with the same seed give the same drops in the same order.',
    }),
  ),
)

const diamond = { type: 'minecraft:item', name: 'minecraft:diamond' }

export const lootTable: Schema = {
  ...table,
  initial: { pools: [{ rolls: 1, entries: [diamond] }] },
}

export const USUAL_CHEST = 'minecraft:chests/simple_dungeon'

/** From 26.3: ids, a tag, or tables written in place. */
export const lootTables: Schema = holderSet('loot_table', 'Loot table', lootTable, USUAL_CHEST)

export const lootEntry: Schema = named('lootEntry', defineEntry(recursive, lootTable, lootTables))
