// Answers from the index, for go to definition, find references and completion.
import type { Use } from '../mcfunction/command'
import { splitCriterion } from '../mcfunction/criterionId'
import { jsonOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import type { Range } from '../syntax/textEdit'
import type { SymbolIndex } from './symbolIndex'
import { criterionUses } from './uses'

/** Where a name is written. A resource is defined by its whole file, at offset 0. */
export interface SymbolPlace extends Range {
  readonly path: string
  /** `define` creates it, and `declare` is a comment that says that another pack does. */
  readonly role: Use['role']
}

export interface Cursor {
  readonly path: string
  readonly offset: number
}

/** With the libraries', sorted. A name that is written only at the cursor is still being typed, and is left out. */
export function namesToOffer(index: SymbolIndex, kind: string, cursor?: Cursor): string[] {
  const typed = cursor && nameOnlyAt(index, kind, cursor)
  const own = index.namesOf(kind).filter((id) => id !== typed)
  return [...new Set([...own, ...index.libraries.namesOf(kind)])].sort()
}

function nameOnlyAt(
  index: SymbolIndex,
  kind: string,
  { path, offset }: Cursor,
): string | undefined {
  const uses = writtenIn(index, path).filter((use) => use.kind === kind)
  const typed = uses.find(({ start, end }) => start <= offset && offset <= end)
  if (!typed || uses.some(({ id, start }) => id === typed.id && start !== typed.start))
    return undefined
  return index.usersOf(typed).size === 1 ? typed.id : undefined
}

/** By path, and within a file from the top. Uses of an id that the game has are not indexed. */
export function placesOf(pack: Pack, index: SymbolIndex, kind: string, id: string): SymbolPlace[] {
  // An advancement's own criteria are many, so they are read when asked for.
  const owner = kind === 'criterion' ? splitCriterion(id)[0] : undefined
  const owners =
    owner === undefined ? [] : [...index.definersOf({ kind: 'advancement', id: owner })]
  const name = { kind, id }
  const paths = new Set([...owners, ...index.definersOf(name), ...index.usersOf(name)])
  return [...paths].sort().flatMap((path) => {
    const file = owners.includes(path) && pack.files.get(path)
    const own = file ? criterionUses(owner ?? '', { text: file.text, root: jsonOf(file).root }) : []
    return own
      .concat(writtenIn(index, path))
      .filter((use) => use.kind === kind && use.id === id)
      .map(({ start, end, role }) => ({ path, start, end, role }))
  })
}

export function placesByName(index: SymbolIndex, kind: string): Map<string, SymbolPlace[]> {
  const places = new Map<string, SymbolPlace[]>(index.namesOf(kind).map((id) => [id, []]))
  for (const path of [...index.pathsNaming(kind)].sort()) {
    for (const { start, end, role, ...name } of writtenIn(index, path)) {
      if (name.kind === kind) places.get(name.id)?.push({ path, start, end, role })
    }
  }
  return places
}

function writtenIn(index: SymbolIndex, path: string): Use[] {
  const { resource, uses = [] } = index.reportOf(path) ?? {}
  const whole: Use[] = resource ? [{ ...resource, start: 0, end: 0, role: 'define' }] : []
  return whole.concat(uses.filter(({ pattern }) => pattern === undefined))
}
