// Loot entries and functions.
import { shortId, toResourceId } from '../../../game/resourceId'
import { entryOf } from '../../../syntax/value'
import type { ValueRules, ValueSite } from '../../rules'
import {
  booleanOf,
  itemsOf,
  List,
  numberOf,
  respelt,
  shortIdOf,
  stringOf,
  Struct,
  structOf,
  toValue,
  type Input,
} from '../../value/tree'
import { OPERATIONS } from '../shared/constants'
import { onStruct, setId } from '../shared/edits'
import { blockEntityOf, componentsOf, dataDown } from './components'
import { HIDDEN_BY_BIT, HIDE_ADDITIONAL, isGameKey } from './itemData'
import { compoundOf, snbtOf, writtenAs } from './nbt'

type LootFunction = Readonly<Record<string, Input | undefined>> & { readonly function: string }

const OLD_OPERATIONS = ['addition', 'multiply_base', 'multiply_total']

/** The keys of a block entity, and the component that copies each. */
const COPIED = [
  ['SkullOwner', 'profile'],
  ['note_block_sound', 'note_block_sound'],
  ['Patterns', 'banner_patterns'],
  ['Bees', 'bees'],
  ['sherds', 'pot_decorations'],
  ['Items', 'container'],
  ['Lock', 'lock'],
  ['LootTable', 'container_loot'],
  ['LootTableSeed', 'container_loot'],
] as const

/** Components that were a compound or several keys, of which `set_nbt` could set some and keep the rest. */
const MERGED =
  `block_entity_data block_state bucket_entity_data container_loot entity_data firework_explosion
  fireworks lodestone_tracker potion_contents written_book_content`.split(/\s+/)
/** Functions that give an item none of those. */
const PLAIN_FUNCTIONS = new Set(
  `apply_bonus enchant_randomly enchant_with_levels explosion_decay limit_count looting_enchant set_attributes
  set_count set_damage set_enchantments set_lore set_name`.split(/\s+/),
)

function copyTarget(key: string): string {
  return key === 'SkullOwner' ? key : `BlockEntityTag.${key}`
}

/** The item of the entry that a function is on. */
function itemAt(site: ValueSite): string | undefined {
  const entry = site.parent?.parent
  return entry?.names.includes('lootEntry/item')
    ? stringOf(structOf(entry.value)?.get('name'))
    : undefined
}

/** Whether a function gets its entry's item with nothing to merge into. */
function isFresh(site: ValueSite): boolean {
  const list = site.parent?.node
  if (!itemAt(site) || list?.type !== 'array') return false
  return list.items.slice(0, list.items.indexOf(site.node)).every((each) => {
    const name = entryOf(each, 'function')?.value
    return name?.type === 'string' && PLAIN_FUNCTIONS.has(shortId(name.value))
  })
}

function noteMerged(components: readonly string[], site: ValueSite): void {
  const merged = components.filter((key) => MERGED.includes(key))
  if (merged.length > 0 && !isFresh(site))
    site.note(
      `set_nbt merges into what an item has, and set_components replaces all of ${merged.join(' and ')}. Check this if the item can have that already.`,
    )
}

/** With `minecraft:` where the old function's id has it. */
function spelt(old: Struct, name: string): string {
  return stringOf(old.get('function'))?.includes(':') ? toResourceId(name) : name
}

/** Puts some functions in the place of one. */
function become(old: Struct, site: ValueSite, functions: readonly LootFunction[]): void {
  const conditions = old.get('conditions')
  const written = functions.map((each) => ({ ...each, function: spelt(old, each.function) }))
  const [first, ...others] = written
  if (first && others.length === 0) {
    for (const key of old.keys) if (key !== 'conditions' && !(key in first)) old.take(key)
    setId(old, 'function', shortId(first.function))
    for (const [key, value] of Object.entries(first))
      if (key !== 'function') old.set(key, value, 'function')
    return
  }
  // Conditions may be random, so they are tested once for all where the game has a way to.
  if (conditions && site.move.to.version === '1.20.6')
    return site.replace({
      function: spelt(old, 'filtered'),
      item_filter: {},
      modifier: written,
      conditions,
    })
  if (conditions)
    site.note(
      'This became several functions, each with the same conditions. If those are random, they may now disagree.',
    )
  const values = written.map((each) => toValue({ ...each, conditions }))
  const list = site.parent?.value
  const [head, ...tail] = values
  if (!(list instanceof List) || !head)
    return site.replace({ function: spelt(old, 'sequence'), functions: values })
  list.members.splice(list.items.indexOf(old) + 1, 0, ...tail.map((value) => ({ value })))
  site.replace(head)
}

