import { namespaceOf, type ResourceId } from '../game/resourceId'
import { readLines } from '../mcfunction/lines'
import type { Draft } from '../pack/edit'
import { pathFor } from '../pack/resources'
import { tagEntries } from '../pack/tags'
import { lineEndingOf } from '../syntax/textEdit'
import { LOAD_TAG, setInFunctionTag } from './functionTags'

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
  draft.write(path, withCommands(draft.file(path)?.text ?? '', commands))
  return id
}

/** In running order, through nested tags such as Lantern Load's. */
function findLoadFunction(draft: Draft, namespace: string): ResourceId | undefined {
  const seen = new Set<ResourceId>()
  const pending = [{ id: LOAD_TAG, isTag: true }]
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

/** At the end, or before a `return` that would keep them from ever running. */
function withCommands(text: string, commands: readonly string[]): string {
  const lineEnding = lineEndingOf(text)
  const added = commands.map((command) => command + lineEnding).join('')
  const lines = readLines(text)
  const exit = lines.find((line) => line.text.startsWith('return '))
  if (exit) return text.slice(0, exit.start) + added + text.slice(exit.start)
  const closed = text === '' || /[\r\n]$/.test(text) ? text : text + lineEnding
  // A dangling backslash would swallow the first command, so it gets a blank line to join.
  return closed + (lines.at(-1)?.isCutOff ? lineEnding : '') + added
}
