import { atLeast, type GameVersion, type PackFormat } from '../game/versions'
import type { JsonPatch } from '../syntax/jsonPatch'
import { isJsonArray, isJsonObject, type JsonValue } from '../syntax/value'
import { Draft, EditError, type Edit } from './edit'
import { newPack } from './newPack'
import type { Pack } from './pack'
import { PackFile } from './packFile'
import { jsonValueOf } from './jsonFile'
import {
  covers,
  formatFields,
  LAST_LEGACY_FORMAT,
  legacyRange,
  minToMax,
  PACK_ICON,
  PACK_META,
  type FormatRange,
} from './packMeta'
import { folderOf, locate, resourcePath } from './resourcePath'

const FORMAT_KEYS = ['pack_format', 'supported_formats', 'min_format', 'max_format']

export function setDescription(pack: Pack, description: JsonValue): Edit {
  return draftWithMeta(pack)
    .patch(PACK_META, { set: ['pack', 'description'], value: description })
    .toEdit('change description', 'description')
}

/** Takes the bytes of a PNG, or undefined to remove the icon. */
export function setIcon(pack: Pack, png: Uint8Array | undefined): Edit {
  const file = png && PackFile.fromBytes(png)
  return new Draft(pack).put(PACK_ICON, file).toEdit(file ? 'change icon' : 'remove icon')
}

/** Declares one version and spells the folders its way. What the files hold is not converted. */
export function changeVersion(pack: Pack, version: GameVersion): Edit {
  const draft = draftWithMeta(pack)
  const fields = formatFields(version)
  draft.patch(
    PACK_META,
    ...(pack.meta.description === undefined ? [{ set: ['pack', 'description'], value: '' }] : []),
    ...FORMAT_KEYS.map((key) => ({ set: ['pack', key], value: fields[key] })),
    ...overlayPatches(pack, version),
  )
  for (const [from, to] of folderMoves(pack, version)) draft.move(from, to)
  return draft.toEdit(`change version to ${version}`)
}

/**
 * Old path to new, for the files that a version would not find. A pack that carries both
 * spellings on purpose needs none; any other clash is refused.
 */
export function folderMoves(pack: Pack, version: GameVersion): Map<string, string> {
  const moves = new Map<string, string>()
  const isSpeltAlike = (other: GameVersion): boolean =>
    folderOf('function', other) === folderOf('function', version)
  if (isSpeltAlike(pack.version) && isSpeltAlike(pack.declaredVersion)) return moves
  const layers = pack.layers(version)
  for (const path of pack.files.keys()) {
    const location = locate(path)
    if (!location || !layers.includes(location.overlay)) continue
    const to = resourcePath(location.kind, location.id, version, location.overlay)
    if (to !== path) moves.set(path, to)
  }
  const clashes = [...moves].filter(([, to]) => pack.files.has(to))
  if (!clashes[0]) return moves
  const { formats } = pack.meta
  const spansBoth = formats && covers(formats, '1.20.6') && covers(formats, '1.21.1')
  if (spansBoth || clashes.length === moves.size) return new Map()
  const [from, to] = clashes[0]
  throw new EditError(`${from} would have to replace ${to}. Delete or rename one of them first.`)
}

function draftWithMeta(pack: Pack): Draft {
  const draft = new Draft(pack)
  if (pack.files.has(PACK_META)) return draft
  return draft.put(PACK_META, newPack('', pack.version).files.get(PACK_META))
}

/** Keeps each overlay's range, and spells it as the version demands. */
function overlayPatches(pack: Pack, version: GameVersion): JsonPatch[] {
  const file = pack.files.get(PACK_META)
  const root = file && jsonValueOf(file)
  const entries = isJsonObject(root) && isJsonObject(root.overlays) ? root.overlays.entries : []
  const isModern = atLeast(version, '1.21.10')
  const needsLegacy =
    !isModern || pack.meta.overlays.some(({ formats }) => formats.min[0] <= LAST_LEGACY_FORMAT)

  return (isJsonArray(entries) ? entries : []).flatMap((entry, index) => {
    if (!isJsonObject(entry)) return []
    const legacy = legacyRange(entry.formats)
    const range = minToMax(entry) ?? legacy
    if (!range) return []
    const patches: JsonPatch[] = []
    const set = (key: string, value: JsonValue | undefined): void => {
      patches.push({ set: ['overlays', 'entries', index, key], value })
    }
    if (!needsLegacy) set('formats', undefined)
    else if (!legacy || !agrees(legacy, range)) set('formats', [range.min[0], range.max[0]])
    if (isModern && entry.min_format === undefined) set('min_format', spell(range.min, 0))
    if (isModern && entry.max_format === undefined) set('max_format', spell(range.max, Infinity))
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
