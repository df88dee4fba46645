import { packFormatOf, type GameVersion } from '../../game/versions'
import { modernFields, setFields } from '../../pack/metaFormats'
import {
  FIRST_RANGED_FORMAT,
  formatFields,
  LAST_LEGACY_FORMAT,
  type FormatRange,
} from '../../pack/packMeta'
import { replacement, type Fix, type Problem } from '../../syntax/problem'
import type { JsonObject, NumberNode, ValueNode } from '../../syntax/value'
import { fieldOf, keyRange, patchFix, rangeOf, type JsonSource } from '../jsonFix'
import {
  inOrder,
  legacyShapeBreach,
  modernBreach,
  rangesOf,
  readsMinAndMax,
  type Breach,
} from './formats'

/** The format keys of the `pack` section, as a version reads them. */
export function packFormatProblems(
  source: JsonSource,
  section: ValueNode,
  version: GameVersion,
): Problem[] {
  const fractions = [...fractionProblems(source, section)]
  if (fractions.length > 0) return fractions
  const isModern = readsMinAndMax(version)
  const breach = isModern ? breachSince1219(section) : breachUntil1218(section)
  if (!breach) return []
  const isUnlisted = !isModern && breach.key === 'pack_format'
  const outcome = isModern
    ? 'lists the pack with unknown compatibility'
    : isUnlisted
      ? 'does not list the pack'
      : 'ignores it'
  const fields = rightFields(section, version)
  return [
    {
      ...keyRange(section, breach.key),
      code: 'pack-format',
      severity: isUnlisted ? 'error' : 'warning',
      message: `${breach.cause}, so Minecraft ${version} ${outcome}.`,
      fixes: [patchFix('Correct the format keys', source, ...setFields(['pack'], fields))],
    },
  ]
}

function packFormatIn(section: ValueNode): number | undefined {
  const node = fieldOf(section, 'pack_format')
  return node?.type === 'number' ? Math.trunc(node.value) : undefined
}

function holds({ min, max }: FormatRange, format: number): boolean {
  return min[0] <= format && format <= max[0]
}

function breachUntil1218(section: ValueNode): Breach | undefined {
  const format = packFormatIn(section)
  if (format === undefined) {
    return { key: 'pack_format', cause: 'There is no whole number in "pack_format"' }
  }
  const { legacy } = rangesOf(section, 'supported_formats')
  const shape = legacyShapeBreach(section, 'supported_formats')
  if (shape || !legacy || holds(legacy, format)) return shape
  return {
    key: 'supported_formats',
    cause: `"supported_formats" leaves out "pack_format" ${format}`,
  }
}

function breachSince1219(section: ValueNode): Breach | undefined {
  const key = 'pack_format'
  const format = packFormatIn(section)
  const { modern, legacy } = rangesOf(section, 'supported_formats')
  const range = modern ?? legacy
  const needsLegacy = !range || range.min[0] <= LAST_LEGACY_FORMAT
  const shared = modernBreach(section, 'supported_formats', needsLegacy)
  if (shared) return shared
  if (format === undefined) {
    if (fieldOf(section, key)) return { key, cause: '"pack_format" must be a whole number' }
    if (!range) return { key, cause: '"min_format" and "max_format" are missing' }
    const cause = `A range that reaches format ${LAST_LEGACY_FORMAT} or older needs "pack_format" too`
    return needsLegacy ? { key, cause } : undefined
  }
  if (!range) {
    const cause = `Format ${format} must be declared with "min_format" and "max_format"`
    return format > LAST_LEGACY_FORMAT ? { key, cause } : undefined
  }
  if (!holds(range, format)) return { key, cause: `"pack_format" ${format} is outside the range` }
  const cause = `With a range, "pack_format" must be at least ${FIRST_RANGED_FORMAT}`
  return format < FIRST_RANGED_FORMAT ? { key, cause } : undefined
}

/** Keys that declare what the section means to, in a way that every version in the range takes. */
function rightFields(section: ValueNode, version: GameVersion): JsonObject {
  const { modern, legacy } = rangesOf(section, 'supported_formats')
  const format = packFormatIn(section)
  const none = {
    pack_format: undefined,
    supported_formats: undefined,
    min_format: undefined,
    max_format: undefined,
  }
  const declared = modern ?? legacy
  if (!declared && format === undefined) return { ...none, ...formatFields(version) }
  const range = inOrder(declared ?? { min: [format ?? 0, 0], max: [format ?? 0, Infinity] })
  const [low, high] = [range.min[0], range.max[0]]
  if (low > LAST_LEGACY_FORMAT) {
    const own = readsMinAndMax(version) ? undefined : packFormatOf(version)[0]
    return own === undefined ? { ...none, ...modernFields(range) } : { ...none, pack_format: own }
  }
  const least = Math.max(low, FIRST_RANGED_FORMAT)
  return {
    ...none,
    pack_format: Math.min(Math.max(format ?? least, least), high),
    supported_formats: [low, high],
    ...(modern || high > LAST_LEGACY_FORMAT ? modernFields(range) : {}),
  }
}

/** `94.1` is how the wiki writes a format, but JSON needs `[94, 1]`. */
export function* fractionProblems(source: JsonSource, section: ValueNode): Generator<Problem> {
  for (const key of ['pack_format', 'min_format', 'max_format']) {
    const value = fieldOf(section, key)
    const number = value?.type === 'array' ? value.items[0] : value
    if (!value || number?.type !== 'number' || Number.isInteger(number.value)) continue
    const written = source.text.slice(number.start, number.end)
    const major = Math.trunc(number.value)
    const pair = `[${major}, ${minorOf(number)}]`
    yield {
      ...rangeOf(number),
      code: 'format-fraction',
      severity: 'warning',
      message: `The game cuts ${written} to ${major}. A minor version is written ${pair}, in "min_format" and "max_format".`,
      fixes: [
        key === 'pack_format'
          ? packFormatFix(source, section, number)
          : replacement(`Change to ${pair}`, value, pair),
      ],
    }
  }
}

function minorOf({ value }: NumberNode): number {
  return Number.parseInt(String(value).split('.')[1] ?? '0', 10)
}

function packFormatFix(source: JsonSource, section: ValueNode, number: NumberNode): Fix {
  const major = Math.trunc(number.value)
  const { modern, legacy } = rangesOf(section, 'supported_formats')
  if (modern || legacy || major <= LAST_LEGACY_FORMAT) {
    return replacement(`Change to ${major}`, number, String(major))
  }
  const pair = [major, minorOf(number)]
  const fields = { pack_format: undefined, min_format: pair, max_format: pair }
  return patchFix(`Declare [${pair.join(', ')}]`, source, ...setFields(['pack'], fields))
}