function setNbt(old: Struct, site: ValueSite): void {
  const tag = compoundOf(old.get('tag'), site.syntax)
  if (!tag) return site.note('This NBT cannot be read, so it was not converted.')
  const item = itemAt(site)
  if (!tag.keys.some((key) => isGameKey(key, item)))
    return setId(old, 'function', 'set_custom_data')
  const flags = numberOf(tag.get('HideFlags')) ?? 0
  if (flags) tag.take('HideFlags')
  const components = componentsOf(tag, item, site)
  if (!components) return
  noteMerged(components.keys, site)
  if (flags & HIDE_ADDITIONAL) components.set('minecraft:hide_additional_tooltip', {})
  const custom = components.take('custom_data')
  const hidden = HIDDEN_BY_BIT.filter((_, bit) => flags & (1 << bit))
  const functions: LootFunction[] = []
  if (components.members.length > 0 || !(custom || flags))
    functions.push({ function: 'set_components', components: writtenAs(components, site.syntax) })
  if (custom) functions.push({ function: 'set_custom_data', tag: snbtOf(custom) })
  if (hidden.length > 0)
    functions.push({
      function: 'toggle_tooltips',
      toggles: Object.fromEntries(hidden.map((key) => [toResourceId(key), false])),
    })
  become(old, site, functions)
}

