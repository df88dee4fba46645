// How the pack and each overlay declare formats. The keys changed in 1.21.9, and a range may need both sets.
import { atLeast, compareFormats, type GameVersion } from '../../game/versions'
import { LAST_LEGACY_FORMAT, legacyRange, minToMax, type FormatRange } from '../../pack/packMeta'
import { toJsonValue, type JsonValue, type ValueNode } from '../../syntax/value'
import { fieldOf } from '../jsonFix'

export type LegacyKey = 'supported_formats' | 'formats'

/** A broken rule: the key to mark, and the start of a sentence. */
export interface Breach {
  readonly key: string
  readonly cause: string
}

export function readsMinAndMax(version: GameVersion): boolean {
  return atLeast(version, '1.21.10')
}

export function rangesOf(
  node: ValueNode,
  legacyKey: LegacyKey,
): { modern?: FormatRange; legacy?: FormatRange } {
  const read = (key: string): JsonValue | undefined => {
    const value = fieldOf(node, key)
    return value && toJsonValue(value)
  }
  return {
    modern: minToMax({ min_format: read('min_format'), max_format: read('max_format') }),
    legacy: legacyRange(read(legacyKey)),
  }
}

const isNumber = (node: ValueNode | undefined): boolean => node?.type === 'number'

export function legacyShapeBreach(node: ValueNode, key: LegacyKey): Breach | undefined {
  const value = fieldOf(node, key)
  if (!value) return undefined
  const isPair = value.type === 'array' && value.items.length === 2 && value.items.every(isNumber)
  const hasEnds = ['min_inclusive', 'max_inclusive'].every((end) => isNumber(fieldOf(value, end)))
  if (!isNumber(value) && !isPair && !hasEnds) {
    return {
      key,
      cause: `"${key}" must be a number, [low, high] or {min_inclusive, max_inclusive}`,
    }
  }
  const { legacy } = rangesOf(node, key)
  const isBackward = legacy && legacy.min[0] > legacy.max[0]
  return isBackward ? { key, cause: `"${key}" starts above its end` } : undefined
}

/** What 1.21.9 and later demand of the pack and of an overlay alike. */
export function modernBreach(
  node: ValueNode,
  legacyKey: LegacyKey,
  needsLegacy: boolean,
): Breach | undefined {
  const ends = ['min_format', 'max_format']
  for (const key of ends) {
    const value = fieldOf(node, key)
    const isList = value?.type === 'array' && value.items.length > 0 && value.items.every(isNumber)
    if (value && !isNumber(value) && !isList) {
      return { key, cause: `"${key}" must be a number or [major, minor]` }
    }
  }
  const [given, other] = ends.filter((key) => fieldOf(node, key))
  if (given && !other) return { key: given, cause: '"min_format" and "max_format" come as a pair' }
  const shape = legacyShapeBreach(node, legacyKey)
  if (shape) return shape
  const { modern, legacy } = rangesOf(node, legacyKey)
  if (!modern) {
    if (!legacy || legacy.max[0] <= LAST_LEGACY_FORMAT) return undefined
    const cause = `A range that goes past format ${LAST_LEGACY_FORMAT} needs "min_format" and "max_format"`
    return { key: legacyKey, cause }
  }
  if (compareFormats(modern.min, modern.max) > 0) {
    return { key: 'min_format', cause: '"min_format" is above "max_format"' }
  }
  const reach = `format ${LAST_LEGACY_FORMAT} or older`
  const subject = legacyKey === 'formats' ? 'overlay' : 'part of the range'
  if (!needsLegacy) {
    const cause = `"${legacyKey}" is not allowed where no ${subject} is for ${reach}`
    return legacy && { key: legacyKey, cause }
  }
  if (!legacy) {
    const cause = `"${legacyKey}" is needed too where any ${subject} is for ${reach}`
    return { key: 'min_format', cause }
  }
  if (
    legacy.min[0] === modern.min[0] &&
    [modern.max[0], LAST_LEGACY_FORMAT].includes(legacy.max[0])
  ) {
    return undefined
  }
  const cause = `"${legacyKey}" must start at ${modern.min[0]} and end at ${modern.max[0]}, as "min_format" and "max_format" do`
  return { key: legacyKey, cause }
}

export function inOrder(range: FormatRange): FormatRange {
  if (compareFormats(range.min, range.max) <= 0) return range
  return { min: [range.max[0], 0], max: [range.min[0], Infinity] }
}
