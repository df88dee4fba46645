import type { ResourceId } from '../game/resourceId'
import { GAME_VERSIONS, type GameVersion } from '../game/versions'
import type { Pack, PackView } from './pack'
import { covers, versionFor } from './packMeta'
import { folderOf, locate, resourcePath, type ResourceKind } from './resourcePath'
import { finish, type Work } from './work'

/** The file that a version reads for an id, once overlays have had their say. */
export function findResource(
  pack: Pack,
  kind: ResourceKind,
  id: ResourceId,
  version = pack.version,
): string | undefined {
  const inBase = resourcePath(kind, id, version)
  for (const layer of pack.layers(version)) {
    const path = layer ? `${layer}/${inBase}` : inBase
    if (pack.files.has(path)) return path
  }
  return undefined
}

/** Where an id's file is, or else where a new one goes. */
export function pathFor(pack: Pack, kind: ResourceKind, id: ResourceId): string {
  return findResource(pack, kind, id) ?? resourcePath(kind, id, pack.version)
}

/**
 * The version to check a file as: the pack's own if that reads the file, else the newest declared
 * one that does. `isRead` is false where none does.
 */
export function versionOfFile(pack: Pack, path: string): { version: GameVersion; isRead: boolean } {
  const location = locate(path)
  if (!location) return { version: pack.version, isRead: false }
  const reads = (version: GameVersion): boolean =>
    findResource(pack, location.kind, location.id, version) === path
  if (reads(pack.version)) return { version: pack.version, isRead: true }
  const { formats, overlays } = pack.meta
  const version = GAME_VERSIONS.findLast((each) => formats && covers(formats, each) && reads(each))
  if (version) return { version, isRead: true }
  const overlay = overlays.findLast(({ directory }) => directory === location.overlay)
  if (!overlay) return { version: pack.version, isRead: false }
  // The game applies an overlay even in a version that the pack does not declare.
  const covered = versionFor(overlay.formats)
  return { version: covered, isRead: reads(covered) }
}

const NONE: ReadonlyMap<ResourceId, string> = new Map()

/** Every resource that the pack's version reads: `pack.view(Resources).of('function')`. */
export class Resources implements PackView {
  readonly #byKind = new Map<ResourceKind, Map<ResourceId, string>>()
  readonly #sorted = new Map<ResourceKind, readonly ResourceId[]>()

  /** What is left of the first pass over the files. */
  #unread: Iterable<string> | undefined

  constructor(private readonly pack: Pack) {
    this.#unread = pack.files.keys()
  }

  /** The first question does whatever is left of this. */
  *readAhead(): Work {
    for (const path of this.#unread ?? []) {
      this.update([path])
      yield
    }
    this.#unread = undefined
  }

  /** Id to path. */
  of(kind: ResourceKind): ReadonlyMap<ResourceId, string> {
    if (this.#unread) finish(this.readAhead())
    return this.#byKind.get(kind) ?? NONE
  }

  /** Sorted. The same array until an id of that kind comes or goes, so it suits a selector. */
  ids(kind: ResourceKind): readonly ResourceId[] {
    let ids = this.#sorted.get(kind)
    if (!ids) this.#sorted.set(kind, (ids = [...this.of(kind).keys()].toSorted()))
    return ids
  }

  update(paths: readonly string[]): void {
    const { pack } = this
    const layers = pack.layers()
    for (const path of paths) {
      const location = locate(path)
      if (!location || location.folder !== folderOf(location.kind, pack.version)) continue
      if (!layers.includes(location.overlay)) continue
      const { kind, id } = location
      if (layers.length > 1) this.#set(kind, id, findResource(pack, kind, id))
      else this.#set(kind, id, pack.files.has(path) ? path : undefined)
    }
  }

  #set(kind: ResourceKind, id: ResourceId, path: string | undefined): void {
    let ids = this.#byKind.get(kind)
    if (!ids) this.#byKind.set(kind, (ids = new Map<ResourceId, string>()))
    if (ids.has(id) !== (path !== undefined)) this.#sorted.delete(kind)
    if (path === undefined) ids.delete(id)
    else ids.set(id, path)
  }
}
