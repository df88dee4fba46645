import type { GameData } from '../game/gameData'
import { namespaceOf, pathOf, toResourceId, type ResourceId } from '../game/resourceId'
import { checkFunction } from '../mcfunction/checkFunction'
import { Draft, EditError, type Edit } from '../pack/edit'
import { jsonOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { resourcePath } from '../pack/resourcePath'
import { findResource } from '../pack/resources'
import type { JsonPatch } from '../syntax/jsonPatch'
import { applyTextEdits } from '../syntax/textEdit'
import type { ValueNode, ValuePath } from '../syntax/value'
import { Advancements } from './advancements'
import { backgroundOf, DEFAULT_BACKGROUND_BLOCK } from './background'
import type { Clip } from './clip'
import { summarize } from './summary'
import { BACKGROUND } from './treeEdits'

/** Where the tops of the copied branches go. With `roots: 'stay'`, copied tabs stay tabs. */
export type PastePlace =
  | { readonly under: ResourceId | undefined; readonly roots?: 'stay' }
  | 'sameParent'

/** The pack that is pasted into: its `source` as a clip has it, and where its new resources go. */
export interface PasteHome {
  readonly id: string
  readonly namespace: string
  readonly game: GameData
}

export interface PasteEdit extends Edit {
  /** From each copied id to the id of its copy. */
  readonly ids: ReadonlyMap<ResourceId, ResourceId>
  /** The same, for the reward functions that were written. */
  readonly functions: ReadonlyMap<ResourceId, ResourceId>
}

type Renames = ReadonlyMap<ResourceId, ResourceId>

/** Overwrites nothing. What comes from another pack moves into this one's namespace. */
export function paste(pack: Pack, clip: Clip, place: PastePlace, home: PasteHome): PasteEdit {
  const draft = new Draft(pack)
  const under = place === 'sameParent' ? undefined : place.under
  // A copy that took the id of a missing ancestor would close a loop.
  const above = under === undefined ? new Set() : pack.view(Advancements).lineOf(under)
  const claim = (kind: 'advancement' | 'function', id: ResourceId, text: string): ResourceId => {
    const isOverride = namespaceOf(id) === 'minecraft' && findResource(pack, kind, id)
    const wanted = clip.source === home.id && !isOverride ? id : `${home.namespace}:${pathOf(id)}`
    let free = draft.freeId(kind, wanted)
    while (kind === 'advancement' && above.has(free)) free = draft.freeId(kind, `${free}_2`)
    const refusal = draft.refusalOf(kind, free)
    if (refusal) throw new EditError(`${id} cannot be pasted. ${refusal}`)
    draft.write(resourcePath(kind, free, pack.version), text)
    return free
  }

  const copies = Array.from(clip.advancements, ([old, text]) => {
    const id = claim('advancement', old, text)
    const [path, file] = [resourcePath('advancement', id, pack.version), PackFile.fromText(text)]
    return { old, id, file, ...summarize(path, file) }
  })
  const ids = new Map(copies.map(({ old, id }) => [old, id]))
  const ofRenamed = new Set(copies.map((copy) => copy.id !== copy.old && copy.rewardFunction))
  const functions = new Map<ResourceId, ResourceId>()
  for (const [id, text] of clip.functions) {
    // A cut leaves the function behind, and its advancement comes back to it.
    const isLeftBehind = !ofRenamed.has(id) && findResource(pack, 'function', id)
    if (!isLeftBehind) functions.set(id, claim('function', id, text))
  }
  for (const [old, id] of functions) {
    const text = renameInCommands(clip.functions.get(old) ?? '', home.game, {
      advancement: ids,
      function: functions,
    })
    draft.write(resourcePath('function', id, pack.version), text)
  }

  for (const { path, file, parent: before, display, rewardFunction, isBroken, old } of copies) {
    if (isBroken) throw new EditError(`${old} is not valid JSON, so it cannot be pasted.`)
    const stays = place === 'sameParent' || (place.roots === 'stay' && before === undefined)
    const parent = ids.get(before ?? '') ?? (stays ? before : under)
    const reward = functions.get(rewardFunction ?? '')
    const patches = renamedKeys(jsonOf(file).root, ids)
    if (parent !== before) patches.push({ set: ['parent'], value: parent })
    if (reward && reward !== rewardFunction) {
      patches.push({ set: ['rewards', 'function'], value: reward })
    }
    if (display && parent !== undefined) patches.push({ set: BACKGROUND, value: undefined })
    else if (display && display.background === undefined) {
      patches.push({ set: BACKGROUND, value: backgroundOf(DEFAULT_BACKGROUND_BLOCK, pack.version) })
    }
    draft.patch(path, ...patches)
  }
  return {
    ...draft.toEdit(ids.size === 1 ? 'paste advancement' : `paste ${ids.size} advancements`),
    ids,
    functions,
  }
}

/** So that the copy of a reward that revokes its advancement revokes the copy. */
function renameInCommands(
  text: string,
  game: GameData,
  renames: Record<string, Renames | undefined>,
): string {
  const edits = checkFunction(text, game).uses.flatMap(({ kind, id, pattern, start, end }) => {
    const to = pattern === undefined ? renames[kind]?.get(id) : undefined
    return to === undefined || to === id ? [] : [{ start, end, text: to }]
  })
  return applyTextEdits(text, edits)
}

/** A player predicate names advancements as the keys of `advancements`. */
function renamedKeys(root: ValueNode, ids: Renames): JsonPatch[] {
  const patches: JsonPatch[] = []
  const waiting: [ValueNode, ValuePath][] = [[root, []]]
  for (const [node, path] of waiting) {
    if (node.type === 'array') {
      for (const [at, item] of node.items.entries()) waiting.push([item, [...path, at]])
    }
    if (node.type !== 'object') continue
    for (const { key, value } of node.entries) {
      const to = path.at(-1) === 'advancements' ? ids.get(toResourceId(key.value)) : undefined
      if (to === undefined) waiting.push([value, [...path, key.value]])
      else if (to !== key.value) patches.push({ rename: [...path, key.value], to })
    }
  }
  return patches
}
