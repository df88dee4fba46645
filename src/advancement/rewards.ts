import { namespaceOf, pathOf, toResourceId, type ResourceId } from '../game/resourceId'
import { Draft, type Edit } from '../pack/edit'
import { jsonOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import { findResource, pathFor } from '../pack/resources'
import { stringAt } from '../syntax/value'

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

export function createRewardFunction(pack: Pack, id: ResourceId, namespace: string): Edit {
  const draft = new Draft(pack)
  ensureRewardFunction(draft, id, namespace)
  return draft.toEdit('add reward function')
}
