// An item's NBT as components, and back.
import { shortId, toResourceId } from '../../../game/resourceId'
import type { Move, Site } from '../../rules'
import { withTag } from '../../value/numbers'
import { getAt, removeAt, setAt } from '../../value/paths'
import { unspelt, type Syntax } from '../../value/print'
import {
  booleanOf,
  copyOf,
  isUnread,
  itemsOf,
  List,
  numberOf,
  Scalar,
  stringOf,
  Struct,
  structOf,
  toValue,
  type Value,
} from '../../value/tree'
import {
  datum,
  HIDDEN_BY_BIT,
  HIDE_ADDITIONAL,
  inFull,
  isGameKey,
  ITEM_DATA,
  type Datum,
} from './itemData'
import { compoundOf, FREE_NBT, writtenAs } from './nbt'
import { idOf, listOf, type Shape } from './shapes'

export const HIDDEN_DATA =
  'A macro variable makes part of this item’s data, so it was not converted. Rewrite it by hand.'
const OLD_KEYS = ['Count', 'X', 'Leash', 'Potion', 'effects', 'custom_potion_effects']
const HAS_OWN_MODIFIERS = /(sword|axe|shovel|hoe|helmet|chestplate|leggings|boots|trident)$/

/** A stack inside another's data. It may have been converted already. */
function inner(direction: 'up' | 'down', value: Value, move: Move): Struct | undefined {
  if (!(value instanceof Struct)) return undefined
  const stack = copyOf(value)
  let isSure = true
  const context = { move, note: (): void => void (isSure = false) }
  if (direction === 'up') stackUp(stack, context)
  else stackDown(stack, context, true)
  const id = stack.get('id')
  stack.set('id', id && idOf('item')[direction](id, move))
  return isSure ? stack : undefined
}

const stacks = listOf({
  up: (value, move) => inner('up', value, move),
  down: (value, move) => inner('down', value, move),
})

const slot: Shape = {
  up(value, move) {
    const item = inner('up', value, move)
    const index = item?.take('Slot')
    return index && { slot: withTag(index, 'int'), item }
  },
  down(value, move) {
    const [index, item] = [structOf(value)?.get('slot'), structOf(value)?.get('item')]
    const stack = index && item && inner('down', item, move)
    if (index) stack?.set('Slot', withTag(index, 'byte'))
    return stack
  },
}

const DATA: readonly Datum[] = [
  ...ITEM_DATA,
  datum('BlockEntityTag.Items', 'container', listOf(slot)),
  datum('ChargedProjectiles', 'charged_projectiles', stacks),
  datum('Items', 'bundle_contents', stacks, /^bundle$/),
]

/** The block entity that an item places, where its id tells. */
export function blockEntityOf(item: string | undefined, { from }: Move): string | undefined {
  const name = shortId(item ?? '')
    .replace(/^\w+_(shulker_box|banner|command_block)$/, '$1')
    .replace(/^\w+?_((hanging_)?sign)$/, '$1')
    .replace(/^spawner$/, 'mob_spawner')
  return from.registry('block_entity_type')?.ids.has(toResourceId(name))
    ? toResourceId(name)
    : undefined
}

