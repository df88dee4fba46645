// What pools, entries and loot functions share.
import type { GameVersion } from '../../../game/versions'
import { field, id, versioned } from '../../build'
import { listsConditions } from '../../resolve'
import type { ConditionsSchema, Facet, Field, Flat, Schema } from '../../schema'
import { realItem } from '../components/stack'
import { lootCondition } from '../lootCondition'

/** Tables hold functions, and a function may hold entries. `lootTable.ts` joins them. */
export interface LootRecursive {
  readonly entry: Schema
  /** Functions in a list, which from 26.3 may also be one function or a file's id. */
  readonly functions: Schema
  /** One function, or any of those. */
  readonly modifier: Schema
}

/** The key that holds a loot function's type. */
export function functionKey(version: GameVersion): string {
  return listsConditions(version) ? 'function' : 'type'
}

export const lootItem: Schema = versioned(id('item'), { '1.21.3': realItem })

const chance: Facet = {
  name: 'chance',
  label: 'Chance',
  type: 'random_chance',
  help: 'From 0 (never) to 1 (always).',
  default: 1,
}

const conditions: ConditionsSchema = {
  kind: 'conditions',
  condition: lootCondition,
  facets: [chance],
}

export function conditionFields(help: string, showsChance = false): Field[] {
  const options = {
    help,
    ifIgnored: 'Nothing is tested, so this always applies.',
    mistakenAs: ['predicate'],
    flat: { facet: chance, usual: showsChance, noun: 'Only if' },
  }
  return [
    field('conditions', 'Only if', conditions, { ...options, until: '26.2' }),
    field('condition', 'Only if', conditions, { ...options, since: '26.3' }),
  ]
}

const COUNT: Flat = {
  facet: {
    name: 'count',
    label: 'Count',
    type: 'set_count',
    help: 'Without this, one.',
    default: 1,
  },
  usual: true,
  noun: 'Change',
}

export function functionFields(
  { functions }: LootRecursive,
  help: string,
  showsCount = false,
): Field[] {
  const options = {
    help,
    flat: showsCount ? COUNT : undefined,
    ifIgnored: 'The items drop unchanged.',
    mistakenAs: ['modifiers'],
  }
  return [
    field('functions', 'Changes', functions, { ...options, until: '26.2' }),
    field('modifier', 'Changes', functions, { ...options, since: '26.3' }),
  ]
}
