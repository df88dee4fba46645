import { namespaceOf, type ResourceId } from '../game/resourceId'
import type { Draft } from '../pack/edit'
import { LOAD_TAG } from './functionTags'
import { appendTo, functionText } from './functionText'
import { isLanternPart } from './lanternLoad'
import { scheduledNextTick, setRuns, tagsOf, type Moment } from './runLists'
import { functionsRunBy } from './tagLists'

const HEADINGS: Record<Moment, string> = {
  load: '# Runs when the world opens, and after /reload.\n',
  tick: '# Runs every tick, 20 times a second.\n',
}

/**
 * Adds commands to the first function of a namespace that `#minecraft:load` runs, making and
 * tagging one where there is none. Gives its id.
 */
export function appendToLoadFunction(
  draft: Draft,
  namespace: string,
  commands: readonly string[],
): ResourceId {
  const id = findLoadFunction(draft, namespace) ?? createFunctionFor(draft, namespace, 'load')
  appendTo(draft, id, commands)
  return id
}

/** As `appendToLoadFunction`, for a function that runs every tick, by a tag or by `schedule`. */
export function appendToTickFunction(
  draft: Draft,
  namespace: string,
  commands: readonly string[],
): ResourceId {
  const id = findTickFunction(draft, namespace) ?? createFunctionFor(draft, namespace, 'tick')
  appendTo(draft, id, commands)
  return id
}

/** In running order, through nested tags such as Lantern Load's. */
export function findLoadFunction(draft: Draft, namespace: string): ResourceId | undefined {
  return [...functionsRunBy(draft, LOAD_TAG)].find((id) => isOwn(draft, namespace, id))
}

function findTickFunction(draft: Draft, namespace: string): ResourceId | undefined {
  const tagged = tagsOf(draft, namespace, 'tick').flatMap((tag) => [...functionsRunBy(draft, tag)])
  const looping = [...functionsRunBy(draft, LOAD_TAG)]
    .flatMap((id) => scheduledNextTick(draft, id))
    .filter((id) => scheduledNextTick(draft, id).includes(id))
  return [...tagged, ...looping].find((id) => isOwn(draft, namespace, id))
}

function isOwn(draft: Draft, namespace: string, id: ResourceId): boolean {
  return (
    namespaceOf(id) === namespace && !isLanternPart(id) && functionText(draft, id) !== undefined
  )
}

/** A function of that name that is not tagged is left alone: tagging it would start to run its commands. */
function createFunctionFor(draft: Draft, namespace: string, moment: Moment): ResourceId {
  const id = draft.freeId('function', `${namespace}:${moment}`)
  draft.create('function', id, HEADINGS[moment])
  setRuns(draft, namespace, moment, id, true)
  return id
}
