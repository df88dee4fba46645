import { namespaceOf, pathOf, type ResourceId } from '../game/resourceId'
import { LibraryResources } from '../pack/libraries'
import type { FileChange, Pack, PackView } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { locate } from '../pack/resourcePath'
import { Resources } from '../pack/resources'
import type { Work } from '../pack/work'
import { layOut, type TreeLayout } from './layout'
import { summarize, type AdvancementSummary } from './summary'

/** Advancements joined by their parents. The same object until its shape changes. */
export interface AdvancementTree {
  /** A true root, a parent that is in neither the pack nor a library, or the first by id of a loop. */
  readonly root: ResourceId
  /** Parents before children, and siblings by id. */
  readonly members: readonly ResourceId[]
  /** Those whose parents lead back to themselves. */
  readonly loop: ReadonlySet<ResourceId>
  /** False where nothing in it would be drawn, as with recipe unlocks. */
  readonly isTab: boolean
}

/**
 * What one canvas shows: a tree of the pack's own, or all that hang from one folder outside it.
 * `root` and `loop` are those of its first tree. The same object until its shape changes.
 */
export interface AdvancementTab extends AdvancementTree {
  /** The root's id, or else the folder, as in `minecraft:story/`. */
  readonly key: string
  readonly trees: readonly AdvancementTree[]
}

/** The advancements of the pack and its libraries as trees. An edit rebuilds only the trees whose shape it changes. */
export class Advancements implements PackView {
  readonly #resources: Resources
  readonly #libraries: LibraryResources
  readonly #summaries = new Map<ResourceId, AdvancementSummary>()
  readonly #children = new Map<ResourceId, Set<ResourceId>>()
  readonly #treeOf = new Map<ResourceId, AdvancementTree>()
  readonly #keyOf = new WeakMap<AdvancementTree, string>()
  readonly #treesByKey = new Map<string, Set<AdvancementTree>>()
  readonly #tabs = new Map<string, AdvancementTab>()
  readonly #hooks = new Set<ResourceId>()
  readonly #layouts = new WeakMap<AdvancementTree, TreeLayout>()
  #sortedTabs: readonly AdvancementTab[] | undefined
  #sortedHooks: readonly ResourceId[] | undefined

  constructor(private readonly pack: Pack) {
    this.#resources = pack.view(Resources)
    this.#libraries = pack.view(LibraryResources)
    this.#refresh(this.#libraries.idsWithOwn('advancement'))
  }

  /** Undefined for an id that is not in the pack. The same object until its file changes. */
  get(id: ResourceId): AdvancementSummary | undefined {
    const summary = this.shown(id)
    return summary?.library === undefined ? summary : undefined
  }

  /** The pack's own, or else a library's, which no edit may touch. */
  shown(id: ResourceId): AdvancementSummary | undefined {
    return this.#summaries.get(id)
  }

  /** The pack's own, by id; the game's order is undefined. */
  childrenOf(id: ResourceId): ResourceId[] {
    return this.shownChildrenOf(id).filter((child) => this.get(child))
  }

