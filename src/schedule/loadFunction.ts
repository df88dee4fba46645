import { namespaceOf, type ResourceId } from '../game/resourceId'
import { appendCommands } from '../mcfunction/lineEdits'
import type { Draft } from '../pack/edit'
import { pathFor } from '../pack/resources'
import { tagEntries } from '../pack/tags'
import { LOAD_TAG, TICK_TAG, setInFunctionTag } from './functionTags'

/**
 * Adds commands to the first function of a namespace that `#minecraft:load` runs, making and
 * tagging one where there is none. Gives its id.
 */
export function appendToLoadFunction(
  draft: Draft,
  namespace: string,
  commands: readonly string[],
): ResourceId {
  const id = findLoadFunction(draft, namespace) ?? createLoadFunction(draft, namespace)
  const path = pathFor(draft.pack, 'function', id)
  draft.write(path, appendCommands(draft.file(path)?.text ?? '', commands))
  return id
}

/** In running order, through nested tags such as Lantern Load's. */
export function findLoadFunction(draft: Draft, namespace: string): ResourceId | undefined {
  return firstInTag(draft, LOAD_TAG, namespace)
}

function firstInTag(draft: Draft, tag: ResourceId, namespace: string): ResourceId | undefined {
  const seen = new Set<ResourceId>()
  const pending = [{ id: tag, isTag: true }]
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const { id, isTag } = entry
    const file = draft.file(pathFor(draft.pack, isTag ? 'tag/function' : 'function', id))
    if (!isTag && file && namespaceOf(id) === namespace) return id
    if (!isTag || seen.has(id)) continue
    seen.add(id)
    for (const member of tagEntries(file).toReversed()) pending.push(member)
  }
  return undefined
}

/** A `load` that is not tagged is left alone: tagging it would start to run its commands. */
function createLoadFunction(draft: Draft, namespace: string): ResourceId {
  const id = draft.freeId('function', `${namespace}:load`)
  draft.create('function', id, '# Runs when the world opens, and after /reload.\n')
  setInFunctionTag(draft, LOAD_TAG, id, true)
  return id
}

/** As `appendToLoadFunction`, for a function that runs every tick. */
export function appendToTickFunction(
  draft: Draft,
  namespace: string,
  commands: readonly string[],
): ResourceId {
  const id = firstInTag(draft, TICK_TAG, namespace) ?? createTickFunction(draft, namespace)
  const path = pathFor(draft.pack, 'function', id)
  draft.write(path, appendCommands(draft.file(path)?.text ?? '', commands))
  return id
}

function createTickFunction(draft: Draft, namespace: string): ResourceId {
  const id = draft.freeId('function', `${namespace}:tick`)
  draft.create('function', id, '# Runs every tick, 20 times a second.\n')
  setInFunctionTag(draft, TICK_TAG, id, true)
  return id
}
