// Decides which files are converted, from which version, and where each ends up.
import { GAME_VERSIONS, type GameVersion } from '../game/versions'
import type { Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { versionsIn } from '../pack/packMeta'
import { folderOf, locate, resourcePath, type ResourceLocation } from '../pack/resourcePath'
import { findResource } from '../pack/resources'
import type { Task } from './convertPack'

export interface Job {
  readonly oldPath: string
  readonly path: string
  readonly file: PackFile
  readonly kind: string
  readonly id: string
  /** The target itself, for a file that only moves. */
  readonly from: GameVersion
  readonly isCopy: boolean
  /** False where an overlay hides it from the target, so that nobody need look at it. */
  readonly isRead: boolean
}

export interface Plan {
  readonly jobs: readonly Job[]
  readonly tasks: readonly Task[]
  readonly remarks: readonly string[]
  /** The directory of an overlay that `pack.mcmeta` must list for the target. */
  readonly newOverlay: string | undefined
}

/** Holds the conversions of files from overlays that a version does not apply. */
export function overlayFor(version: GameVersion): string {
  return `converted_${version.replaceAll('.', '_')}`
}

/** `pack.version` is the version to convert from. */
export function planFiles(pack: Pack, to: GameVersion): Plan {
  const planner = new Planner(pack, to)
  for (const [path, file] of pack.files) {
    const location = locate(path)
    if (location) planner.add(path, file, location)
  }
  return planner.finish()
}

class Planner {
  readonly #jobs = new Map<string, Job>()
  readonly #tasks: Task[] = []
  /** The overlays that files are carried out of. */
  readonly #carried = new Set<string>()
  readonly #unlisted = new Set<string>()
  /** The overlays that the author made for the target. */
  readonly #own: readonly string[]
  readonly #declared: readonly GameVersion[]

  constructor(
    private readonly pack: Pack,
    private readonly to: GameVersion,
  ) {
    this.#own = pack.layers(to).filter((layer) => !pack.layers().includes(layer))
    // Where the user overrules what the pack declares, that says nothing about its files.
    const declared = versionsIn(pack.meta.formats)
    const distance = (version: GameVersion): number =>
      Math.abs(GAME_VERSIONS.indexOf(version) - GAME_VERSIONS.indexOf(to))
    this.#declared = declared.includes(pack.version)
      ? declared.sort((a, b) => distance(a) - distance(b))
      : []
  }

  add(path: string, file: PackFile, location: ResourceLocation): void {
    const { pack, to } = this
    const { overlay } = location
    if (this.#own.includes(overlay)) return
    if (pack.layers(to).includes(overlay)) this.#convertInPlace(path, file, location)
    else if (this.#reads(pack.version, location, path)) this.#carry(path, file, location)
    else if (
      !this.#unlisted.has(overlay) &&
      !pack.meta.overlays.some(({ directory }) => directory === overlay)
    ) {
      this.#unlisted.add(overlay)
      this.#list(path, `${overlay}/ is not an overlay of the game’s, so it was not converted.`)
    }
  }

  finish(): Plan {
    const { pack, to } = this
    const newOverlay = this.#carried.size > 0 ? overlayFor(to) : undefined
    const directories = new Set(pack.meta.overlays.map(({ directory }) => directory))
    const remarks = Array.from(directories, (directory) => {
      const overlay = `The overlay ${directory}/`
      if (this.#own.includes(directory)) return `${overlay} is made for ${to} and stays as it is.`
      if (pack.layers(to).includes(directory))
        return `${overlay} applies to both versions and is converted.`
      if (!this.#carried.has(directory))
        return `${overlay} is for other versions and stays as it is.`
      return directory === overlayFor(pack.version)
        ? `${overlay} is converted and becomes ${newOverlay}/.`
        : `${overlay} does not apply to ${to} and stays as it is. What ${pack.version} read from it is converted into ${newOverlay}/.`
    })
    return { jobs: [...this.#jobs.values()], tasks: this.#tasks, remarks, newOverlay }
  }

  #convertInPlace(oldPath: string, file: PackFile, location: ResourceLocation): void {
    const { pack, to } = this
    const { kind, id, overlay, folder } = location
    const path = resourcePath(kind, id, to, overlay)
    const isSpeltForSource = folder === folderOf(kind, pack.version)
    if (!isSpeltForSource && path !== oldPath) return
    const sourcePath = resourcePath(kind, id, pack.version, overlay)
    const twin =
      sourcePath === path ? undefined : pack.files.get(isSpeltForSource ? path : sourcePath)
    const from = [pack.version, ...this.#declared].find((version) =>
      this.#reads(version, location, oldPath),
    )
    // Of two copies under both spellings of a folder, the one that the target reads is kept.
    const isSameTwice = twin?.equals(file) === true
    if (twin && isSameTwice !== isSpeltForSource) return
    const isRead = !this.#isHidden(location)
    if (!from && !isSpeltForSource && isRead) {
      const instead = twin ? `, in place of the other in ${folderOf(kind, pack.version)}/` : ''
      const message = `Minecraft ${pack.version} ignored this file, so it was not converted, but ${to} reads it${instead}.`
      this.#list(path, message)
    }
    this.#jobs.set(path, { oldPath, path, file, kind, id, from: from ?? to, isCopy: false, isRead })
  }

  /** For a file that the source reads from an overlay which the target does not apply. */
  #carry(oldPath: string, file: PackFile, location: ResourceLocation): void {
    const { pack, to } = this
    const { kind, id, overlay } = location
    if (this.#hasOwn(location)) return
    const path = resourcePath(kind, id, to, overlayFor(to))
    if (pack.files.has(path))
      return this.#list(oldPath, `This was not converted, because ${path} is in the way.`)
    const isCopy = overlay !== overlayFor(pack.version)
    this.#carried.add(overlay)
    this.#jobs.set(path, {
      oldPath,
      path,
      file,
      kind,
      id,
      from: pack.version,
      isCopy,
      isRead: true,
    })
  }

  /** Whether the author has said what the target reads for this id. */
  #hasOwn({ kind, id, overlay }: ResourceLocation): boolean {
    const { pack, to } = this
    // An earlier conversion's files may have been edited since, and their overlay is about to go.
    if (overlay === overlayFor(pack.version)) return false
    if (this.#declared.includes(to)) return findResource(pack, kind, id, to) !== undefined
    return this.#own.some((layer) => pack.files.has(resourcePath(kind, id, to, layer)))
  }

  /** Whether the target will read this id from another layer. */
  #isHidden(location: ResourceLocation): boolean {
    const { pack, to } = this
    const { kind, id, overlay } = location
    if (pack.meta.overlays.length === 0) return false
    const layers = pack.layers(to)
    const sourceLayer = locate(findResource(pack, kind, id) ?? '')?.overlay
    if (sourceLayer && !layers.includes(sourceLayer) && !this.#hasOwn(location)) return true
    return layers
      .slice(0, layers.indexOf(overlay))
      .some((layer) => layer === sourceLayer || pack.files.has(resourcePath(kind, id, to, layer)))
  }

  #reads(version: GameVersion, { kind, id }: ResourceLocation, path: string): boolean {
    return findResource(this.pack, kind, id, version) === path
  }

  #list(path: string, message: string): void {
    this.#tasks.push({ path, line: 1, message })
  }
}