  /** With the libraries'. */
  shownChildrenOf(id: ResourceId): ResourceId[] {
    return [...(this.#children.get(id) ?? [])].toSorted()
  }

  /** An id and everything below it, parents first and siblings by id. */
  branchOf(id: ResourceId): Set<ResourceId> {
    return this.branchesOf([id])
  }

  branchesOf(ids: Iterable<ResourceId>): Set<ResourceId> {
    const branch = new Set(ids)
    for (const id of branch) for (const child of this.childrenOf(id)) branch.add(child)
    return branch
  }

  /** Those that are below none of the others. Of a loop, one stands for all. */
  topsOf(ids: readonly ResourceId[]): ResourceId[] {
    const below = this.branchesOf(ids.flatMap((id) => this.childrenOf(id)))
    const loops = new Set<AdvancementTree>()
    return ids.filter((id) => {
      const tree = this.treeOf(id)
      if (!tree?.loop.has(id)) return !below.has(id)
      return !loops.has(tree) && loops.add(tree)
    })
  }

  /** An id, then its parent and so on, each once. The last may be outside the pack. */
  lineOf(id: ResourceId): Set<ResourceId> {
    const line = new Set([id])
    for (const each of line) line.add(this.shown(each)?.parent ?? each)
    return line
  }

  treeOf(id: ResourceId): AdvancementTree | undefined {
    return this.#treeOf.get(id)
  }

  /** The pack's own tabs by id, those that hang from outside it, then the libraries'. Stable until one changes shape. */
  get tabs(): readonly AdvancementTab[] {
    this.#sortedTabs ??= [...this.#treesByKey.keys()]
      .flatMap((key) => this.#tab(key) ?? [])
      .toSorted((a, b) => this.#rank(a) - this.#rank(b) || (a.key < b.key ? -1 : 1))
    return this.#sortedTabs
  }

  tabOf(id: ResourceId): AdvancementTab | undefined {
    const tree = this.treeOf(id)
    const key = tree && this.#keyOf.get(tree)
    return key === undefined ? undefined : this.#tab(key)
  }

  /** Those without a display, by id. The same array until one comes or goes. */
  get hooks(): readonly ResourceId[] {
    return (this.#sortedHooks ??= [...this.#hooks].toSorted())
  }

  /** Splices out what has no display, as the game does, except a root and a loop's members. */
  layoutOf(tree: AdvancementTree | AdvancementTab): TreeLayout {
    let layout = this.#layouts.get(tree)
    if (!layout) {
      const roots = ('trees' in tree ? tree.trees : [tree]).map(({ root }) => root)
      layout = layOut(roots, (id) => this.#drawnChildren(id, this.treeOf(id) ?? tree))
      this.#layouts.set(tree, layout)
    }
    return layout
  }

  update(paths: readonly string[]): void {
    const locations = paths.map(locate)
    this.#refresh(locations.flatMap((at) => (at?.kind === 'advancement' ? [at.id] : [])))
  }

  #rank({ root, members }: AdvancementTree): number {
    if (this.get(root)) return 0
    return members.some((id) => this.get(id)) ? 1 : 2
  }

  #tab(key: string): AdvancementTab | undefined {
    const known = this.#tabs.get(key)
    if (known) return known
    const trees = [...(this.#treesByKey.get(key) ?? [])].toSorted(
      (a, b) => this.#rank(a) - this.#rank(b) || (a.root < b.root ? -1 : 1),
    )
    if (!trees[0]) return undefined
    const tab = { ...trees[0], key, trees, members: trees.flatMap(({ members }) => members) }
    this.#tabs.set(key, tab)
    return tab
  }

  #drawnChildren(parent: ResourceId, { root, loop }: AdvancementTree): ResourceId[] {
    const drawn: ResourceId[] = []
    const waiting = this.shownChildrenOf(parent).toReversed()
    for (let id = waiting.pop(); id !== undefined; id = waiting.pop()) {
      if (id === root) continue
      if (isDrawn(this.shown(id)) || loop.has(id)) drawn.push(id)
      else for (const child of this.shownChildrenOf(id).toReversed()) waiting.push(child)
    }
    return drawn
  }

  #refresh(ids: Iterable<ResourceId>): void {
    const loose = new Set<ResourceId>()
    for (const id of ids) {
      const before = this.shown(id)
      const after = this.#read(id)
      if (after) this.#summaries.set(id, after)
      else this.#summaries.delete(id)
      const isHook = after !== undefined && after.library === undefined && !after.display
      if (isHook !== this.#hooks.has(id)) this.#sortedHooks = undefined
      if (isHook) this.#hooks.add(id)
      else this.#hooks.delete(id)
      const isSameShape =
        !before === !after &&
        before?.library === after?.library &&
        before?.parent === after?.parent &&
        isDrawn(before) === isDrawn(after)
      if (isSameShape) continue
      loose.add(id)
      this.#dissolve(id, loose)
      if (before?.parent !== undefined) this.#children.get(before.parent)?.delete(id)
      if (after?.parent === undefined) continue
      this.#children.set(after.parent, (this.#children.get(after.parent) ?? new Set()).add(id))
      this.#dissolve(after.parent, loose)
    }
    for (const id of loose) if (this.shown(id) && !this.#treeOf.has(id)) this.#plant(id)
  }

  #read(id: ResourceId): AdvancementSummary | undefined {
    const path = this.#resources.of('advancement').get(id)
    const file = path === undefined ? undefined : this.pack.files.get(path)
    if (path !== undefined && file) return summaryOf(path, file)
    const source = this.#libraries.of('advancement').get(id)
    return source && { ...summarize(source.path, source.file), library: source.library?.name }
  }

  #dissolve(id: ResourceId, loose: Set<ResourceId>): void {
    const tree = this.#treeOf.get(id)
    if (!tree) return
    const key = this.#keyOf.get(tree)
    if (key !== undefined) this.#reopen(key).delete(tree)
    for (const member of tree.members) {
      this.#treeOf.delete(member)
      loose.add(member)
    }
  }

  #plant(id: ResourceId): void {
    const top = [...this.lineOf(id)].at(-1) ?? id
    const loop = this.shown(top)?.parent === undefined ? new Set<ResourceId>() : this.lineOf(top)
    const root = [...loop].toSorted()[0] ?? top
    const branch = new Set([root])
    for (const each of branch) for (const child of this.shownChildrenOf(each)) branch.add(child)
    const members = [...branch]
    const tree = { root, members, loop, isTab: members.some((each) => isDrawn(this.shown(each))) }
    for (const member of members) this.#treeOf.set(member, tree)
    if (!tree.isTab) return
    // An override of one of the game's roots shares its tab with what hangs from the rest of it.
    const isAtHand = this.shown(root) !== undefined && !/^minecraft:[^/]+\/root$/.test(root)
    const key = isAtHand ? root : folderKeyOf(root)
    this.#keyOf.set(tree, key)
    this.#reopen(key).add(tree)
  }

  /** Gives a tab's trees, to be changed. */
  #reopen(key: string): Set<AdvancementTree> {
    this.#tabs.delete(key)
    this.#sortedTabs = undefined
    const trees = this.#treesByKey.get(key) ?? new Set()
    this.#treesByKey.set(key, trees)
    return trees
  }
}

/** Does most of the work of `pack.view(Advancements)`, and lays out the first tab, ahead of the call. */
export function* readAdvancements(pack: Pack): Work {
  yield* pack.view(Resources).readAhead()
  for (const path of pack.view(Resources).of('advancement').values()) {
    yield
    const file = pack.files.get(path)
    if (file) summaryOf(path, file)
  }
  yield
  const view = pack.view(Advancements)
  yield
  if (view.tabs[0]) view.layoutOf(view.tabs[0])
}

/** Does ahead of time most of what the view would do when these changes are applied. */
export function* readChangedAdvancements(changes: readonly FileChange[]): Work {
  for (const { path, file } of changes) {
    if (file && locate(path)?.kind === 'advancement') summaryOf(path, file)
    yield
  }
}

const summaries = new WeakMap<PackFile, AdvancementSummary>()

function summaryOf(path: string, file: PackFile): AdvancementSummary {
  let summary = summaries.get(file)
  if (summary?.path !== path) summaries.set(file, (summary = summarize(path, file)))
  return summary
}

/** The game keeps each of its tabs in one folder, and most packs do the same. */
function folderKeyOf(id: ResourceId): string {
  return `${namespaceOf(id)}:${pathOf(id).replace(/[^/]*$/, '')}`
}

/** A broken file is drawn whatever it holds, so that it does not vanish while it is typed. */
function isDrawn(summary: AdvancementSummary | undefined): boolean {
  return summary !== undefined && (summary.display !== undefined || summary.isBroken)
}
