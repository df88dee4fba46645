import type { GameData } from '../game/gameData'
import type { GameVersion } from '../game/versions'
import type { Pack } from '../pack/pack'
import { PACK_META } from '../pack/packMeta'
import { versionOfFile } from '../pack/resources'
import type { Problem } from '../syntax/problem'
import { checkFile } from './checkFile'
import { rangeOf } from './jsonFix'
import { Linker } from './link'
import { recreatedObjectives } from './objectiveRules'
import { relativesOf } from './paths'
import { signatureOf, type FileReport } from './report'
import { SymbolIndex } from './symbolIndex'
import { TreeRules } from './treeRules'

export type LoadGame = (version: GameVersion) => GameData | Promise<GameData>

/** By path. */
export type PackProblems = Map<string, readonly Problem[]>

/** Every file that has problems. */
export async function checkPack(pack: Pack, loadGame: LoadGame): Promise<PackProblems> {
  return new Checker(pack, loadGame).work()
}

/**
 * Keeps a pack's problems current. Each changed file is checked alone, and then it and the users
 * of whatever came or went are linked with the rest of the pack.
 */
export class Checker {
  readonly index: SymbolIndex
  readonly #linkers = new Map<GameVersion, Linker>()
  readonly #problems: PackProblems = new Map()
  readonly #trees: TreeRules
  /** The kinds that each file names a missing id of: any new id may be the one that was meant. */
  readonly #missedKinds = new Map<string, Set<string>>()
  readonly #urgent = new Set<string>()
  readonly #unchecked = new Set<string>()
  readonly #unlinked = new Set<string>()
  /** Checked since they were last given out, so their ranges refer to a new text. */
  readonly #fresh = new Set<string>()
  /** Files that may have begun or ceased to load. */
  readonly #touched = new Set<string>()
  readonly #builtKinds = new Set<string>()
  readonly #changedKinds = new Set<string>()
  #namespacesChanged = false
  #awaitingTrees: string[] = []
  #settings = ''

  constructor(
    private readonly pack: Pack,
    private readonly loadGame: LoadGame,
  ) {
    this.index = new SymbolIndex(pack)
    this.#trees = new TreeRules(pack)
    this.changed([])
  }

