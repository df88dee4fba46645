import { shortId, toResourceId } from '../game/resourceId'
import { inSpan, type GameVersion } from '../game/versions'
import { nodeAt, type JsonValue } from '../syntax/value'
import { Draft, EditError, type Edit } from './edit'
import { jsonOf } from './jsonFile'
import { overlayPatches, rangeOfVersions } from './metaFormats'
import { newPack } from './newPack'
import type { Pack } from './pack'
import { PackFile } from './packFile'
import {
  covers,
  FEATURE_FLAGS,
  formatFields,
  META_LISTS,
  metaList,
  PACK_ICON,
  PACK_META,
  versionsIn,
  type MetaList,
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
  const draft = declareVersion(draftWithMeta(pack), version)
  for (const [from, to] of folderMoves(pack, version)) draft.move(from, to)
  return draft.toEdit(`change version to ${version}`)
}

export function declareVersion(draft: Draft, version: GameVersion): Draft {
  const { pack } = draft
  const fields = formatFields(version)
  return draft.patch(
    PACK_META,
    ...(pack.meta.description === undefined ? [{ set: ['pack', 'description'], value: '' }] : []),
    ...FORMAT_KEYS.map((key) => ({ set: ['pack', key], value: fields[key] })),
    ...overlayPatches(metaList(draft.file(PACK_META), 'overlays'), rangeOfVersions(version)),
  )
}

/**
 * Old path to new, for the files that a version would not find. A pack that carries both
 * spellings on purpose needs none; any other clash is refused.
 */
function folderMoves(pack: Pack, version: GameVersion): Map<string, string> {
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

export function draftWithMeta(pack: Pack): Draft {
  const draft = new Draft(pack)
  if (pack.files.has(PACK_META)) return draft
  return draft.put(PACK_META, newPack('', pack.version).files.get(PACK_META))
}

export function appendTo(draft: Draft, section: MetaList, value: JsonValue): Draft {
  return draft.patch(PACK_META, { insert: [section, META_LISTS[section], Infinity], value })
}

/** A section goes with its last item, unless it holds other keys. */
export function removeFrom(draft: Draft, section: MetaList, index: number): Draft {
  const file = draft.file(PACK_META)
  const node = nodeAt(file && jsonOf(file).root, [section])
  const isLast =
    node?.type === 'object' && node.entries.length === 1 && metaList(file, section).length === 1
  const set = isLast ? [section] : [section, META_LISTS[section], index]
  return draft.patch(PACK_META, { set, value: undefined })
}

/** An empty rule would hide everything, the game's own data included, so it starts with a placeholder. */
export function addFilterRule(pack: Pack): Edit {
  const rule = { namespace: 'minecraft', path: `^${folderOf('recipe', pack.version)}/example` }
  return appendTo(draftWithMeta(pack), 'filter', rule).toEdit('add filter rule')
}

export function removeFilterRule(pack: Pack, index: number): Edit {
  return removeFrom(draftWithMeta(pack), 'filter', index).toEdit('remove filter rule')
}

export function setFilterPattern(
  pack: Pack,
  index: number,
  key: 'namespace' | 'path',
  pattern: string,
): Edit {
  return draftWithMeta(pack)
    .patch(PACK_META, { set: ['filter', 'block', index, key], value: pattern || undefined })
    .toEdit('change filter rule')
}

/** The experiments that every version of the pack has. */
export function offeredFeatures(pack: Pack): string[] {
  const versions = [pack.version, ...versionsIn(pack.meta.formats)]
  return Object.entries(FEATURE_FLAGS)
    .filter(([flag, span]) => flag !== 'vanilla' && versions.every((each) => inSpan(each, span)))
    .map(([flag]) => flag)
}

/** One for each item of the list, without `minecraft:`. An item that is no text gives ''. */
export function enabledFeatures(meta: PackFile | undefined): string[] {
  return metaList(meta, 'features').map((id) => (typeof id === 'string' ? shortId(id) : ''))
}

export function setFeature(pack: Pack, flag: string, isOn: boolean): Edit {
  const draft = draftWithMeta(pack)
  const find = (): number => enabledFeatures(draft.file(PACK_META)).indexOf(flag)
  if (!isOn) while (find() >= 0) removeFrom(draft, 'features', find())
  else if (find() < 0) appendTo(draft, 'features', toResourceId(flag))
  return draft.toEdit(isOn ? 'add experiment' : 'remove experiment')
}
