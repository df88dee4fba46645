// What clicking or pointing at text does. The game ignores the spelling of another version.
import { toResourceId } from '../../game/resourceId'
import { atLeast, type GameVersion } from '../../game/versions'
import type { ItemFields } from '../../mcfunction/writing/itemStack'
import { isJsonArray, isJsonObject, type JsonObject, type JsonValue } from '../../syntax/value'

export interface Click {
  readonly action: string
  readonly value: string
}

export type Hover = { readonly text: JsonValue } | { readonly item: ItemFields }

export function clickOf(events: JsonObject | undefined, version: GameVersion): Click | undefined {
  const isNew = atLeast(version, '1.21.5')
  const event = events?.[isNew ? 'click_event' : 'clickEvent']
  if (!isJsonObject(event) || typeof event.action !== 'string') return undefined
  const { action } = event
  const value = asString(isNew ? (event.command ?? event.url ?? event.value) : event.value)
  if (action === 'change_page') return undefined
  if (action === 'open_url' && !/^https?:\/\//i.test(value)) return undefined
  if (action === 'run_command' && !isNew && !value.startsWith('/')) return undefined
  return { action, value }
}

export function hoverOf(events: JsonObject | undefined, version: GameVersion): Hover | undefined {
  const isNew = atLeast(version, '1.21.5')
  const event = events?.[isNew ? 'hover_event' : 'hoverEvent']
  if (!isJsonObject(event)) return undefined
  const inner = isNew ? event.value : (event.contents ?? event.value)
  if (event.action === 'show_text') return { text: inner ?? '' }
  const fields = isNew ? event : isJsonObject(inner) ? inner : { id: inner }
  if (event.action === 'show_item') return { item: itemIn(fields, isNew) }
  if (event.action !== 'show_entity') return undefined
  const type = toResourceId(asString(isNew ? fields.id : fields.type))
  const kind = ['Type: ', { translate: `entity.${type.replace(':', '.')}` }]
  return { text: fields.name ? ['', fields.name, '\n', kind] : kind }
}

/** Before 1.21.5 a name is JSON inside a string, and is left out. */
function itemIn({ id, components }: JsonObject, holdsText: boolean): ItemFields {
  const read = (name: string): JsonValue | undefined =>
    holdsText && isJsonObject(components)
      ? (components[name] ?? components[toResourceId(name)])
      : undefined
  const [lore, levels] = [read('lore'), read('enchantments')]
  return {
    item: asString(id),
    name: read('custom_name') ?? read('item_name') ?? '',
    lore: isJsonArray(lore) ? lore : [],
    enchantments: Object.entries(isJsonObject(levels) ? levels : {}).flatMap(([key, level]) =>
      typeof level === 'number' ? { id: key, level } : [],
    ),
  }
}

function asString(value: JsonValue | undefined): string {
  return typeof value === 'string' ? value : ''
}
