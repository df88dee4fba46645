import { atLeast, type GameVersion } from '../game/versions'
import { Draft, EditError, type Edit } from '../pack/edit'
import { FilePaths } from '../pack/filePaths'
import { newPack } from '../pack/newPack'
import type { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { PACK_META } from '../pack/packMeta'
import { resourcePath, type ResourceKind } from '../pack/resourcePath'
import { versionOfFile } from '../pack/resources'
import { schemaOfKind } from '../schema/definitions'
import { resolve } from '../schema/resolve'
import { formatJsonFile } from '../syntax/jsonFormat'
import type { Fix, FixAction } from '../syntax/problem'
import { applyTextEdits, type TextEdit } from '../syntax/textEdit'
import { createOnLoad, declareExternal } from './nameFixes'

/** A fix, with the file whose problem offered it. */
export interface FileFix {
  readonly path: string
  readonly fix: Fix
}

/** Carries out fixes as one edit. One that overlaps an earlier one is left for another go. */
export function fixEdit(pack: Pack, fixes: readonly FileFix[]): Edit {
  const draft = new Draft(pack)
  const editsByPath = new Map<string, (readonly TextEdit[])[]>()
  const actions = new Map<string, [string, FixAction]>()
  for (const { path, fix } of fixes) {
    if ('action' in fix) {
      const key = fix.action.type === 'saveAsUtf8' ? path : JSON.stringify(fix.action)
      actions.set(key, [path, fix.action])
    } else if (!editsByPath.get(path)?.push(fix.edits)) {
      editsByPath.set(path, [fix.edits])
    }
  }
  for (const [path, edits] of editsByPath) {
    const file = draft.file(path)
    if (file) draft.write(path, applyTextEdits(file.text, withoutClashes(edits)))
  }
  for (const [path, action] of actions.values()) carryOut(draft, path, action)
  return draft.toEdit(fixes.length === 1 ? 'fix problem' : `fix ${fixes.length} problems`)
}

function withoutClashes(fixes: readonly (readonly TextEdit[])[]): TextEdit[] {
  const spans = fixes.map((edits) => ({
    edits,
    start: edits.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: edits.reduce((most, { end }) => Math.max(most, end), -1),
  }))
  let reached = -1
  return spans
    .toSorted((a, b) => a.start - b.start)
    .flatMap(({ edits, start, end }) => {
      // Fixes that only touch may each count on the comma between them.
      if (start <= reached) return []
      reached = end
      return edits
    })
}

function carryOut(draft: Draft, path: string, action: FixAction): void {
  const { pack } = draft
  switch (action.type) {
    case 'create':
      return create(draft, path, action.kind, action.id)
    case 'createOnLoad':
      return createOnLoad(draft, path, action)
    case 'declare':
      return declareExternal(draft, path, action)
    case 'move': {
      const { from, to } = action
      if (draft.file(from)) {
        // Where an earlier fix took the name, the next check offers another.
        const isJustTaken = draft.file(to) && !pack.files.has(to)
        if (!isJustTaken) draft.move(from, to)
        return
      }
      for (const each of pack.view(FilePaths).under(from)) {
        // A file whose place is taken stays behind, so that nothing is overwritten.
        const target = to + each.slice(from.length)
        if (draft.file(each) && !draft.file(target)) draft.move(each, target)
      }
      return
    }
    case 'saveAsUtf8': {
      const file = draft.file(path)
      if (file) draft.put(path, PackFile.fromText(file.text))
      return
    }
    case 'createMeta':
      if (!draft.file(PACK_META)) {
        draft.put(PACK_META, newPack('', pack.version).files.get(PACK_META))
      }
  }
}

/** In the folder of the version that reads the file that names it. */
function create(draft: Draft, user: string, kind: ResourceKind, id: string): void {
  const { version } = versionOfFile(draft.pack, user)
  const path = resourcePath(kind, id, version)
  if (draft.file(path)) return
  const reason = version === draft.pack.version ? draft.refusalOf(kind, id) : undefined
  if (reason) throw new EditError(reason)
  draft.write(path, emptyResource(kind, version))
}

/** The least that loads, where a kind has such a thing. */
function emptyResource(kind: ResourceKind, version: GameVersion): string {
  if (kind === 'function') return ''
  if (kind.startsWith('tag/')) return formatJsonFile({ values: [] })
  if (kind === 'loot_table') return formatJsonFile({ pools: [] })
  if (kind === 'advancement') {
    return formatJsonFile({ criteria: { manual: { trigger: 'minecraft:impossible' } } })
  }
  if (kind === 'item_modifier' && !atLeast(version, '26.3')) return formatJsonFile([])
  if (kind !== 'predicate') {
    const schema = schemaOfKind(kind)
    return formatJsonFile((schema && resolve(schema, version).initial) ?? {})
  }
  const key = atLeast(version, '26.3') ? 'type' : 'condition'
  return formatJsonFile({ [key]: 'minecraft:all_of', terms: [] })
}
