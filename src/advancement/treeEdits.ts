import { namespaceOf, pathOf, toGameName, type ResourceId } from '../game/resourceId'
import { Draft, EditError, type Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { Advancements } from './advancements'
import { backgroundOf, DEFAULT_BACKGROUND_BLOCK } from './background'
import { iconFor } from './icon'
import { ensureRewardFunction } from './rewards'
import type { AdvancementSummary } from './summary'

export interface NewAdvancement {
  readonly id: ResourceId
  readonly title: string
}

export interface AddEdit extends Edit {
  readonly id: ResourceId
}

/** What becomes of the children of a deleted advancement. */
export type ChildrenFate = 'moveUp' | 'delete'

/** What a new advancement wears until it is given an icon. */
export const FIRST_ICON: ResourceId = 'minecraft:book'

export const BACKGROUND = ['display', 'background']

/**
 * A tab's root gets a folder of its own, and a child goes in its parent's folder. `namespace` is
 * for tabs and for children of advancements outside the pack. The id may be taken.
 */
export function idForTitle(
  pack: Pack,
  title: string,
  namespace: string,
  parent?: ResourceId,
): ResourceId {
  const name = toGameName(title)
  const draft = new Draft(pack)
  if (parent === undefined) {
    return name ? `${namespace}:${name}/root` : draft.freeId('advancement', `${namespace}:tab/root`)
  }
  const isOwn = pack.view(Advancements).get(parent) !== undefined
  const folder = `${isOwn ? namespaceOf(parent) : namespace}:${pathOf(parent).replace(/[^/]*$/, '')}`
  return name ? folder + name : draft.freeId('advancement', `${folder}advancement`)
}

/** The root completes by itself and silently, because a tab shows only once something in it is done. */
export function addTab(pack: Pack, { id, title }: NewAdvancement): AddEdit {
  const draft = new Draft(pack)
  draft.create('advancement', id, {
    display: {
      icon: iconFor('minecraft:grass_block', pack.version),
      title,
      description: '',
      background: backgroundOf(DEFAULT_BACKGROUND_BLOCK, pack.version),
      show_toast: false,
      announce_to_chat: false,
    },
    criteria: { tick: { trigger: 'minecraft:tick' } },
  })
  return { ...draft.toEdit('add tab'), id }
}

export function addChild(pack: Pack, parent: ResourceId, { id, title }: NewAdvancement): AddEdit {
  const draft = new Draft(pack)
  draft.create('advancement', id, {
    parent,
    display: { icon: iconFor(FIRST_ICON, pack.version), title, description: '' },
    criteria: { manual: { trigger: 'minecraft:impossible' } },
  })
  refuseLoop(pack, id, parent)
  return { ...draft.toEdit('add advancement'), id }
}

/** An advancement without a display whose reward revokes it, so that it fires every time. */
export function addHook(pack: Pack, id: ResourceId, namespace: string): AddEdit {
  const draft = new Draft(pack)
  draft.create('advancement', id, { criteria: { manual: { trigger: 'minecraft:impossible' } } })
  const reward = ensureRewardFunction(draft, id, namespace)
  draft.write(reward, `${draft.file(reward)?.text ?? ''}advancement revoke @s only ${id}\n`)
  return { ...draft.toEdit('add event hook'), id }
}

export function wouldLoop(pack: Pack, id: ResourceId, parent: ResourceId): boolean {
  return pack.view(Advancements).lineOf(parent).has(id)
}

/** Drops the background too: only a root uses one, and 26.3 refuses it elsewhere. */
export function reparent(pack: Pack, id: ResourceId, parent: ResourceId): Edit {
  refuseLoop(pack, id, parent)
  const draft = new Draft(pack)
  if (summaryOf(pack, id).parent !== parent) setParent(draft, id, parent)
  return draft.toEdit('move advancement')
}

/** Makes an advancement the root of a tab, with the background that 26.3 requires of one. */
export function detach(pack: Pack, id: ResourceId): Edit {
  const draft = new Draft(pack)
  setParent(draft, id, undefined)
  return draft.toEdit('move advancement to its own tab')
}

/** Moves whole branches, which keep their shape. Without a parent, each becomes a tab. */
export function moveBranches(
  pack: Pack,
  ids: readonly ResourceId[],
  parent: ResourceId | undefined,
): Edit {
  const tops = pack.view(Advancements).topsOf(ids)
  const edits = tops.map((id) =>
    parent === undefined ? detach(pack, id) : reparent(pack, id, parent),
  )
  if (edits.length === 1 && edits[0]) return edits[0]
  return {
    label: `move ${tops.length} advancements`,
    changes: edits.flatMap(({ changes }) => changes),
  }
}

/** Children that move up past a root become tabs. */
export function deleteAdvancements(
  pack: Pack,
  ids: readonly ResourceId[],
  children: ChildrenFate,
): Edit {
  const index = pack.view(Advancements)
  const gone = children === 'delete' ? index.branchesOf(ids) : new Set(ids)
  const draft = new Draft(pack)
  for (const id of gone) {
    draft.put(summaryOf(pack, id).path, undefined)
    const orphans = index.childrenOf(id).filter((child) => !gone.has(child))
    if (orphans.length === 0) continue
    const heir = [...index.lineOf(id)].find((each) => !gone.has(each))
    for (const child of orphans) {
      setParent(draft, child, heir === undefined || wouldLoop(pack, child, heir) ? undefined : heir)
    }
  }
  return draft.toEdit(gone.size === 1 ? 'delete advancement' : `delete ${gone.size} advancements`)
}

function setParent(draft: Draft, id: ResourceId, parent: ResourceId | undefined): void {
  const { pack } = draft
  const { path, display } = summaryOf(pack, id)
  draft.patch(path, { set: ['parent'], value: parent })
  if (parent !== undefined) draft.patch(path, { set: BACKGROUND, value: undefined })
  else if (display && display.background === undefined) {
    const index = pack.view(Advancements)
    const inherited = index.get(index.treeOf(id)?.root ?? id)?.display?.background
    const value = inherited ?? backgroundOf(DEFAULT_BACKGROUND_BLOCK, pack.version)
    draft.patch(path, { set: BACKGROUND, value })
  }
}

function refuseLoop(pack: Pack, id: ResourceId, parent: ResourceId): void {
  if (wouldLoop(pack, id, parent)) {
    throw new EditError('An advancement cannot go under itself or under one that follows it.')
  }
}

function summaryOf(pack: Pack, id: ResourceId): AdvancementSummary {
  const summary = pack.view(Advancements).get(id)
  if (!summary) throw new EditError(`${id} is not in this pack, so it cannot be changed here.`)
  return summary
}
