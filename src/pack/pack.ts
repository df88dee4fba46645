import { DEFAULT_VERSION, type GameVersion } from '../game/versions'
import type { Checklist } from './checklist'
import { PackFile } from './packFile'
import { covers, PACK_META, readPackMeta, versionFor, type PackMeta } from './packMeta'
import { folderOf, locate } from './resourcePath'

/** A file's new content, or undefined to delete it. */
export interface FileChange {
  readonly path: string
  readonly file: PackFile | undefined
}

/** Another pack that this one runs above. Neither it nor its files ever change. */
export interface Library {
  /** Unique among a pack's libraries, and without a slash. */
  readonly id: string
  readonly name: string
  /** The game's own data, which every world has and nobody may pass on. */
  readonly isGame: boolean
  /** Read it as the version of the pack that uses it, which need not be its own. */
  readonly pack: Pack
}

/** Something worked out from a pack's files, kept current at the cost of each change alone. */
export interface PackView {
  /** Called after these paths were written or deleted. */
  update(paths: readonly string[]): void
}

export type PackViewClass<View extends PackView> = new (pack: Pack) => View

/**
 * A map from path to content. It changes in place, through `apply` alone, because copying
 * 57,000 entries for each key press would be felt. Edits only read it.
 */
export class Pack {
  readonly #files: Map<string, PackFile>
  readonly #views = new Map<PackViewClass<PackView>, PackView>()
  readonly #layers = new Map<GameVersion, readonly string[]>()
  #meta: PackMeta
  #chosenVersion: GameVersion | undefined
  #version: GameVersion
  #libraries: readonly Library[] = []
  /** Whether a download holds the libraries too. */
  bundlesLibraries = false
  /** Replaced whole by each change. */
  checklist: Checklist = []

  constructor(files: Iterable<readonly [string, PackFile]>, chosenVersion?: GameVersion) {
    this.#files = new Map(files)
    this.#meta = readPackMeta(this.#files.get(PACK_META))
    this.#chosenVersion = chosenVersion
    this.#version = chosenVersion ?? this.declaredVersion
  }

  static fromBytes(files: ReadonlyMap<string, Uint8Array>, chosenVersion?: GameVersion): Pack {
    const entries = Array.from(files, ([path, bytes]) => [path, PackFile.fromBytes(bytes)] as const)
    return new Pack(entries, chosenVersion)
  }

  get files(): ReadonlyMap<string, PackFile> {
    return this.#files
  }

  /** Lowest first. `libraries.ts` reads them together with the pack. */
  get libraries(): readonly Library[] {
    return this.#libraries
  }

  setLibraries(libraries: readonly Library[]): void {
    const old = this.#libraries
    if (libraries.length === old.length && libraries.every((each, at) => each === old[at])) return
    this.#libraries = libraries
    this.#views.clear()
  }

  /** Later changes to either pack leave the other alone. */
  copy(): Pack {
    const copy = new Pack(this.#files, this.#chosenVersion)
    copy.setLibraries(this.#libraries)
    copy.bundlesLibraries = this.bundlesLibraries
    copy.checklist = this.checklist
    return copy
  }

  get meta(): PackMeta {
    return this.#meta
  }

  /** The version that the pack is shown, edited and checked as. */
  get version(): GameVersion {
    return this.#version
  }

  /** The user's pick, where it overrides what the pack declares. */
  get chosenVersion(): GameVersion | undefined {
    return this.#chosenVersion
  }

  /** From `pack.mcmeta`, or where that says nothing, from how the folders are spelt. */
  get declaredVersion(): GameVersion {
    if (this.#meta.formats) return versionFor(this.#meta.formats)
    let guess = DEFAULT_VERSION
    for (const path of this.#files.keys()) {
      const location = locate(path)
      if (!location) continue
      if (location.folder !== folderOf(location.kind, DEFAULT_VERSION)) guess = '1.20.6'
      else if (location.folder !== folderOf(location.kind, '1.20.6')) return DEFAULT_VERSION
    }
    return guess
  }

  /** The directories that a version reads, strongest first; '' is the base. */
  layers(version = this.#version): readonly string[] {
    let layers = this.#layers.get(version)
    if (!layers) {
      const active = this.#meta.overlays.filter(({ formats }) => covers(formats, version))
      layers = [...active.map(({ directory }) => directory).toReversed(), '']
      this.#layers.set(version, layers)
    }
    return layers
  }

  /** The pack's one instance of a view. A change of version, overlays, filter or libraries replaces it. */
  view<View extends PackView>(View: PackViewClass<View>): View {
    const existing = this.#views.get(View)
    if (existing instanceof View) return existing
    const view = new View(this)
    // Added after the views that its constructor asked for, so it is also updated after them.
    this.#views.set(View, view)
    return view
  }

  chooseVersion(version: GameVersion | undefined): void {
    this.#chosenVersion = version
    this.#readMeta()
  }

  isChangedBy({ path, file }: FileChange): boolean {
    const current = this.#files.get(path)
    return current && file ? !current.equals(file) : current !== file
  }

  /** Gives the changes that undo these, leaving out any that changed nothing. */
  apply(changes: readonly FileChange[]): FileChange[] {
    const inverse: FileChange[] = []
    for (const change of changes) {
      if (!this.isChangedBy(change)) continue
      const { path, file } = change
      inverse.push({ path, file: this.#files.get(path) })
      if (file) this.#files.set(path, file)
      else this.#files.delete(path)
    }
    const paths = inverse.map(({ path }) => path)
    if (paths.includes(PACK_META)) this.#readMeta()
    for (const view of this.#views.values()) view.update(paths)
    return inverse.toReversed()
  }

  #readMeta(): void {
    const settings = (): string => JSON.stringify([this.#version, this.layers(), this.#meta.filter])
    const before = settings()
    this.#meta = readPackMeta(this.#files.get(PACK_META))
    this.#layers.clear()
    this.#version = this.#chosenVersion ?? this.declaredVersion
    if (before !== settings()) this.#views.clear()
  }
}
