import { namespaceOf } from '../game/resourceId'
import type { GameVersion } from '../game/versions'
import type { Use } from '../mcfunction/command'
import { winningFile } from '../pack/libraries'
import type { Pack } from '../pack/pack'
import { findResource } from '../pack/resources'
import type { PackIds } from '../schema/references'
import { LibraryIndex } from './libraryIndex'
import type { FileReport, Name } from './report'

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
    if (!ids.get(id)?.add(path)) ids.set(id, new Set<string>().add(path))
  }

  delete({ kind, id }: Name, path: string): void {
    const ids = this.#byKind.get(kind)
    const paths = ids?.get(id)
    if (paths?.delete(path) && paths.size === 0) ids?.delete(id)
  }
}

/** What one file's new report changed for the others. */
export interface IndexChange {
  /** Definitions that came or went. */
  readonly names: readonly Name[]
  /** Kinds in which a macro began or ceased to build names. */
  readonly builtKinds: readonly string[]
  /** The pack gained or lost a namespace. */
  readonly isNamespaceChanged: boolean
}

/** Each file's report, and which files define and use each name. */
export class SymbolIndex {
  readonly #reports = new Map<string, FileReport>()
  readonly #definers = new PathsByName()
  readonly #users = new PathsByName()
  /** Here an id is the text that a macro builds a name from. */
  readonly #builders = new PathsByName()
  readonly #namespaces = new Map<string, number>()

  /** Apart from the rest, which rename and the lists of uses take for the pack's own. */
  readonly libraries: LibraryIndex

  constructor(readonly pack: Pack) {
    this.libraries = new LibraryIndex(pack)
  }

  get reports(): ReadonlyMap<string, FileReport> {
    return this.#reports
  }

  reportOf(path: string): FileReport | undefined {
    return this.#reports.get(path)
  }

  /** The report of the file that a version reads for a resource. */
  resolve(name: Name, version: GameVersion): FileReport | undefined {
    const paths = this.#definers.get(name)
    // Nearly every id has one file, which was checked as a version that reads it.
    const only = paths.size === 1 ? this.#reports.get(paths.values().next().value ?? '') : undefined
    if (
      only?.version === version &&
      only.resource?.id === name.id &&
      only.resource.kind === name.kind
    )
      return only
    const path = findResource(this.pack, name.kind, name.id, version)
    return path === undefined ? this.libraries.resolve(name, version) : this.#reports.get(path)
  }

  usersOf(name: Name): ReadonlySet<string> {
    return this.#users.get(name)
  }

  definersOf(name: Name): ReadonlySet<string> {
    return this.#definers.get(name)
  }

  /** Whether a command or a comment of the pack or a library brings it into being. */
  isCreated(name: Name): boolean {
    return this.#definers.get(name).size > 0 || this.libraries.creates(name)
  }

  /** With the libraries'. Sorted, so that a suggestion does not depend on the order of edits. */
  definedIds(kind: string): string[] {
    return [...new Set([...this.#definers.ids(kind), ...this.libraries.definedIds(kind)])].sort()
  }

  /** Every name of a kind that is written out, whether or not anything creates it. Sorted. */
  namesOf(kind: string): string[] {
    return [...new Set([...this.#definers.ids(kind), ...this.#users.ids(kind)])].sort()
  }

  pathsNaming(kind: string): Set<string> {
    const paths = new Set<string>()
    for (const table of [this.#definers, this.#users]) {
      for (const id of table.ids(kind)) for (const path of table.get({ kind, id })) paths.add(path)
    }
    return paths
  }

  /** As written, as in `kills.$(team)`. */
  patternsOf(kind: string): Iterable<string> {
    return [...this.#builders.ids(kind), ...this.libraries.patternsOf(kind)]
  }

  replace(path: string, after: FileReport | undefined): IndexChange {
    const before = this.#reports.get(path)
    if (after) this.#reports.set(path, after)
    else this.#reports.delete(path)
    for (const use of before?.uses ?? []) this.#users.delete(use, path)
    for (const use of after?.uses ?? []) if (use.pattern === undefined) this.#users.add(use, path)
    const namespaces = this.#namespaces.size
    if (before?.resource?.id !== after?.resource?.id) {
      if (before?.resource) this.#countNamespace(before.resource.id, -1)
      if (after?.resource) this.#countNamespace(after.resource.id, 1)
    }
    const [old, now] = [definitionsIn(before), definitionsIn(after)]
    return {
      names: swap(this.#definers, path, old.names, now.names),
      builtKinds: swap(this.#builders, path, old.patterns, now.patterns).map(({ kind }) => kind),
      isNamespaceChanged: namespaces !== this.#namespaces.size,
    }
  }

  /** What the pack and its libraries define as a version reads it. Whether an id exists is asked nowhere else. */
  idsFor(version: GameVersion): PackIds {
    const isDeclared = (name: Name): boolean =>
      [...this.#definers.get(name)].some((path) => {
        const resource = this.#reports.get(path)?.resource
        return resource?.kind !== name.kind || resource.id !== name.id
      })
    return {
      // A resource is known by its path, even before its file has been checked.
      has: (kind, id) =>
        winningFile(this.pack, kind, id, version) !== undefined ||
        isDeclared({ kind, id }) ||
        this.libraries.creates({ kind, id }),
      ids: (kind) => this.definedIds(kind),
      hasNamespace: (namespace) =>
        this.#namespaces.has(namespace) || this.libraries.hasNamespace(namespace),
    }
  }

  #countNamespace(id: string, change: number): void {
    const namespace = namespaceOf(id)
    const count = (this.#namespaces.get(namespace) ?? 0) + change
    if (count > 0) this.#namespaces.set(namespace, count)
    else this.#namespaces.delete(namespace)
  }
}

export function isDefinition({ role }: Use): boolean {
  return role === 'define' || role === 'declare'
}

function definitionsIn(report: FileReport | undefined): { names: Name[]; patterns: Name[] } {
  const names: Name[] = report?.resource ? [report.resource] : []
  const patterns: Name[] = []
  for (const use of report?.uses ?? []) {
    if (!isDefinition(use)) continue
    if (use.pattern === undefined) names.push(use)
    else patterns.push({ kind: use.kind, id: use.pattern })
  }
  return { names, patterns }
}

/** Gives the names that came or went. */
function swap(table: PathsByName, path: string, old: Name[], now: Name[]): Name[] {
  const [gone, come] = [without(old, now), without(now, old)]
  for (const name of gone) table.delete(name, path)
  for (const name of come) table.add(name, path)
  return gone.length === 0 ? come : gone.concat(come)
}

function without(names: Name[], others: readonly Name[]): Name[] {
  if (names.length === 0 || others.length === 0) return names
  const byKey = new Map(names.map((name) => [`${name.kind} ${name.id}`, name]))
  for (const { kind, id } of others) byKey.delete(`${kind} ${id}`)
  return [...byKey.values()]
}
