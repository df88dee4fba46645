import {
  atLeast,
  compareFormats,
  GAME_VERSIONS,
  packFormatOf,
  type GameVersion,
  type PackFormat,
  type VersionSpan,
} from '../game/versions'
import {
  asObject,
  isJsonArray,
  isJsonObject,
  type JsonObject,
  type JsonValue,
} from '../syntax/value'
import { jsonValueOf } from './jsonFile'
import type { PackFile } from './packFile'

export const PACK_META = 'pack.mcmeta'
export const PACK_ICON = 'pack.png'
/** The last format whose releases know nothing of `min_format` and `max_format`. */
export const LAST_LEGACY_FORMAT = 81

/** Releases before this format know nothing of ranges. */
export const FIRST_RANGED_FORMAT = 15

export const FEATURE_FLAGS: Readonly<Record<string, VersionSpan>> = {
  vanilla: {},
  trade_rebalance: {},
  update_1_21: { until: '1.20.6' },
  bundle: { until: '1.21.1' },
  winter_drop: { since: '1.21.3', until: '1.21.3' },
  redstone_experiments: { since: '1.21.3' },
  minecart_improvements: { since: '1.21.3' },
}

/** The sections that hold one list, and its key. */
export const META_LISTS = { overlays: 'entries', filter: 'block', features: 'enabled' } as const
export type MetaList = keyof typeof META_LISTS

export interface FormatRange {
  readonly min: PackFormat
  readonly max: PackFormat
}

export interface Overlay {
  readonly directory: string
  readonly formats: FormatRange
}

/** What `pack.mcmeta` means to declare, read generously; its faults are the checker's business. */
export interface PackMeta {
  readonly formats: FormatRange | undefined
  /** Later entries beat earlier ones. */
  readonly overlays: readonly Overlay[]
  readonly description: JsonValue | undefined
  readonly filter: JsonValue | undefined
}

export function readPackMeta(file: PackFile | undefined): PackMeta {
  const root = asObject(file && jsonValueOf(file))
  const pack = asObject(root.pack)
  const overlays = metaList(file, 'overlays')
    .map(asObject)
    .flatMap((entry) => {
      const formats = minToMax(entry) ?? legacyRange(entry.formats)
      const { directory } = entry
      return formats && typeof directory === 'string' ? [{ directory, formats }] : []
    })
  return {
    formats: declaredFormats(pack),
    overlays,
    description: pack.description,
    filter: root.filter,
  }
}

/** Empty where the section is missing or holds no list. */
export function metaList(file: PackFile | undefined, section: MetaList): readonly JsonValue[] {
  const items = asObject(asObject(file && jsonValueOf(file))[section])[META_LISTS[section]]
  return isJsonArray(items) ? items : []
}

/** The keys of `pack` that declare one version, spelt as that version needs them. */
export function formatFields(version: GameVersion): JsonObject {
  const format = packFormatOf(version)
  if (!atLeast(version, '1.21.10')) return { pack_format: format[0] }
  return { min_format: format, max_format: format }
}

export function covers({ min, max }: FormatRange, version: GameVersion): boolean {
  const format = packFormatOf(version)
  return compareFormats(min, format) <= 0 && compareFormats(format, max) <= 0
}

/** The supported versions in a range, oldest first. */
export function versionsIn(range: FormatRange | undefined): GameVersion[] {
  return range ? GAME_VERSIONS.filter((version) => covers(range, version)) : []
}

/** The newest supported version in a range, or else the nearest to it. */
export function versionFor(range: FormatRange): GameVersion {
  const distance = (version: GameVersion): number => {
    if (covers(range, version)) return -1
    const [major] = packFormatOf(version)
    return Math.max(range.min[0] - major, major - range.max[0], 0)
  }
  return GAME_VERSIONS.reduce((best, next) => (distance(next) <= distance(best) ? next : best))
}

function declaredFormats(pack: JsonObject): FormatRange | undefined {
  const single = between(pack.pack_format, pack.pack_format)
  const supported = legacyRange(pack.supported_formats)
  // The game drops a `supported_formats` that leaves out `pack_format`.
  const isKept =
    supported &&
    (!single || (supported.min[0] <= single.min[0] && single.min[0] <= supported.max[0]))
  return minToMax(pack) ?? (isKept ? supported : single)
}

/** The range that `min_format` and `max_format` give. */
export function minToMax({
  min_format: min,
  max_format: max,
}: JsonObject): FormatRange | undefined {
  return between(min ?? max, max ?? min)
}

/** The range that `supported_formats` or an overlay's `formats` gives. */
export function legacyRange(value: JsonValue | undefined): FormatRange | undefined {
  if (isJsonArray(value)) return between(value[0], value[1] ?? value[0])
  if (isJsonObject(value)) return between(value.min_inclusive, value.max_inclusive)
  return between(value, value)
}

function between(low: JsonValue | undefined, high: JsonValue | undefined): FormatRange | undefined {
  const min = readFormat(low, 0)
  const max = readFormat(high, Infinity)
  return min && max ? { min, max } : undefined
}

/** The game cuts `94.1` to 94, and so does this. */
function readFormat(value: JsonValue | undefined, anyMinor: number): PackFormat | undefined {
  const [written, minor] = isJsonArray(value) ? value : [value]
  // The game refuses "61", but it is plain which version was meant.
  const major = typeof written === 'string' && /^\d+$/.test(written) ? Number(written) : written
  if (typeof major !== 'number') return undefined
  return [Math.trunc(major), typeof minor === 'number' ? minor : anyMinor]
}
