// 1.21.5 renamed the events of text, gave each click's argument a key of its own and flattened hovers.
import type { ValueSite } from '../../rules'
import { outwards } from '../../sites'
import {
  booleanOf,
  List,
  numberOf,
  respelt,
  Scalar,
  stringOf,
  Struct,
  structOf,
  toValue,
} from '../../value/tree'

const ARGUMENTS: Readonly<Record<string, string>> = {
  run_command: 'command',
  suggest_command: 'command',
  open_url: 'url',
  change_page: 'page',
  copy_to_clipboard: 'value',
}

/** `change` says whether it could. An event that is written in both forms is left so. */
function convertEvent(
  site: ValueSite,
  from: string,
  to: string,
  change: (event: Struct, action: string) => boolean,
): void {
  const text = structOf(site.value)
  if (!text?.has(from) || text.has(to)) return
  const event = structOf(text.get(from))
  const action = stringOf(event?.get('action'))
  if (event && action && change(event, action)) text.rename(from, to)
  else
    site.note(
      `This "${from}" has no sure equivalent, and ${site.move.to.version} ignores that key. Write it as "${to}".`,
    )
}

export function eventsUp(site: ValueSite): void {
  convertEvent(site, 'clickEvent', 'click_event', clickUp)
  convertEvent(site, 'hoverEvent', 'hover_event', hoverUp)
  noteInterpreted(site)
}

export function eventsDown(site: ValueSite): void {
  convertEvent(site, 'click_event', 'clickEvent', clickDown)
  convertEvent(site, 'hover_event', 'hoverEvent', hoverDown)
  noteInterpreted(site)
  evenParts(site)
}

function clickUp(event: Struct, action: string): boolean {
  const key = ARGUMENTS[action]
  const page = stringOf(event.get('value')) ?? ''
  if (!key || (key === 'page' && !/^\+?0*[1-9]\d{0,8}$/.test(page))) return false
  event.rename('value', key, (value) => (key === 'page' ? Number(page) : value))
  return true
}

function clickDown(event: Struct, action: string): boolean {
  const key = ARGUMENTS[action]
  const page = numberOf(event.get('page'))
  if (!key || (key === 'page' && page === undefined)) return false
  event.rename(key, 'value', (value) => {
    if (key === 'page') return String(page)
    if (action !== 'run_command' || !(value instanceof Scalar)) return value
    // Without the slash, a click in chat ran nothing.
    const command = stringOf(value)
    if (command !== undefined)
      return command.startsWith('/') ? value : respelt(value, `/${command}`)
    return new Scalar(undefined, value.raw?.replace(/^["'](?=[a-z])/, '$&/'))
  })
  return true
}

function hoverUp(event: Struct, action: string): boolean {
  const contents = event.get('contents')
  // The oldest form holds an item or an entity as SNBT inside a text.
  if (!contents) return action === 'show_text'
  const isId = action === 'show_item' && stringOf(contents) !== undefined
  if (action !== 'show_text' && !isId && !(contents instanceof Struct)) return false
  event.take('value')
  if (action === 'show_text' || !(contents instanceof Struct)) {
    event.rename('contents', isId ? 'id' : 'value')
    return true
  }
  if (action === 'show_entity') {
    contents.rename('id', 'uuid')
    contents.rename('type', 'id')
  }
  event.take('contents')
  for (const { key, value } of contents.members) event.members.push({ key, value })
  return true
}

function hoverDown(event: Struct, action: string): boolean {
  if (action === 'show_text') {
    event.rename('value', 'contents')
    return true
  }
  const inner = event.members.filter(({ key }) => key?.value !== 'action')
  const contents = new Struct(inner.map(({ key, value }) => ({ key, value })))
  if (action === 'show_entity') {
    contents.rename('id', 'type')
    contents.rename('uuid', 'id')
  }
  event.members = event.members.filter((member) => !inner.includes(member))
  event.set('contents', contents)
  return true
}

function noteInterpreted(site: ValueSite): void {
  const text = structOf(site.value)
  if (text?.has('storage') && booleanOf(text.get('interpret')))
    site.note(
      'This shows text from a storage, which must hold JSON in a string before 1.21.5 and SNBT from then on. Check what is stored there.',
    )
}

/** Text that stays SNBT, as in an inline loot table, cannot mix strings and compounds in a list. */
function evenParts(site: ValueSite): void {
  const sites = outwards(site)
  const becomesJson =
    sites.some(({ names }) => names.includes('storedText')) ||
    sites.at(-1)?.names.some((name) => name === 'textComponent' || name === 'textStyle')
  if (site.syntax === 'json' || becomesJson) return
  const text = structOf(site.value)
  for (const parts of [site.value, text?.get('extra'), text?.get('with')]) {
    if (!(parts instanceof List) || !parts.items.some((part) => part instanceof Struct)) continue
    for (const member of parts.members)
      if (stringOf(member.value) !== undefined) member.value = toValue({ text: member.value })
  }
}
