import { namespaceOf, pathOf, toResourceId, type ResourceId } from '../game/resourceId'
import { appendCommands } from '../mcfunction/lineEdits'
import { Draft, type Edit } from '../pack/edit'
import { jsonOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import { findResource, pathFor, Resources } from '../pack/resources'
import { stringAt } from '../syntax/value'
import { Advancements } from './advancements'

/** Makes sure that an advancement's reward function exists in the pack, and gives its path. */
export function ensureRewardFunction(draft: Draft, id: ResourceId, namespace: string): string {
  const path = pathFor(draft.pack, 'advancement', id)
  const file = draft.file(path)
  const named = file && stringAt(jsonOf(file).root, 'rewards', 'function')
  const existing = named && findResource(draft.pack, 'function', toResourceId(named))
  if (existing) return existing
  // An override of a vanilla advancement keeps its function out of the game's namespace.
  const home = namespaceOf(id) === 'minecraft' ? namespace : namespaceOf(id)
  const reward = named
    ? toResourceId(named)
    : draft.freeId('function', `${home}:rewards/${pathOf(id)}`)
  if (!named) draft.patch(path, { set: ['rewards', 'function'], value: reward })
  return draft.create('function', reward, `# Runs as the player who earns ${id}.\n`)
}

/**
 * As `ensureRewardFunction`, for commands that are this advancement's alone. Where others share its
 * function, it gets one of its own that calls the shared one.
 */
export function ensureOwnRewardFunction(draft: Draft, id: ResourceId, namespace: string): string {
  const index = draft.pack.view(Advancements)
  const reward = index.get(id)?.rewardFunction
  const others = draft.pack.view(Resources).ids('advancement')
  const isShared = others.some(
    (other) => other !== id && index.get(other)?.rewardFunction === reward,
  )
  if (reward === undefined || !isShared) return ensureRewardFunction(draft, id, namespace)
  draft.patch(pathFor(draft.pack, 'advancement', id), {
    set: ['rewards', 'function'],
    value: undefined,
  })
  const path = ensureRewardFunction(draft, id, namespace)
  draft.write(path, appendCommands(draft.file(path)?.text ?? '', [`function ${reward}`]))
  return path
}

export function createRewardFunction(pack: Pack, id: ResourceId, namespace: string): Edit {
  const draft = new Draft(pack)
  ensureRewardFunction(draft, id, namespace)
  return draft.toEdit('add reward function')
}
