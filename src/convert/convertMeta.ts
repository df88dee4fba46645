// Converts pack.mcmeta: its formats, overlays, filter, experiments and description.
import { atLeast, type GameVersion } from '../game/versions'
import type { Draft } from '../pack/edit'
import {
  appendTo,
  declareVersion,
  draftWithMeta,
  enabledFeatures,
  removeFrom,
} from '../pack/metaEdits'
import { rangeOfVersions } from '../pack/metaFormats'
import { entryFor } from '../pack/overlayEdits'
import type { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { FEATURE_FLAGS, metaList, PACK_META } from '../pack/packMeta'
import { folderOf, ONCE_PLURAL } from '../pack/resourcePath'
import { packMeta } from '../schema/definitions/packMeta'
import { applyTextEdits, type TextEdit } from '../syntax/textEdit'
import { isJsonObject, nodeAt } from '../syntax/value'
import { parseJson } from '../syntax/json'
import { throughSteps } from './convertFile'
import type { Task } from './convertPack'
import { convertJson, type ConvertedText } from './convertText'
import { overlayFor } from './planFiles'
import type { Move, Note } from './rules'
import { toAcceptedJson } from './strictJson'

/** `pack.version` is the version to convert from. */
export function convertMeta(
  pack: Pack,
  to: GameVersion,
  moves: readonly Move[],
  newOverlay: string | undefined,
): { file: PackFile; tasks: Task[]; remarks: string[] } {
  const from = pack.version
  const draft = draftWithMeta(pack)
  const remarks = dropReleasedFeatures(draft, to)
  if (newOverlay) listOverlay(draft, newOverlay, to)
  declareVersion(draft, to)
  const { file, notes } = throughSteps(
    draft.file(PACK_META) ?? PackFile.fromText(''),
    [
      (text) => toAcceptedJson(text, 'meta', from, to),
      ...moves.map((move) => (text: string) => convertJson(text, packMeta, move)),
      (text) => convertFilter(text, from, to),
    ],
    true,
  )
  return {
    file: pack.files.get(PACK_META)?.inSameEncoding(file.text) ?? file,
    tasks: notes.map((note) => ({ path: PACK_META, ...note })),
    remarks,
  }
}

function dropReleasedFeatures(draft: Draft, to: GameVersion): string[] {
  const flags = [...enabledFeatures(draft.file(PACK_META)).entries()].reverse()
  return flags.flatMap(([index, flag]) => {
    const until = FEATURE_FLAGS[flag]?.until
    if (!until || atLeast(until, to)) return []
    removeFrom(draft, 'features', index)
    return `The experiment ${flag} is part of the game in ${to}, so the pack no longer asks for it.`
  })
}

function listOverlay(draft: Draft, directory: string, to: GameVersion): void {
  const indexOf = (name: string): number =>
    metaList(draft.file(PACK_META), 'overlays').findIndex(
      (entry) => isJsonObject(entry) && entry.directory === name,
    )
  if (indexOf(directory) < 0) appendTo(draft, 'overlays', entryFor(directory, rangeOfVersions(to)))
  // The files of an earlier conversion's overlay have moved on.
  const earlier = indexOf(overlayFor(draft.pack.version))
  if (earlier >= 0) removeFrom(draft, 'overlays', earlier)
}

/** A pattern that starts with a folder follows it. One that names a folder elsewhere is listed. */
function convertFilter(text: string, from: GameVersion, to: GameVersion): ConvertedText {
  if (folderOf('function', from) === folderOf('function', to)) return { text, notes: [] }
  const folders = new Map(
    [...ONCE_PLURAL].map((kind) => [folderOf(kind, from), folderOf(kind, to)]),
  )
  const names = [...folders.keys()].join('|')
  const leading = new RegExp(`^(\\^?)(${names})(?=/|\\\\/|\\.\\*|$)([^|]*)$`)
  const anywhere = new RegExp(`\\b(${names})\\b`)
  const rules = nodeAt(parseJson(text).root, ['filter', 'block'])
  const edits: TextEdit[] = []
  const notes: Note[] = []
  for (const rule of rules?.type === 'array' ? rules.items : []) {
    const path = nodeAt(rule, ['path'])
    if (path?.type !== 'string') continue
    const { start, end, value } = path
    const [, anchor, folder = '', rest] = leading.exec(value) ?? []
    // Without ^, it also hid the advancements that unlock recipes, whose folder keeps its s.
    const renamed = folder === 'recipes' && !anchor ? 'recipes?' : folders.get(folder)
    if (renamed) edits.push({ start, end, text: JSON.stringify(`${anchor}${renamed}${rest}`) })
    else if (anywhere.test(value)) {
      const message = `Folders have other names in ${to}, such as ${folderOf('recipe', to)}/. Check that this pattern still hides what it should.`
      notes.push({ start, end, message })
    }
  }
  return { text: applyTextEdits(text, edits), notes }
}