  /** How many files are still to be done. Not 0 until every problem has been given out. */
  get waiting(): number {
    const unfinished = Math.max(this.#unlinked.size, Math.sign(this.#awaitingTrees.length))
    return this.index.libraries.waiting + this.#urgent.size + this.#unchecked.size || unfinished
  }

  /** To call after files, libraries or the version changed, and never during `work`. Urgent files go first. */
  changed(paths: Iterable<string>, isUrgent = false): void {
    const { pack } = this
    const settings = JSON.stringify([
      pack.version,
      pack.chosenVersion,
      pack.meta.formats,
      pack.meta.overlays,
      pack.meta.filter,
      pack.libraries.map(({ id }) => id),
      // A mod loader's overlays count too.
      pack.files.get(PACK_META)?.text.match(/"directory"\s*:\s*"[^"]*/g),
    ])
    if (settings !== this.#settings) {
      this.#settings = settings
      this.index.libraries.reset()
      this.#forget(true)
      this.#urgent.add(PACK_META)
      for (const path of pack.files.keys()) this.#unchecked.add(path)
    }
    for (const path of paths) {
      ;(isUrgent ? this.#urgent : this.#unchecked).add(path)
      for (const relative of relativesOf(pack, path)) this.#unchecked.add(relative)
    }
  }

  /** Works until it is done or `isOver`, and gives the files whose problems changed. */
  async work(isOver: () => boolean = () => false): Promise<PackProblems> {
    const changes: PackProblems = new Map()
    const { libraries } = this.index
    while (libraries.waiting > 0) {
      const { version } = this.pack
      libraries.readNext(this.#linkers.get(version)?.game ?? (await this.#load(version)))
      if (isOver()) return changes
    }
    for (const queue of [this.#urgent, this.#unchecked]) {
      for (const path of queue) {
        const { version, isRead } = versionOfFile(this.pack, path)
        this.#check(path, this.#linkers.get(version)?.game ?? (await this.#load(version)), isRead)
        // What is being edited does not wait for the rest of the pack.
        if (queue === this.#urgent && this.#unchecked.size > 0) this.#link(path, changes)
        if (isOver()) return changes
      }
    }
    const { version } = this.pack
    this.#queueDependants(this.#linkers.get(version)?.game ?? (await this.#load(version)))
    for (const path of this.#unlinked) {
      this.#unlinked.delete(path)
      this.#link(path, changes)
      if (isOver()) break
    }
    return changes
  }

  async #load(version: GameVersion): Promise<GameData> {
    const game = await this.loadGame(version)
    this.#linkers.set(version, new Linker(this.index, game))
    return game
  }

  #check(path: string, game: GameData, isRead: boolean): void {
    this.#urgent.delete(path)
    this.#unchecked.delete(path)
    const before = this.index.reportOf(path)
    const report = guarded(game.version, () => checkFile(this.pack, path, game, isRead))
    const { names, builtKinds, isNamespaceChanged } = this.index.replace(path, report)
    this.#forget(names.length + builtKinds.length > 0)
    for (const name of names) {
      this.#changedKinds.add(name.kind)
      this.#queue(this.index.usersOf(name))
    }
    for (const name of recreatedObjectives(before, report)) this.#queue(this.index.usersOf(name))
    for (const kind of builtKinds) this.#builtKinds.add(kind)
    if (before?.resource && signatureOf(before) !== signatureOf(report)) {
      this.#queue(this.index.usersOf(before.resource))
    }
    this.#namespacesChanged ||= isNamespaceChanged
    this.#unlinked.add(path)
    this.#touched.add(path)
    this.#fresh.add(path)
    this.#awaitingTrees.push(path)
  }

  #forget(hasDefinitionChanged: boolean): void {
    for (const linker of this.#linkers.values()) linker.forget(hasDefinitionChanged)
  }

  #queue(paths: Iterable<string>): void {
    for (const path of paths) {
      this.#unlinked.add(path)
      this.#touched.add(path)
    }
  }

  #queueDependants(game: GameData): void {
    const { index } = this
    for (const path of this.#trees.update(this.#awaitingTrees, game)) this.#unlinked.add(path)
    this.#awaitingTrees = []
    // An id in a namespace of the pack's own is judged more strictly than one from outside.
    if (this.#namespacesChanged) this.#queue(index.reports.keys())
    for (const kind of this.#builtKinds) this.#queue(index.pathsNaming(kind))
    for (const kind of this.#changedKinds) {
      for (const [path, kinds] of this.#missedKinds) if (kinds.has(kind)) this.#unlinked.add(path)
    }
    // A tag stands or falls with its members, and a call of it depends on them too. The set grows on the way.
    for (const path of this.#touched) {
      const { resource } = index.reportOf(path) ?? {}
      const isTag = resource?.kind.startsWith('tag/')
      if (!resource || (!isTag && resource.kind !== 'function')) continue
      for (const user of index.usersOf(resource)) {
        if (index.reportOf(user)?.members) this.#queue([user])
        else if (isTag) this.#unlinked.add(user)
      }
    }
    this.#namespacesChanged = false
    for (const set of [this.#changedKinds, this.#builtKinds, this.#touched]) set.clear()
  }

  #link(path: string, changes: PackProblems): void {
    const report = this.index.reportOf(path)
    const missed = new Set<string>()
    const problems = report ? this.#problemsOf(path, report, missed) : []
    if (missed.size > 0) this.#missedKinds.set(path, missed)
    else this.#missedKinds.delete(path)
    const before = this.#problems.get(path)
    const isFresh = this.#fresh.delete(path)
    if (!before && problems.length === 0) return
    if (!isFresh && JSON.stringify(before) === JSON.stringify(problems)) return
    if (problems.length > 0) this.#problems.set(path, problems)
    else this.#problems.delete(path)
    changes.set(path, problems)
  }

  #problemsOf(path: string, report: FileReport, missed: Set<string>): Problem[] {
    const { version, isFatal, parent } = report
    const problems = report.problems.concat(
      this.#linkers.get(version)?.problemsOf(report, missed) ?? [],
    )
    const inTree = report.resource && this.#trees.problemOf(path)
    if (inTree) problems.push({ ...inTree, ...rangeOf(parent ?? { start: 0, end: 0 }) })
    return problems
      .map((each) =>
        isFatal && each.severity === 'error' ? { ...each, stopsWorld: version } : each,
      )
      .sort((a, b) => a.start - b.start)
  }
}

/** A bug of ours that one file brings out must not hide the problems of the others. */
function guarded(
  version: GameVersion,
  check: () => FileReport | undefined,
): FileReport | undefined {
  try {
    return check()
  } catch (error) {
    const message = `Packwright could not check this file, which may well be fine. ${String(error)}`
    const problem = {
      code: 'check-failed',
      severity: 'warning',
      message,
      start: 0,
      end: 0,
    } as const
    return { version, problems: [problem] }
  }
}
