import { namespaceOf } from '../game/resourceId'
import type { GameVersion } from '../game/versions'
import type { Pack } from '../pack/pack'
import { locate } from '../pack/resourcePath'
import { findResource } from '../pack/resources'
import type { PackIds } from '../schema/references'
import type { Definition, FileReport } from './checkFile'

type Name = Pick<Definition, 'kind' | 'id'>

const NONE: ReadonlySet<string> = new Set()

/** Kind, then id, to the paths of files. */
class PathsByName {
  readonly #byKind = new Map<string, Map<string, Set<string>>>()

  get({ kind, id }: Name): ReadonlySet<string> {
    return this.#byKind.get(kind)?.get(id) ?? NONE
  }

  ids(kind: string): Iterable<string> {
    return this.#byKind.get(kind)?.keys() ?? NONE
  }

  add({ kind, id }: Name, path: string): void {
    let ids = this.#byKind.get(kind)
    if (!ids) this.#byKind.set(kind, (ids = new Map<string, Set<string>>()))
    if (!ids.get(id)?.add(path)) ids.set(id, new Set([path]))
  }

  delete({ kind, id }: Name, path: string): void {
    const ids = this.#byKind.get(kind)
    const paths = ids?.get(id)
    if (paths?.delete(path) && paths.size === 0) ids?.delete(id)
  }
}

/** Which files define and use each name. */
export class SymbolIndex {
  readonly #definers = new PathsByName()
  readonly #users = new PathsByName()
  readonly #namespaces = new Map<string, number>()

  constructor(private readonly pack: Pack) {}

  usersOf(name: Name): ReadonlySet<string> {
    return this.#users.get(name)
  }

  get namespaceCount(): number {
    return this.#namespaces.size
  }

  /** Swaps a file's report, and gives the definitions that came or went. */
  replace(path: string, before: FileReport | undefined, after: FileReport | undefined): Name[] {
    for (const use of before?.uses ?? []) this.#users.delete(use, path)
    for (const use of after?.uses ?? []) this.#users.add(use, path)
    const [old, now] = [before?.defines ?? [], after?.defines ?? []]
    const [gone, come] = [without(old, now), without(now, old)]
    for (const name of gone) {
      this.#definers.delete(name, path)
      this.#countNamespace(name.id, -1)
    }
    for (const name of come) {
      this.#definers.add(name, path)
      this.#countNamespace(name.id, 1)
    }
    return gone.concat(come)
  }

  /** What the pack defines as a version reads it. */
  idsFor(version: GameVersion): PackIds {
    const { pack } = this
    const isRead = (path: string): boolean => {
      const at = locate(path)
      return at !== undefined && findResource(pack, at.kind, at.id, version) === path
    }
    return {
      // A resource is known by its path, even before its file has been checked.
      has: (kind, id) =>
        findResource(pack, kind, id, version) !== undefined ||
        [...this.#definers.get({ kind, id })].some(isRead),
      // Sorted, so that a suggestion does not depend on the order of edits.
      ids: (kind) => [...this.#definers.ids(kind)].sort(),
      hasNamespace: (namespace) => this.#namespaces.has(namespace),
    }
  }

  #countNamespace(id: string, change: number): void {
    const namespace = namespaceOf(id)
    const count = (this.#namespaces.get(namespace) ?? 0) + change
    if (count > 0) this.#namespaces.set(namespace, count)
    else this.#namespaces.delete(namespace)
  }
}

function without(names: readonly Name[], others: readonly Name[]): Name[] {
  if (names.length === 0) return []
  const byKey = new Map(names.map((name) => [`${name.kind} ${name.id}`, name]))
  for (const { kind, id } of others) byKey.delete(`${kind} ${id}`)
  return [...byKey.values()]
}
