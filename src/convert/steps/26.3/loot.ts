// Loot tables and item modifiers.
import { shortId } from '../../../game/resourceId'
import type { ValueRules, ValueSite } from '../../rules'
import {
  booleanOf,
  itemsOf,
  List,
  respelt,
  stringOf,
  Struct,
  structOf,
  type Value,
} from '../../value/tree'
import { onStruct, setId } from '../shared/edits'
import { joinConditions, splitConditions } from './conditions'
import { addHash, asList, isMacro, onlyId, takeOver, typed, typeOf, withoutHash } from './shapes'

const COMPOSITES = new Set(['alternatives', 'group', 'sequence'])

function isComposite(entry: Value): boolean {
  return COMPOSITES.has(typeOf(entry) ?? '')
}

function functionsUp(site: ValueSite): void {
  if (isMacro(structOf(site.value)?.get('functions')))
    site.note(
      'A macro variable gives these loot functions. Write them in the form of 26.3 where it is set.',
    )
  takeOver(site, 'functions', 'modifier')
}

function functionsDown(site: ValueSite): void {
  if (isMacro(structOf(site.value)?.get('modifier')))
    site.note(
      'A macro variable gives "modifier", which is ignored before 26.3. Pass a list as "functions".',
    )
  else takeOver(site, 'modifier', 'functions', asList)
}

/** Changes the item of the entry that a function is always applied to, if it is the one expected. */
function swapItem(site: ValueSite, from: string, to: string): boolean {
  const holder = site.parent?.value instanceof List ? site.parent.parent : site.parent
  const entry = holder?.names.includes('lootEntry/item') ? structOf(holder.value) : undefined
  const name = stringOf(entry?.get('name'))
  const own = structOf(site.value)
  if (
    !entry ||
    name === undefined ||
    shortId(name) !== from ||
    own?.has('condition') ||
    own?.has('conditions')
  )
    return false
  entry.set('name', respelt(entry.get('name'), name.replace(from, to)))
  return true
}

export const lootUp: ValueRules = {
  lootTable: functionsUp,
  lootPool(site) {
    joinConditions(site)
    functionsUp(site)
  },
  lootEntry(site) {
    joinConditions(site)
    // A composite's functions were never read.
    if (!isComposite(site.value)) functionsUp(site)
  },
  'lootEntry/tag': (site) => takeOver(site, 'name', 'items', (tag) => addHash(site, tag)),
  lootFunction: onStruct((change, site) => {
    if (!change.has('function')) return
    // Nor were a sequence's conditions.
    if (!site.names.includes('lootFunction/sequence')) joinConditions(site)
    takeOver(site, 'function', 'type')
    const name = change.get('name')
    if (!site.names.includes('lootFunction/reference') || !name) return
    if (site.parent && !change.has('condition') && !change.has('conditions'))
      return site.replace(name)
    setId(change, 'type', 'sequence')
    change.rename('name', 'functions', asList)
  }),
  'lootFunction/set_loot_table': onStruct((change, site) => {
    change.take('type')
    takeOver(site, 'name', 'loot_table_id')
  }),
  'lootFunction/exploration_map': onStruct((change, site) => {
    const destination = change.get('destination')
    change.set(
      'destination',
      destination ? addHash(site, destination) : '#minecraft:on_treasure_maps',
      'function',
    )
    site.note(
      swapItem(site, 'map', 'filled_map')
        ? 'From 26.3 exploration_map keeps the item, so the entry is now a filled map. Where no structure is found it stays blank: discard it with "filtered" if that matters.'
        : 'From 26.3 exploration_map no longer turns an empty map into a filled one. Make sure that it is given a filled map.',
    )
  }),
  modifierList(site) {
    if (!site.parent) site.replace(typed('sequence', { functions: site.value }))
  },
}

/** Before 26.3 only the entries that drop something have functions. */
function handDown(composite: Value, functions: readonly Value[]): void {
  for (const child of itemsOf(structOf(composite)?.get('children'))) {
    if (isComposite(child)) handDown(child, functions)
    else if (child instanceof Struct)
      child.set('functions', [...itemsOf(child.get('functions')), ...functions])
  }
}

function sequenceDown(sequence: Struct, site: ValueSite): void {
  sequence.rename('functions', 'functions', asList)
  if (!sequence.has('condition')) return
  const [first, second] = itemsOf(sequence.get('functions'))
  const name = structOf(first)?.get('name')
  if (name && !second && typeOf(first, 'function') === 'reference') {
    setId(sequence, 'type', 'reference')
    takeOver(site, 'functions', 'name', () => name)
    return
  }
  // A sequence cannot have conditions, but a filter that lets every item through can.
  setId(sequence, 'type', 'filtered')
  sequence.set('item_filter', {}, 'type')
  sequence.rename('functions', 'on_pass')
}

function tagEntryDown(entry: Struct, site: ValueSite): void {
  const items = entry.get('items')
  const tag = withoutHash(items)
  const item = isMacro(items) ? undefined : onlyId(items)
  if (tag) {
    takeOver(site, 'items', 'name', () => tag)
    if (!entry.has('expand')) entry.set('expand', false, 'name')
  } else if (item) {
    setId(entry, 'type', 'item')
    takeOver(site, 'items', 'name', () => item)
    entry.take('expand')
  } else
    site.note(
      'Before 26.3 this entry takes one tag, as "name". Put the items in a tag, or give each an entry.',
    )
}

export const lootDown: ValueRules = {
  lootTable: functionsDown,
  lootPool(site) {
    splitConditions(site)
    functionsDown(site)
  },
  lootEntry: onStruct((entry, site) => {
    splitConditions(site)
    if (!isComposite(entry)) functionsDown(site)
    else if (entry.has('modifier')) handDown(entry, itemsOf(entry.take('modifier')))
  }),
  'lootEntry/tag': onStruct(tagEntryDown),
  'lootEntry/loot_table': onStruct((entry, site) => {
    const [first, second] = itemsOf(entry.get('value'))
    if (!first || second || withoutHash(first))
      return site.note(
        'Before 26.3 this entry takes one loot table. Give each table an entry of its own.',
      )
    entry.set('value', first)
    // Among one table there is nothing to pick.
    if (booleanOf(entry.get('expand')) !== undefined) entry.take('expand')
  }),
  lootFunction: onStruct((change, site) => {
    if (!change.has('type')) return
    splitConditions(site)
    takeOver(site, 'type', 'function')
    // The game asks for a kind of container, and makes no use of it.
    if (site.names.includes('lootFunction/set_loot_table'))
      change.set('type', 'minecraft:chest', 'name')
  }),
  'lootFunction/sequence': onStruct(sequenceDown),
  'lootFunction/set_loot_table': (site) => takeOver(site, 'loot_table_id', 'name'),
  'lootFunction/exploration_map': onStruct((change, site) => {
    const tag = withoutHash(change.get('destination'))
    if (tag) change.set('destination', tag)
    else
      site.note(
        'Before 26.3 "destination" is a structure tag, without #. Put the structures in a tag.',
      )
    if (!swapItem(site, 'filled_map', 'map'))
      site.note(
        'Before 26.3 exploration_map works only on an empty map. Make sure that it is given minecraft:map.',
      )
  }),
  modifierId(site) {
    if (!onlyId(site.value))
      site.note(
        'Item modifiers have no tags before 26.3. List each modifier of the tag as a reference.',
      )
    else if (site.parent) site.replace({ function: 'minecraft:reference', name: site.value })
  },
}
