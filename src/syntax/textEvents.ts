// Click and hover events on a span's style, in each version's spelling.
import { atLeast, inSpan, type GameVersion, type VersionSpan } from '../game/versions'
import { EVENT_KEYS } from './textRuns'
import { withKeys } from './valueEdits'
import { isJsonObject, type JsonObject, type JsonValue } from './value'

export interface ClickAction extends VersionSpan {
  readonly value: string
  readonly label: string
  /** Holds its argument from 1.21.5. Before that, `value` does. */
  readonly key: string
  readonly noun: string
}

const CLICK_ACTIONS: readonly ClickAction[] = [
  { value: 'run_command', label: 'Run a command', key: 'command', noun: 'Command' },
  { value: 'suggest_command', label: 'Type into the chat', key: 'command', noun: 'Command' },
  { value: 'open_url', label: 'Open a link', key: 'url', noun: 'Link' },
  { value: 'copy_to_clipboard', label: 'Copy text', key: 'value', noun: 'Text to copy' },
  { value: 'change_page', label: 'Turn to a page', key: 'page', noun: 'Page' },
  { value: 'show_dialog', label: 'Show a dialog', key: 'dialog', noun: 'Dialog', since: '1.21.6' },
  { value: 'custom', label: 'Tell a server mod', key: 'id', noun: 'Event id', since: '1.21.6' },
]

export function clickActions(version: GameVersion): ClickAction[] {
  return CLICK_ACTIONS.filter((action) => inSpan(version, action))
}

export interface Click {
  readonly action: string
  /** Undefined where it is more than a line of text, as a dialog written in place is. */
  readonly argument: string | undefined
}

function eventKey(kind: 'click' | 'hover', version: GameVersion): string {
  return atLeast(version, '1.21.5') ? `${kind}_event` : `${kind}Event`
}

function argumentKey(action: string, version: GameVersion): string {
  const key = CLICK_ACTIONS.find(({ value }) => value === action)?.key
  return key && atLeast(version, '1.21.5') ? key : 'value'
}

export function hasEvent(style: JsonObject): boolean {
  return EVENT_KEYS.some((key) => key in style)
}

export function clickOf(style: JsonObject, version: GameVersion): Click | undefined {
  const event = style[eventKey('click', version)]
  if (!isJsonObject(event) || typeof event.action !== 'string') return undefined
  const argument = event[argumentKey(event.action, version)] ?? ''
  return {
    action: event.action,
    argument: typeof argument === 'object' ? undefined : String(argument),
  }
}

/** Before 1.21.5 a click in the chat runs nothing without the slash. A sign takes it too. */
export function withSlash(click: Click, version: GameVersion): Click {
  const { action, argument } = click
  const lacksIt = action === 'run_command' && argument && !argument.startsWith('/')
  return lacksIt && !atLeast(version, '1.21.5') ? { action, argument: `/${argument}` } : click
}

export function withClick(
  style: JsonObject,
  click: Click | undefined,
  version: GameVersion,
): JsonObject {
  const key = eventKey('click', version)
  if (!click) return withKeys(style, { [key]: undefined })
  const { action, argument = '' } = click
  const old = style[key]
  const name = argumentKey(action, version)
  const event = {
    ...(isJsonObject(old) && old.action === action && old),
    action,
    [name]: name === 'page' ? Number(argument) : argument,
  }
  return { ...style, [key]: event }
}

export type Hover =
  | { readonly action: 'show_text'; readonly text: JsonValue }
  | { readonly action: 'show_item'; readonly item: string }
  /** Such as an entity's tooltip. It is kept until another takes its place. */
  | { readonly action: 'other' }

export function hoverOf(style: JsonObject, version: GameVersion): Hover | undefined {
  const event = style[eventKey('hover', version)]
  if (!isJsonObject(event)) return undefined
  const contents = atLeast(version, '1.21.5') ? undefined : event.contents
  if (event.action === 'show_text') {
    return { action: 'show_text', text: contents ?? event.value ?? '' }
  }
  const item = isJsonObject(contents) ? contents.id : (contents ?? event.id)
  const isItem = event.action === 'show_item' && typeof item === 'string'
  return isItem ? { action: 'show_item', item } : { action: 'other' }
}

export function withHover(
  style: JsonObject,
  hover: Hover | undefined,
  version: GameVersion,
): JsonObject {
  const key = eventKey('hover', version)
  if (!hover) return withKeys(style, { [key]: undefined })
  if (hover.action === 'other') return style
  const { action } = hover
  const event = style[key]
  const old = isJsonObject(event) && event.action === action ? event : {}
  const oldItem = isJsonObject(old.contents) ? old.contents : {}
  const [flat, contents] =
    hover.action === 'show_text'
      ? [{ value: hover.text }, hover.text]
      : [{ id: hover.item }, { ...oldItem, id: hover.item }]
  const argument = atLeast(version, '1.21.5') ? flat : { contents, value: undefined }
  return { ...style, [key]: withKeys(old, { action, ...argument }) }
}
