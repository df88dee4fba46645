import type { ResourceId } from '../game/resourceId'
import type { Pack, PackView } from '../pack/pack'
import { locate } from '../pack/resourcePath'
import { Resources } from '../pack/resources'
import { layOut, type TreeLayout } from './layout'
import { summarize, type AdvancementSummary } from './summary'

/** Advancements joined by their parents. The same object until its shape changes. */
export interface AdvancementTree {
  /** A true root, a parent that is not in the pack, or the first by id of a loop. */
  readonly root: ResourceId
  /** Parents before children. */
  readonly members: readonly ResourceId[]
  /** Those whose parents lead back to themselves. */
  readonly loop: ReadonlySet<ResourceId>
  /** False where nothing in it would be drawn, as with recipe unlocks. */
  readonly isTab: boolean
}

/** The pack's advancements as trees. An edit rebuilds only the trees whose shape it changes. */
export class Advancements implements PackView {
  readonly #resources: Resources
  readonly #summaries = new Map<ResourceId, AdvancementSummary>()
  readonly #children = new Map<ResourceId, Set<ResourceId>>()
  readonly #treeOf = new Map<ResourceId, AdvancementTree>()
  readonly #tabs = new Set<AdvancementTree>()
  readonly #layouts = new WeakMap<AdvancementTree, TreeLayout>()
  #sortedTabs: readonly AdvancementTree[] | undefined

  constructor(private readonly pack: Pack) {
    this.#resources = pack.view(Resources)
    this.#refresh(this.#resources.of('advancement').keys())
  }

  /** Undefined for an id that is not in the pack. The same object until its file changes. */
  get(id: ResourceId): AdvancementSummary | undefined {
    return this.#summaries.get(id)
  }

  /** By id; the game's own order is undefined. */
  childrenOf(id: ResourceId): ResourceId[] {
    return [...(this.#children.get(id) ?? [])].toSorted()
  }

  /** These and everything below them, parents first. */
  branchOf(...ids: readonly ResourceId[]): Set<ResourceId> {
    const branch = new Set(ids)
    for (const id of branch) for (const child of this.#children.get(id) ?? []) branch.add(child)
    return branch
  }

  /** An id, then its parent and so on, each once. The last may be outside the pack. */
  lineOf(id: ResourceId): Set<ResourceId> {
    const line = new Set([id])
    for (const each of line) line.add(this.get(each)?.parent ?? each)
    return line
  }

  treeOf(id: ResourceId): AdvancementTree | undefined {
    return this.#treeOf.get(id)
  }

  /** The pack's own tabs by id, then those that hang from outside it. Stable until one changes shape. */
  get tabs(): readonly AdvancementTree[] {
    const rank = ({ root }: AdvancementTree): number => (this.get(root) ? 0 : 1)
    this.#sortedTabs ??= [...this.#tabs].toSorted(
      (a, b) => rank(a) - rank(b) || (a.root < b.root ? -1 : 1),
    )
    return this.#sortedTabs
  }

  /** Splices out what has no display, as the game does, except the root and a loop's members. */
  layoutOf(tree: AdvancementTree): TreeLayout {
    let layout = this.#layouts.get(tree)
    if (!layout) {
      layout = layOut(tree.root, (id) => this.#drawnChildren(id, tree))
      this.#layouts.set(tree, layout)
    }
    return layout
  }

  update(paths: readonly string[]): void {
    const locations = paths.map(locate)
    this.#refresh(locations.flatMap((at) => (at?.kind === 'advancement' ? [at.id] : [])))
  }

  #drawnChildren(parent: ResourceId, { root, loop }: AdvancementTree): ResourceId[] {
    const drawn: ResourceId[] = []
    const waiting = this.childrenOf(parent).toReversed()
    for (let id = waiting.pop(); id !== undefined; id = waiting.pop()) {
      if (id === root) continue
      if (isDrawn(this.get(id)) || loop.has(id)) drawn.push(id)
      else for (const child of this.childrenOf(id).toReversed()) waiting.push(child)
    }
    return drawn
  }

  #refresh(ids: Iterable<ResourceId>): void {
    const loose = new Set<ResourceId>()
    for (const id of ids) {
      const before = this.get(id)
      const path = this.#resources.of('advancement').get(id)
      const file = path === undefined ? undefined : this.pack.files.get(path)
      const after = path !== undefined && file ? summarize(path, file) : undefined
      if (after) this.#summaries.set(id, after)
      else this.#summaries.delete(id)
      const isSameShape =
        !before === !after && before?.parent === after?.parent && isDrawn(before) === isDrawn(after)
      if (isSameShape) continue
      loose.add(id)
      this.#dissolve(id, loose)
      if (before?.parent !== undefined) this.#children.get(before.parent)?.delete(id)
      if (after?.parent === undefined) continue
      this.#children.set(after.parent, (this.#children.get(after.parent) ?? new Set()).add(id))
      this.#dissolve(after.parent, loose)
    }
    for (const id of loose) if (this.get(id) && !this.#treeOf.has(id)) this.#plant(id)
  }

  #dissolve(id: ResourceId, loose: Set<ResourceId>): void {
    const tree = this.#treeOf.get(id)
    if (!tree) return
    if (this.#tabs.delete(tree)) this.#sortedTabs = undefined
    for (const member of tree.members) {
      this.#treeOf.delete(member)
      loose.add(member)
    }
  }

  #plant(id: ResourceId): void {
    const top = [...this.lineOf(id)].at(-1) ?? id
    const loop = this.get(top)?.parent === undefined ? new Set<ResourceId>() : this.lineOf(top)
    const root = [...loop].toSorted()[0] ?? top
    const members = [...this.branchOf(root)]
    const tree = { root, members, loop, isTab: members.some((each) => isDrawn(this.get(each))) }
    for (const member of members) this.#treeOf.set(member, tree)
    if (!tree.isTab) return
    this.#tabs.add(tree)
    this.#sortedTabs = undefined
  }
}

/** A broken file is drawn whatever it holds, so that it does not vanish while it is typed. */
function isDrawn(summary: AdvancementSummary | undefined): boolean {
  return summary !== undefined && (summary.display !== undefined || summary.isBroken)
}