/** Undefined, with a note, where a macro variable hides a key. `tag` is not changed. */
export function componentsOf(
  tag: Struct,
  item: string | undefined,
  context: Site,
): Struct | undefined {
  if (tag.members.some(({ key }) => isUnread(key))) {
    context.note(HIDDEN_DATA)
    return undefined
  }
  const rest = copyOf(tag)
  const components = new Struct([])
  const name =
    item === undefined
      ? tag.has('author') && tag.has('pages')
        ? 'written_book'
        : ''
      : shortId(item)
  if (booleanOf(rest.get('Unbreakable')) === false) rest.take('Unbreakable')
  const [only, second] = itemsOf(rest.get('Enchantments'))
  if (!second && structOf(only)?.members.length === 0) {
    rest.take('Enchantments')
    components.set('minecraft:enchantment_glint_override', true)
  }
  const entity = structOf(rest.get('EntityTag'))
  const spawned = /^(?:(\w+)_spawn_egg|(armor_stand|painting|(?:glow_)?item_frame))$/.exec(name)
  if (spawned && !entity?.has('id')) entity?.set('id', toResourceId(spawned[1] ?? name))
  for (const key of tag.keys) {
    for (const { nbt, component, shape, items } of DATA) {
      const value = nbt[0] === key && items?.test(name) !== false ? getAt(rest, nbt) : undefined
      const changed = value && shape.up(value, context.move)
      if (changed === undefined) continue
      setAt(components, component, changed)
      removeAt(rest, nbt)
    }
  }
  if (components.has('charged_projectiles')) rest.take('Charged')
  if (holdsOldData(entity) || holdsOldData(rest.get('BlockEntityTag')))
    context.note(
      'The entity or block that this item places holds items, positions or potions in their old form. Rewrite them by hand.',
    )
  const book = structOf(components.get('written_book_content'))
  for (const key of ['title', 'author']) if (!book?.has(key)) book?.set(key, '')
  takeBlockEntity(rest, components, blockEntityOf(item, context.move))
  takeHideFlags(rest, components, item, context)
  const left = rest.keys.filter((key) => isGameKey(key, item))
  if (left.length > 0)
    context.note(
      `The game may have read ${left.join(', ')} on this item. It was kept as custom data, where it does nothing: if it mattered, write its component by hand.`,
    )
  if (rest.members.length > 0) components.set('minecraft:custom_data', rest)
  return components
}

/** True where the walk has not been, as in NBT that JSON holds in a string. */
function holdsOldData(value: Value | undefined): boolean {
  if (!value || value instanceof Scalar) return false
  const isOld = value instanceof Struct && OLD_KEYS.some((key) => value.has(key))
  return isOld || value.members.some((member) => holdsOldData(member.value))
}

function takeBlockEntity(rest: Struct, components: Struct, type: string | undefined): void {
  const data = structOf(rest.get('BlockEntityTag'))
  if (
    !data ||
    DATA.some(({ nbt }) => nbt[0] === 'BlockEntityTag' && getAt(rest, nbt)) ||
    data.has('Bees')
  )
    return
  if (data.keys.some((key) => key !== 'id')) {
    if (!data.has('id')) data.set('id', type)
    if (!data.has('id')) return
    components.set('minecraft:block_entity_data', data)
  }
  rest.take('BlockEntityTag')
}

function takeHideFlags(
  rest: Struct,
  components: Struct,
  item: string | undefined,
  context: Site,
): void {
  const flags = numberOf(rest.get('HideFlags'))
  if (flags === undefined) return
  rest.take('HideFlags')
  for (const [bit, key] of HIDDEN_BY_BIT.entries())
    if (flags & (1 << bit)) structOf(components.get(key))?.set('show_in_tooltip', false)
  if (flags & HIDE_ADDITIONAL) components.set('minecraft:hide_additional_tooltip', {})
  if (
    flags & 2 &&
    !components.has('attribute_modifiers') &&
    (item === undefined || HAS_OWN_MODIFIERS.test(item))
  )
    context.note(
      'HideFlags hid this item’s own attribute modifiers. To hide them now, write them out in attribute_modifiers with show_in_tooltip:false.',
    )
}

