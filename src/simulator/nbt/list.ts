// What a list or an array takes as an element.
import { atLeast, type GameVersion } from '../../game/versions'
import { ArrayTag, floorToInt, longTag, NumberTag, numberTag, type Tag } from './tag'

function typeOf(tag: Tag): string {
  if (tag instanceof NumberTag) return tag.type
  if (tag instanceof ArrayTag) return `${tag.type} array`
  return Array.isArray(tag) ? 'list' : typeof tag
}

/** The value as it would be held, or undefined where it is refused. An array casts any number. */
export function elementFor(list: Tag, value: Tag, version: GameVersion): Tag | undefined {
  if (list instanceof ArrayTag)
    return value instanceof NumberTag ? cast(value, list.type, version) : undefined
  if (!Array.isArray(list)) return undefined
  const [first] = list
  const fits = first === undefined || typeOf(first) === typeOf(value) || atLeast(version, '1.21.5')
  return fits ? value : undefined
}

function cast(tag: NumberTag, type: ArrayTag['type'], version: GameVersion): NumberTag {
  if (tag.type === type) return tag
  if (tag.long !== undefined) {
    const low = BigInt.asIntN(32, tag.long)
    return type === 'long' ? longTag(tag.long) : numberTag(type, Number(low))
  }
  if (type !== 'long') return numberTag(type, floorToInt(tag.value, version))
  return numberTag(type, tag.type === 'double' ? Math.floor(tag.value) : tag.value)
}
