import { toResourceId, type ResourceId } from '../game/resourceId'
import { atLeast, type GameVersion } from '../game/versions'
import { isJsonObject, type JsonObject, type JsonValue } from '../syntax/value'

/** The item of a `display.icon` value in any version's form. */
export function iconItemOf(icon: JsonValue | undefined): ResourceId | undefined {
  const item = isJsonObject(icon) ? (icon.id ?? icon.item) : icon
  return typeof item === 'string' ? toResourceId(item) : undefined
}

/** The value of `display.icon` that shows an item. */
export function iconFor(item: ResourceId, version: GameVersion): JsonObject {
  return atLeast(version, '1.20.6') ? { id: item } : { item }
}
