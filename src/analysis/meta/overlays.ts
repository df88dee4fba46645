import { atLeast, type GameVersion } from '../../game/versions'
import { modernFields, setFields } from '../../pack/metaFormats'
import { LAST_LEGACY_FORMAT, type FormatRange } from '../../pack/packMeta'
import type { Problem } from '../../syntax/problem'
import type { Range } from '../../syntax/textEdit'
import type { ValueNode } from '../../syntax/value'
import { fieldOf, keyRange, patchFix, rangeOf, type JsonSource } from '../jsonFix'
import {
  inOrder,
  legacyShapeBreach,
  modernBreach,
  rangesOf,
  readsMinAndMax,
  type Breach,
} from './formats'
import { fractionProblems } from './packFormats'

const DIRECTORY = /^[-\w.]+$/

export function* overlayProblems(source: JsonSource, version: GameVersion): Generator<Problem> {
  const section = fieldOf(source.root, 'overlays')
  if (!section) return
  const outcome = atLeast(version, '26.1') ? 'does not list the pack' : 'applies no overlay'
  const error = (code: string, range: Range, cause: string): Problem => ({
    ...rangeOf(range),
    code,
    severity: 'error',
    message: `${cause}, so Minecraft ${version} ${outcome}.`,
  })
  const entries = fieldOf(section, 'entries')
  if (entries?.type !== 'array') {
    const cause = '"overlays" needs a list called "entries"'
    yield error('invalid-overlay', keyRange(source.root, 'overlays'), cause)
    return
  }
  const isModern = readsMinAndMax(version)
  const needsLegacy =
    !isModern ||
    entries.items.some((entry) => (declaredBy(entry)?.min[0] ?? Infinity) <= LAST_LEGACY_FORMAT)
  for (const [index, entry] of entries.items.entries()) {
    const directory = fieldOf(entry, 'directory')
    if (directory?.type !== 'string') {
      yield error('invalid-overlay', directory ?? entry, 'An overlay needs a "directory" as text')
      continue
    }
    if (!DIRECTORY.test(directory.value)) {
      const cause = "An overlay's directory may hold only letters, digits, _ . and -"
      yield error('invalid-overlay', directory, cause)
    }
    yield* fractionProblems(source, entry)
    const breach = breachOf(entry, isModern, needsLegacy)
    if (!breach) continue
    const problem = error('overlay-format', keyRange(entry, breach.key), breach.cause)
    const declared = declaredBy(entry)
    if (!declared) {
      yield problem
      continue
    }
    const range = inOrder(declared)
    const patches = setFields(['overlays', 'entries', index], {
      formats: needsLegacy ? [range.min[0], range.max[0]] : undefined,
      ...(isModern ? modernFields(range) : {}),
    })
    const fixes = [patchFix('Correct the format keys', source, ...patches)]
    yield { ...problem, fixes, group: breach.cause }
  }
}

function declaredBy(entry: ValueNode): FormatRange | undefined {
  const { modern, legacy } = rangesOf(entry, 'formats')
  return modern ?? legacy
}

function breachOf(entry: ValueNode, isModern: boolean, needsLegacy: boolean): Breach | undefined {
  const breach = isModern
    ? modernBreach(entry, 'formats', needsLegacy)
    : legacyShapeBreach(entry, 'formats')
  if (breach || (isModern ? declaredBy(entry) : fieldOf(entry, 'formats'))) return breach
  const keys = isModern ? '"min_format" and "max_format"' : '"formats"'
  return { key: 'directory', cause: `This overlay lacks ${keys}` }
}