/** Undefined, with a note, where a component has no form in NBT. `components` is not changed. */
export function nbtOf(components: Struct, syntax: Syntax, context: Site): Struct | undefined {
  const rest = copyOf(structOf(syntax === 'json' ? unspelt(components) : components) ?? components)
  const tag = new Struct([])
  let flags = 0
  for (const key of rest.keys) {
    const written = rest.get(key) ?? new Struct([])
    const value = FREE_NBT.includes(key) ? compoundOf(written, syntax) : inFull(key, written)
    if (!value) continue
    rest.set(key, value)
    const isShown = HIDDEN_BY_BIT.includes(key)
      ? structOf(value)?.get('show_in_tooltip')
      : undefined
    if (isShown && !isUnread(isShown)) {
      structOf(value)?.take('show_in_tooltip')
      if (!booleanOf(isShown)) flags |= 1 << HIDDEN_BY_BIT.indexOf(key)
    }
    for (const { nbt, component, shape } of DATA) {
      const part = shortId(component[0]) === key ? getAt(rest, component) : undefined
      const changed = part && shape.down(part, context.move)
      if (changed === undefined) continue
      setAt(tag, nbt, changed)
      removeAt(rest, component)
    }
  }
  if (itemsOf(tag.get('ChargedProjectiles')).length > 0) tag.set('Charged', true)
  if (rest.take('hide_additional_tooltip')) flags |= HIDE_ADDITIONAL
  if (flags) tag.set('HideFlags', flags)
  if (booleanOf(rest.get('enchantment_glint_override'))) {
    rest.take('enchantment_glint_override')
    if (itemsOf(tag.get('Enchantments')).length === 0)
      tag.set('Enchantments', new List([{ value: new Struct([]) }]))
  }
  const itemName = components.has('custom_name') ? undefined : rest.take('item_name')
  if (itemName) setAt(tag, ['display', 'Name'], itemName)
  const blockEntity = structOf(rest.get('block_entity_data'))
  if (blockEntity && mergeInto(tag, toValue({ BlockEntityTag: blockEntity })))
    rest.take('block_entity_data')
  const custom = structOf(rest.get('custom_data'))
  if (custom && mergeInto(tag, custom)) rest.take('custom_data')
  if (rest.members.length > 0) {
    context.note(
      `1.20.4 has no sure form for ${rest.keys.join(', ')}, so this item’s data was not converted. Remove that, or write the NBT by hand.`,
    )
    return undefined
  }
  if (itemName)
    context.note(
      '1.20.4 has no item_name, so it became a custom name, which is in italics unless it says otherwise.',
    )
  return custom && components.members.length === 1 ? custom : tag
}

/** False where both give a key, so that one would be lost. */
export function mergeInto(target: Struct, source: Value): boolean {
  if (!(source instanceof Struct)) return false
  return source.members.every(({ key, value }) => {
    const held = target.members.find(
      (member) => key?.value !== undefined && member.key?.value === key.value,
    )?.value
    if (held) return held instanceof Struct && mergeInto(held, value)
    return target.members.push({ key, value }) > 0
  })
}

/** Changes the key that holds an item's NBT to `components`. False where it had to stay. */
export function dataUp(
  holder: Struct,
  key: string,
  item: string | undefined,
  syntax: Syntax,
  context: Site,
): boolean {
  if (!holder.has(key)) return true
  const tag = compoundOf(holder.get(key), syntax)
  if (!tag)
    context.note(
      isUnread(holder.get(key))
        ? HIDDEN_DATA
        : 'This item’s NBT cannot be read, so it was not converted.',
    )
  const components = tag && componentsOf(tag, item, context)
  if (components?.members.length === 0) holder.take(key)
  else if (components) holder.rename(key, 'components', () => writtenAs(components, syntax))
  return components !== undefined
}

/** The NBT for a holder's `components`, or undefined if it has none that can be converted. */
export function dataDown(holder: Struct, syntax: Syntax, context: Site): Struct | undefined {
  const components = holder.get('components')
  if (isUnread(components)) context.note(HIDDEN_DATA)
  return components instanceof Struct ? nbtOf(components, syntax, context) : undefined
}

export function stackUp(stack: Struct, context: Site): void {
  stack.rename('Count', 'count', (count) => withTag(count, 'int') ?? count)
  dataUp(stack, 'tag', stringOf(stack.get('id')), 'snbt', context)
}

/** A stack that is made needs its count in 1.20.4, while one that is matched must not gain one. */
export function stackDown(stack: Struct, context: Site, isMade: boolean): void {
  stack.rename('count', 'Count', (count) => withTag(count, 'byte') ?? count)
  if (isMade && stack.has('id') && !stack.has('Count'))
    stack.set('Count', new Scalar(1, undefined, 'byte'), 'id')
  const tag = dataDown(stack, 'snbt', context)
  if (tag) stack.rename('components', 'tag', () => tag)
}
