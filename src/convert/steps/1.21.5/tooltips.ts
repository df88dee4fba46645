// 1.21.5 gathered every way of hiding a tooltip's lines in `tooltip_display`, and unwrapped the components that had one.
import {
  booleanOf,
  isUnread,
  itemsOf,
  List,
  numberOf,
  Scalar,
  shortIdOf,
  stringOf,
  Struct,
  structOf,
  type Value,
} from '../../value/tree'

export interface ComponentsContext {
  /** They are compared with an item's, or are only some of them, so that `tooltip_display` may hold more. */
  readonly isPartial: boolean
  /** They meet NBT that the game saved, which is always in the full form. */
  readonly isSaved: boolean
  note(message: string): void
}

export type TooltipsRule = (components: Struct, context: ComponentsContext) => void

/** The key that held each component's own value, beside `show_in_tooltip`. */
export const WRAPPERS: ReadonlyMap<string, string> = new Map([
  ['enchantments', 'levels'],
  ['stored_enchantments', 'levels'],
  ['attribute_modifiers', 'modifiers'],
  ['dyed_color', 'rgb'],
  ['jukebox_playable', 'song'],
  ['can_break', 'predicates'],
  ['can_place_on', 'predicates'],
])
export const HIDEABLE = [...WRAPPERS.keys(), 'trim', 'unbreakable']

/** What `hide_additional_tooltip` hid. */
const ADDITIONAL = [
  ...'banner_patterns bees block_entity_data block_state bundle_contents'.split(' '),
  ...'charged_projectiles container container_loot firework_explosion fireworks'.split(' '),
  ...'instrument map_id painting/variant pot_decorations potion_contents'.split(' '),
  ...'tropical_fish/pattern written_book_content'.split(' '),
]

const PARTIAL =
  'From 1.21.5, one "tooltip_display" lists all that an item hides, and this gives only a part of it. Check that it still fits the item.'

export const tooltipsUp: TooltipsRule = (components, context) => {
  const hidden: string[] = []
  for (const id of HIDEABLE) {
    const value = components.get(id)
    const full = structOf(value)
    if (isUnread(value) || isUnread(full?.get('show_in_tooltip'))) {
      context.note(
        `A macro variable makes "${id}", whose form changed in 1.21.5. Check what is passed in.`,
      )
      continue
    }
    if (booleanOf(full?.take('show_in_tooltip')) === false) hidden.push(id)
    const inner = full?.get(WRAPPERS.get(id) ?? '')
    if (inner) components.set(id, inner)
  }
  if (components.take('hide_additional_tooltip')) {
    const given = ADDITIONAL.filter((id) => components.has(id))
    hidden.push(...(given.length > 0 ? given : ADDITIONAL))
  }
  const hidesAll = components.take('hide_tooltip') !== undefined
  if (!hidesAll && hidden.length === 0) return
  if (context.isPartial) context.note(PARTIAL)
  const prefix = components.members.some(({ key }) => stringOf(key)?.includes(':'))
    ? 'minecraft:'
    : ''
  components.set(`${context.isSaved ? 'minecraft:' : prefix}tooltip_display`, {
    hide_tooltip: hidesAll || undefined,
    hidden_components: hidden.length > 0 ? hidden.map((id) => `minecraft:${id}`) : undefined,
  })
}

export const tooltipsDown: TooltipsRule = (components, context) => {
  const display = structOf(components.get('tooltip_display'))
  const listed = itemsOf(display?.get('hidden_components'))
  const done = new Set(ADDITIONAL)
  for (const id of HIDEABLE) {
    const isHidden = listed.some((each) => shortIdOf(each) === id)
    const value = components.get(id)
    if (!value) continue
    const own = id === 'dyed_color' ? packedColour(value) : value
    const wrapper = WRAPPERS.get(id)
    const isTests = wrapper === 'predicates'
    const needsWrapper =
      isHidden || context.isSaved || id === 'jukebox_playable' || (isTests && own instanceof List)
    if (wrapper && needsWrapper)
      components.set(id, { [wrapper]: isTests && own instanceof Struct ? [own] : own })
    else components.set(id, own)
    const full = structOf(components.get(id))
    if (isHidden) full?.set('show_in_tooltip', false)
    if (full) done.add(id)
  }
  if (!display || isUnread(display.get('hide_tooltip'))) return
  if (context.isPartial) context.note(PARTIAL)
  const prefix = stringOf(components.member('tooltip_display')?.key)?.includes(':')
    ? 'minecraft:'
    : ''
  const hidesAll = booleanOf(display.take('hide_tooltip'))
  if (hidesAll) components.set(`${prefix}hide_tooltip`, {})
  if (listed.some((each) => ADDITIONAL.includes(shortIdOf(each))))
    components.set(`${prefix}hide_additional_tooltip`, {})
  const left = listed.filter((each) => !done.has(shortIdOf(each)))
  if (left.length === 0 || hidesAll) return void components.take('tooltip_display')
  display.set('hidden_components', left)
  context.note(
    `Before 1.21.5 a component is hidden by its own "show_in_tooltip", so there is no way here to hide ${left.map(shortIdOf).join(', ')}. Give the component in full if it has that key, and remove "tooltip_display".`,
  )
}

function packedColour(value: Value): Value {
  const channels = itemsOf(value).flatMap((each) => numberOf(each) ?? [])
  if (channels.length !== 3) return value
  return new Scalar(channels.reduce((rgb, channel) => rgb * 256 + Math.floor(channel * 255), 0))
}
