// A pack and its libraries, read as the game reads a stack of packs: the pack is on top.
import type { ResourceId } from '../game/resourceId'
import type { GameVersion } from '../game/versions'
import { childOf } from '../syntax/value'
import { jsonOf } from './jsonFile'
import type { Library, Pack, PackView } from './pack'
import type { PackFile } from './packFile'
import { isFilteredBy } from './packFilter'
import { folderOf, locate, resourcePath, type ResourceKind } from './resourcePath'
import { findResource, Resources } from './resources'
import { tagEntries, type TagEntry } from './tags'

/** A file of the pack, or of one of its libraries. */
export interface Source {
  /** Undefined for the pack's own file. */
  readonly library: Library | undefined
  /** From the root of whichever pack holds it. */
  readonly path: string
  readonly file: PackFile
}

export interface MergedEntry extends TagEntry {
  readonly isRequired: boolean
  /** The tag file that lists it. `index` is its place there. */
  readonly source: Source
}

/** Each pack's file for an id, lowest first, without those that a higher pack's `filter` hides. */
export function sourcesOf(
  pack: Pack,
  kind: ResourceKind,
  id: ResourceId,
  version = pack.version,
): Source[] {
  const sources: Source[] = []
  for (const library of [...pack.libraries, undefined]) {
    const holder = library?.pack ?? pack
    if (sources.length > 0 && isFilteredBy(holder, resourcePath(kind, id, version))) {
      sources.length = 0
    }
    const path = findResource(holder, kind, id, version)
    const file = path === undefined ? undefined : holder.files.get(path)
    if (path !== undefined && file) sources.push({ library, path, file })
  }
  return sources
}

/** The file that the game uses: the highest pack's, whole. Tags merge instead; see `mergedTag`. */
export function winningFile(
  pack: Pack,
  kind: ResourceKind,
  id: ResourceId,
  version = pack.version,
): Source | undefined {
  return sourcesOf(pack, kind, id, version).at(-1)
}

/**
 * A tag's entries from every pack, lowest first and from the last `replace` on. Repeats stay, since
 * a later one may be the required one. Undefined where no pack has the tag. `kind` is as `tag/function`.
 */
export function mergedTag(
  pack: Pack,
  kind: ResourceKind,
  id: ResourceId,
  version = pack.version,
): MergedEntry[] | undefined {
  const sources = sourcesOf(pack, kind, id, version)
  if (sources.length === 0) return undefined
  const first = sources.findLastIndex(({ file }) => replacesTag(file))
  return sources.slice(Math.max(first, 0)).flatMap((source) => {
    const values = childOf(jsonOf(source.file).root, 'values')
    return tagEntries(source.file).map((entry) => {
      const item = values?.type === 'array' ? values.items[entry.index] : undefined
      return { ...entry, source, isRequired: flagOf(childOf(item, 'required')) ?? true }
    })
  })
}

export function replacesTag(file: PackFile): boolean {
  return flagOf(childOf(jsonOf(file).root, 'replace')) ?? false
}

function flagOf(node: ReturnType<typeof childOf>): boolean | undefined {
  if (node?.type === 'boolean') return node.value
  return node?.type === 'number' ? node.value !== 0 : undefined
}

/** What a tag lists at any depth, in order and each once. Whether the members load is not asked. */
export function tagMembers(
  pack: Pack,
  kind: ResourceKind,
  id: ResourceId,
  version = pack.version,
): ResourceId[] {
  const members = new Set<ResourceId>()
  const opened = new Set<ResourceId>()
  const pending = [{ id, isTag: true }]
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!next.isTag) members.add(next.id)
    else if (!opened.has(next.id)) {
      opened.add(next.id)
      for (const entry of mergedTag(pack, kind, next.id, version)?.toReversed() ?? []) {
        pending.push(entry)
      }
    }
  }
  return [...members]
}

/** One string for a file of the pack or of a library. No path of a pack starts with a slash. */
export function addressOf({ library, path }: Pick<Source, 'library' | 'path'>): string {
  return library ? `/${library.id}/${path}` : path
}

export function sourceAt(pack: Pack, address: string): Source | undefined {
  const [, id, path = address] = /^\/([^/]+)\/(.*)$/s.exec(address) ?? []
  const library = pack.libraries.find((each) => each.id === id)
  const file = (id === undefined ? pack : library?.pack)?.files.get(path)
  return file && { library, path, file }
}

/** The resources of one pack that a version reads, which need not be the version that it declares. */
export function* resourcesIn(
  holder: Pack,
  version: GameVersion,
): Generator<{ kind: ResourceKind; id: ResourceId; path: string; file: PackFile }> {
  const layers = holder.layers(version)
  for (const [path, file] of holder.files) {
    const location = locate(path)
    if (!location || location.folder !== folderOf(location.kind, version)) continue
    const { kind, id, overlay } = location
    if (!layers.includes(overlay)) continue
    if (layers.length === 1 || findResource(holder, kind, id, version) === path) {
      yield { kind, id, path, file }
    }
  }
}

const NONE: ReadonlyMap<ResourceId, Source> = new Map()

/** What the libraries offer the pack's version: `pack.view(LibraryResources).of('function')`. */
export class LibraryResources implements PackView {
  readonly #byKind = new Map<ResourceKind, Map<ResourceId, Source>>()
  readonly #sorted = new Map<ResourceKind, Record<'own' | 'all', readonly ResourceId[]>>()

  constructor(private readonly pack: Pack) {
    const { libraries, version } = pack
    for (const [index, library] of libraries.entries()) {
      const above = [...libraries.slice(index + 1).map((each) => each.pack), pack]
      for (const { kind, id, path, file } of resourcesIn(library.pack, version)) {
        const inBase = resourcePath(kind, id, version)
        if (above.some((higher) => isFilteredBy(higher, inBase))) continue
        let ids = this.#byKind.get(kind)
        if (!ids) this.#byKind.set(kind, (ids = new Map<ResourceId, Source>()))
        ids.set(id, { library, path, file })
      }
    }
  }

  get kinds(): Iterable<ResourceKind> {
    return this.#byKind.keys()
  }

  /** The highest library's file for each id, even where the pack has its own. */
  of(kind: ResourceKind): ReadonlyMap<ResourceId, Source> {
    return this.#byKind.get(kind) ?? NONE
  }

  /** The pack's own ids and then the libraries', each sorted. The same array until one comes or goes. */
  idsWithOwn(kind: ResourceKind): readonly ResourceId[] {
    const resources = this.pack.view(Resources)
    const own = resources.ids(kind)
    if (!this.#byKind.has(kind)) return own
    let known = this.#sorted.get(kind)
    if (known?.own !== own) {
      const others = [...this.of(kind).keys()].filter((id) => !resources.of(kind).has(id))
      this.#sorted.set(kind, (known = { own, all: own.concat(others.sort()) }))
    }
    return known.all
  }

  /** Libraries never change, and the pack drops its views when their list or its filter does. */
  update(): void {}
}
