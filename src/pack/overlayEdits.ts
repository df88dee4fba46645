// The edits of a pack's range of versions and of its overlays, whose spellings depend on each other.
import { applyTextEdits } from '../syntax/textEdit'
import { isJsonObject, nodeAt, type JsonValue } from '../syntax/value'
import { EditError, type Draft, type Edit } from './edit'
import { jsonOf } from './jsonFile'
import { appendTo, draftWithMeta, removeFrom } from './metaEdits'
import {
  modernFields,
  overlayPatches,
  packRangeFields,
  rangeOfEntry,
  rangeOfVersions,
  reachesLegacy,
  reachesModern,
  setFields,
} from './metaFormats'
import type { Pack } from './pack'
import { metaList, PACK_META, readPackMeta, type FormatRange } from './packMeta'

/**
 * Up to 1.21.8 every overlay needs `formats`, which later versions forbid unless some overlay
 * reaches back that far. This empty one does, where a pack is for both and no other overlay does.
 */
export const BRIDGE_OVERLAY = 'empty_for_older_versions'

export function setVersionRange(pack: Pack, range: FormatRange): Edit {
  const draft = draftWithMeta(pack)
  draft.patch(PACK_META, ...setFields(['pack'], packRangeFields(range)))
  return respell(draft).toEdit('change supported versions')
}

export function overlayRefusal(pack: Pack, directory: string): string | undefined {
  if (!/^[-\w.]+$/.test(directory)) return 'The game allows only letters, digits, _ . and - here.'
  if (/^(\.+|data)$/.test(directory) || pack.files.has(directory)) {
    return `An overlay needs a folder of its own, so it cannot be called ${directory}.`
  }
  const isTaken = pack.meta.overlays.some((overlay) => overlay.directory === directory)
  return isTaken ? `${directory} is an overlay already.` : undefined
}

export function addOverlay(pack: Pack, directory: string, range: FormatRange): Edit {
  const reason = overlayRefusal(pack, directory)
  if (reason) throw new EditError(reason)
  const draft = appendTo(draftWithMeta(pack), 'overlays', entryFor(directory, range))
  return respell(draft).toEdit('add overlay')
}

/** Its files stay in the pack. */
export function removeOverlay(pack: Pack, index: number): Edit {
  return respell(removeFrom(draftWithMeta(pack), 'overlays', index)).toEdit('remove overlay')
}

export function setOverlayRange(pack: Pack, index: number, range: FormatRange): Edit {
  const entry = metaList(pack.files.get(PACK_META), 'overlays')[index]
  if (!isJsonObject(entry)) throw new EditError('This overlay is not an object. Fix its JSON.')
  const hasEnds = entry.min_format !== undefined || entry.max_format !== undefined
  const fields = {
    ...(hasEnds || reachesModern(range) ? modernFields(range) : {}),
    formats: [range.min[0], range.max[0]],
  }
  const draft = draftWithMeta(pack)
  draft.patch(PACK_META, ...setFields(['overlays', 'entries', index], fields))
  return respell(draft).toEdit('change overlay’s versions')
}

/** Each entry keeps its text. */
export function swapOverlays(pack: Pack, first: number, second: number): Edit {
  const draft = draftWithMeta(pack)
  const file = draft.file(PACK_META)
  const [a, b] = [first, second].map((index) =>
    nodeAt(file && jsonOf(file).root, ['overlays', 'entries', index]),
  )
  if (file && a && b && a !== b) {
    const edits = [
      { start: a.start, end: a.end, text: file.text.slice(b.start, b.end) },
      { start: b.start, end: b.end, text: file.text.slice(a.start, a.end) },
    ].toSorted((one, other) => one.start - other.start)
    draft.write(PACK_META, applyTextEdits(file.text, edits))
  }
  return draft.toEdit('reorder overlays')
}

export function entryFor(directory: string, range: FormatRange): JsonValue {
  if (reachesModern(range)) return { directory, ...modernFields(range) }
  return { directory, formats: [range.min[0], range.max[0]] }
}

function respell(draft: Draft): Draft {
  const entries = (): readonly JsonValue[] => metaList(draft.file(PACK_META), 'overlays')
  const readers = readPackMeta(draft.file(PACK_META)).formats ?? rangeOfVersions(draft.pack.version)
  const bridge = entries().findIndex(
    (entry) => isJsonObject(entry) && entry.directory === BRIDGE_OVERLAY,
  )
  const others = entries().flatMap((entry, at) =>
    at === bridge ? [] : (rangeOfEntry(entry) ?? []),
  )
  const needsBridge =
    reachesLegacy(readers) &&
    reachesModern(readers) &&
    others.length > 0 &&
    !others.some(reachesLegacy)
  if (needsBridge && bridge < 0) {
    appendTo(draft, 'overlays', entryFor(BRIDGE_OVERLAY, rangeOfVersions('1.21.8')))
  } else if (!needsBridge && bridge >= 0) {
    const paths = [...draft.pack.files.keys()]
    const isUsed = paths.some((path) => path.startsWith(`${BRIDGE_OVERLAY}/`))
    if (!isUsed) removeFrom(draft, 'overlays', bridge)
  }
  return draft.patch(PACK_META, ...overlayPatches(entries(), readers))
}
