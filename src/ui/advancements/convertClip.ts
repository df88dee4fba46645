// Loaded only for a paste from another game version.
import type { Clip } from '../../advancement/clip'
import type { PasteEdit } from '../../advancement/paste'
import { lineMap } from '../../convert/lineMap'
import type { ResourceId } from '../../game/resourceId'
import type { GameVersion } from '../../game/versions'
import type { Checklist } from '../../pack/checklist'
import { Draft } from '../../pack/edit'
import { newPack } from '../../pack/newPack'
import { resourcePath } from '../../pack/resourcePath'
import { convertInWorker } from '../../workers/convertClient'
import { entriesOf } from '../convert/checklistEntries'

export interface ConvertedClip {
  readonly clip: Clip
  /** What needs a person, at its place in the files that the paste writes. */
  readonly entriesIn: (edit: PasteEdit) => Checklist
}

/** Converts it as a pack of its own, so that the check of a whole conversion covers it too. */
export async function convertClip(original: Clip, to: GameVersion): Promise<ConvertedClip> {
  const from = original.version
  const pack = newPack('', from)
  const draft = new Draft(pack)
  for (const [id, text] of original.advancements)
    draft.write(resourcePath('advancement', id, from), text)
  for (const [id, text] of original.functions) draft.write(resourcePath('function', id, from), text)
  pack.apply(draft.toEdit('copy').changes)

  const { files, tasks } = await convertInWorker(pack, to, {})
  const changed = new Map(files.map(({ path, file }) => [path, file.text]))
  const converted = (kind: string, texts: Clip['functions']): Map<ResourceId, string> =>
    new Map(
      Array.from(texts, ([id, text]) => [id, changed.get(resourcePath(kind, id, to)) ?? text]),
    )
  const advancements = converted('advancement', original.advancements)
  const functions = converted('function', original.functions)

  const entriesIn = (edit: PasteEdit): Checklist => {
    const written = new Map(edit.changes.map(({ path, file }) => [path, file?.text]))
    const textAt = (path: string): string => written.get(path) ?? ''
    const copies = new Map<string, { path: string; before: string }>()
    for (const [kind, ids, texts] of [
      ['advancement', edit.ids, advancements],
      ['function', edit.functions, functions],
    ] as const) {
      for (const [old, id] of ids) {
        const copy = { path: resourcePath(kind, id, to), before: texts.get(old) ?? '' }
        copies.set(resourcePath(kind, old, to), copy)
      }
    }
    const placed = tasks.flatMap(({ path, line, message }) => {
      const copy = copies.get(path)
      if (!copy) return []
      const moved = lineMap(copy.before, textAt(copy.path), path.endsWith('.json'))
      return [{ path: copy.path, line: moved(line), message }]
    })
    return entriesOf(placed, from, textAt)
  }
  return { clip: { ...original, version: to, advancements, functions }, entriesIn }
}
