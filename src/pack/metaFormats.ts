// How a range of formats is written, so that every version in it reads it.
import { compareFormats, packFormatOf, type GameVersion, type PackFormat } from '../game/versions'
import type { JsonPatch } from '../syntax/jsonPatch'
import { isJsonObject, type JsonObject, type JsonValue, type ValuePath } from '../syntax/value'
import {
  FIRST_RANGED_FORMAT,
  LAST_LEGACY_FORMAT,
  legacyRange,
  minToMax,
  type FormatRange,
} from './packMeta'

export function rangeOfVersions(from: GameVersion, to = from): FormatRange {
  return { min: packFormatOf(from), max: [packFormatOf(to)[0], Infinity] }
}

/** Moves one end to a version. The other follows only where it would be passed. */
export function withEnd(range: FormatRange, end: 'min' | 'max', version: GameVersion): FormatRange {
  const single = rangeOfVersions(version)
  const moved = { ...range, [end]: single[end] }
  return compareFormats(moved.min, moved.max) > 0 ? single : moved
}

export function reachesLegacy({ min }: FormatRange): boolean {
  return min[0] <= LAST_LEGACY_FORMAT
}

export function reachesModern({ max }: FormatRange): boolean {
  return max[0] > LAST_LEGACY_FORMAT
}

export function rangeOfEntry(entry: JsonValue): FormatRange | undefined {
  return isJsonObject(entry) ? (minToMax(entry) ?? legacyRange(entry.formats)) : undefined
}

/** `min_format` and `max_format` for a range, with a minor only where it says something. */
export function modernFields({ min, max }: FormatRange): JsonObject {
  return { min_format: spell(min, 0), max_format: spell(max, Infinity) }
}

/** All four format keys of `pack`; those that must be absent are undefined. */
export function packRangeFields(range: FormatRange): JsonObject {
  const [[low], [high]] = [range.min, range.max]
  const isLegacy = reachesLegacy(range)
  return {
    pack_format: isLegacy ? Math.min(Math.max(low, FIRST_RANGED_FORMAT), high) : undefined,
    supported_formats: isLegacy && low < high ? [low, high] : undefined,
    min_format: undefined,
    max_format: undefined,
    ...(reachesModern(range) ? modernFields(range) : {}),
  }
}

/** Keeps each overlay's range, and spells it as the versions that read the pack demand. */
export function overlayPatches(entries: readonly JsonValue[], readers: FormatRange): JsonPatch[] {
  const isModern = reachesModern(readers)
  const ranges = entries.map(rangeOfEntry)
  const needsLegacy = [readers, ...ranges].some((range) => range && reachesLegacy(range))

  return entries.flatMap((entry, index) => {
    const range = ranges[index]
    if (!isJsonObject(entry) || !range) return []
    const legacy = legacyRange(entry.formats)
    const patches: JsonPatch[] = []
    const set = (key: string, value: JsonValue | undefined): void => {
      patches.push({ set: ['overlays', 'entries', index, key], value })
    }
    if (!needsLegacy) set('formats', undefined)
    else if (!legacy || !agrees(legacy, range)) set('formats', [range.min[0], range.max[0]])
    for (const [key, value] of Object.entries(isModern ? modernFields(range) : {})) {
      if (entry[key] === undefined) set(key, value)
    }
    return patches
  })
}

function agrees(legacy: FormatRange, { min, max }: FormatRange): boolean {
  const ends = [max[0], Math.min(max[0], LAST_LEGACY_FORMAT)]
  return legacy.min[0] === min[0] && ends.includes(legacy.max[0])
}

function spell(format: PackFormat, impliedMinor: number): JsonValue {
  return format[1] === impliedMinor ? format[0] : format
}

/** Additions first, so that the object is never empty and keeps its layout. */
export function setFields(path: ValuePath, fields: JsonObject): JsonPatch[] {
  return Object.entries(fields)
    .toSorted((a, b) => Number(a[1] === undefined) - Number(b[1] === undefined))
    .map(([key, value]) => ({ set: [...path, key], value }))
}