function copyNbt(old: Struct, site: ValueSite): void {
  const source = old.get('source')
  const isBlock = stringOf(structOf(source)?.get('target') ?? source) === 'block_entity'
  const include = new Set<string>()
  const custom: Input[] = []
  for (const op of itemsOf(old.get('ops'))) {
    const [from = '', to = '', how] = ['source', 'target', 'op'].map((key) =>
      stringOf(structOf(op)?.get(key)),
    )
    const copied = COPIED.find(
      ([key]) => isBlock && how === 'replace' && from === key && to === copyTarget(key),
    )
    if (copied) include.add(toResourceId(copied[1]))
    else if (isGameKey(/^"?(\w*)/.exec(to)?.[1] ?? '', itemAt(site)))
      return site.note(
        `${to} is a component now, and NBT can be copied only into custom data. Use copy_components, or a macro.`,
      )
    else custom.push(op)
    if (from.split('.').includes('tag'))
      site.note(`If ${from} reads an item’s tag, point it at that item’s components.`)
  }
  if (include.size === 0) return setId(old, 'function', 'copy_custom_data')
  const components = { function: 'copy_components', source: 'block_entity', include: [...include] }
  become(
    old,
    site,
    custom.length > 0
      ? [components, { function: 'copy_custom_data', source, ops: custom }]
      : [components],
  )
}

function copyComponents(old: Struct, site: ValueSite): void {
  const include = itemsOf(old.get('include')).map(shortIdOf)
  const unknown = include.filter(
    (id) => id !== 'custom_name' && !COPIED.some(([, each]) => each === id),
  )
  if (include.length === 0 || unknown.length > 0 || old.has('exclude'))
    return site.note(
      `1.20.4 cannot copy ${unknown.join(', ') || 'all components'}. Use copy_name and copy_nbt for what is needed.`,
    )
  // Only a shulker box offers its contents as a drop.
  const isBox =
    include.includes('container') &&
    blockEntityOf(itemAt(site), site.move) === 'minecraft:shulker_box'
  const contents = { type: 'minecraft:dynamic', name: 'minecraft:contents' }
  const ops = COPIED.filter(([, id]) => include.includes(id) && !(isBox && id === 'container')).map(
    ([key]) => ({
      source: key,
      target: copyTarget(key),
      op: 'replace',
    }),
  )
  become(old, site, [
    ...(include.includes('custom_name') ? [{ function: 'copy_name', source: 'block_entity' }] : []),
    ...(ops.length > 0 ? [{ function: 'copy_nbt', source: 'block_entity', ops }] : []),
    ...(isBox
      ? [{ function: 'set_contents', type: 'minecraft:shulker_box', entries: [contents] }]
      : []),
  ])
}

function toggleTooltips(old: Struct, site: ValueSite): void {
  const toggles = structOf(old.get('toggles'))
  if (!toggles?.members.every(({ value }) => booleanOf(value) === false)) return
  const flags = toggles.keys.reduce((all, key) => all | (1 << HIDDEN_BY_BIT.indexOf(key)), 0)
  become(old, site, [{ function: 'set_nbt', tag: snbtOf({ HideFlags: flags }) }])
}

/** A filter that every item passes only gives some functions the same conditions. */
function unfilter(old: Struct, site: ValueSite): void {
  const inner = itemsOf(old.get('modifier')).map(structOf)
  const functions = inner.flatMap((each): LootFunction[] => {
    const name = stringOf(each?.get('function'))
    if (!each || !name || each.has('conditions')) return []
    return [
      {
        ...Object.fromEntries(each.keys.map((key) => [key, each.get(key)])),
        function: shortId(name),
      },
    ]
  })
  if (structOf(old.get('item_filter'))?.members.length === 0 && functions.length === inner.length)
    become(old, site, functions)
}

function renameOperations(old: Struct, from: readonly string[], to: readonly string[]): void {
  for (const modifier of itemsOf(old.get('modifiers')).map(structOf)) {
    const operation = modifier?.get('operation')
    const renamed = to[from.indexOf(stringOf(operation) ?? '')]
    if (renamed) modifier?.set('operation', respelt(operation, renamed))
  }
}

export const LOOT_UP: ValueRules = {
  'lootEntry/loot_table': onStruct((entry) => entry.rename('name', 'value')),
  'lootFunction/set_nbt': onStruct(setNbt),
  'lootFunction/copy_nbt': onStruct(copyNbt),
  'lootFunction/set_contents': onStruct((old) =>
    old.rename('type', 'component', () => spelt(old, 'container')),
  ),
  'lootFunction/set_attributes': onStruct((old) =>
    renameOperations(old, OLD_OPERATIONS, OPERATIONS),
  ),
  'lootFunction/set_lore': onStruct((old) => {
    const mode = booleanOf(old.get('replace')) ? 'replace_all' : 'append'
    old.rename('replace', 'mode')
    old.set('mode', mode, 'function')
  }),
}

export const LOOT_DOWN: ValueRules = {
  'lootEntry/loot_table': onStruct((entry, site) => {
    if (entry.get('value') instanceof Struct)
      site.note(
        '1.20.4 takes no loot table here, only an id. Move this table to a file of its own.',
      )
    else entry.rename('value', 'name')
  }),
  'lootFunction/set_custom_data': onStruct((old, site) => {
    const tag = old.get('tag') instanceof Struct && compoundOf(old.get('tag'), site.syntax)
    if (tag) old.set('tag', snbtOf(tag))
    setId(old, 'function', 'set_nbt')
  }),
  'lootFunction/set_components': onStruct((old, site) => {
    const keys = structOf(old.get('components'))?.keys ?? []
    const tag = dataDown(old, site.syntax, site)
    if (tag) noteMerged(keys, site)
    if (tag) become(old, site, [{ function: 'set_nbt', tag: snbtOf(tag) }])
  }),
  'lootFunction/set_custom_model_data': onStruct((old, site) => {
    const model = numberOf(old.get('value'))
    if (model !== undefined)
      become(old, site, [
        { function: 'set_nbt', tag: snbtOf({ CustomModelData: Math.round(model) }) },
      ])
  }),
  'lootFunction/filtered': onStruct(unfilter),
  'lootFunction/toggle_tooltips': onStruct(toggleTooltips),
  'lootFunction/copy_custom_data': onStruct((old) => setId(old, 'function', 'copy_nbt')),
  'lootFunction/copy_components': onStruct(copyComponents),
  'lootFunction/set_contents': onStruct((old, site) => {
    const type =
      shortIdOf(old.get('component')) === 'container' && blockEntityOf(itemAt(site), site.move)
    if (type) old.rename('component', 'type', () => type)
    else site.note('1.20.4 fills only blocks, and needs the kind of block entity as "type".')
  }),
  'lootFunction/set_attributes': onStruct((old, site) => {
    renameOperations(old, OPERATIONS, OLD_OPERATIONS)
    if (booleanOf(old.get('replace')) === false)
      site.note(
        'In 1.20.4 an item with modifiers loses those that it has by default. Add them here.',
      )
    else old.take('replace')
  }),
  'lootFunction/set_lore': onStruct((old, site) => {
    const mode = stringOf(old.get('mode'))
    if (mode === 'append') old.take('mode')
    else if (mode === 'replace_all') old.rename('mode', 'replace', () => true)
    else
      site.note(
        '1.20.4 can only add lore at the end or replace all of it. As it stands, this adds it at the end.',
      )
  }),
  'lootFunction/set_name': onStruct((old, site) => {
    if (stringOf(old.get('target')) === 'item_name')
      site.note(
        '1.20.4 has no item_name, so this sets a custom name, which is in italics unless it says otherwise.',
      )
    else old.take('target')
  }),
  'lootFunction/exploration_map': onStruct((old) => {
    const marker = stringOf(old.get('decoration'))
    if (marker?.includes(':'))
      old.set('decoration', respelt(old.get('decoration'), shortId(marker)))
  }),
}
