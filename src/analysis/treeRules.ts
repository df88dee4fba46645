// Faults of whole trees, as the pack's own version builds them.
import { Advancements, type AdvancementTree } from '../advancement/advancements'
import type { GameData } from '../game/gameData'
import type { ResourceId } from '../game/resourceId'
import { jsonValueOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import { PACK_META } from '../pack/packMeta'
import { locate } from '../pack/resourcePath'
import type { Problem } from '../syntax/problem'
import { isJsonObject } from '../syntax/value'

const MOST_TABS = 26

/** Placed on the advancement's parent where it has one, and else at the top of its file. */
export type TreeProblem = Omit<Problem, 'start' | 'end'>

export class TreeRules {
  #byPath = new Map<string, TreeProblem>()
  /** One member of each loop. A loop with nothing to draw is no tab, so the tabs do not lead to it. */
  #looped: ResourceId[] = []

  constructor(private readonly pack: Pack) {}

  problemOf(path: string): TreeProblem | undefined {
    return this.#byPath.get(path)
  }

  /** Takes the files that changed, and gives those whose tree problem did. */
  update(paths: Iterable<string>, game: GameData): string[] {
    const ids: ResourceId[] = []
    let isAffected = false
    for (const path of paths) {
      const location = locate(path)
      if (location?.kind === 'advancement') ids.push(location.id)
      isAffected ||= ids.length > 0 || path === PACK_META
    }
    if (!isAffected) return []
    const before = this.#byPath
    const after = (this.#byPath = this.#find(ids, game))
    return [...new Set([...before.keys(), ...after.keys()])].filter(
      (path) => before.get(path)?.message !== after.get(path)?.message,
    )
  }

  #find(changed: readonly ResourceId[], game: GameData): Map<string, TreeProblem> {
    const index = this.pack.view(Advancements)
    const found = new Map<string, TreeProblem>()
    const report = (id: ResourceId, code: string, message: string, group?: string): void => {
      const path = index.get(id)?.path
      if (path) found.set(path, { code, severity: 'warning', message, group })
    }
    const loops = new Set<AdvancementTree>()
    for (const id of this.#looped.concat(changed)) {
      const tree = index.treeOf(id)
      if (tree && tree.loop.size > 0) loops.add(tree)
    }
    this.#looped = Array.from(loops, ({ root }) => root)
    for (const { root, loop } of loops) {
      const message = `The parents of ${root} lead back to itself, so the game leaves out that loop and all below it.`
      for (const id of loop) report(id, 'parent-loop', message, root)
    }
    const tabs: ResourceId[] = []
    const others = new Set(this.#vanillaTabs(game).filter((id) => !index.get(id)))
    for (const { root } of index.tabs) {
      const summary = index.get(root)
      const other = summary ? undefined : index.shown(root)
      if (other?.display && other.parent === undefined) others.add(root)
      if (!summary || summary.parent !== undefined || summary.isBroken) continue
      if (summary.display) tabs.push(root)
      else report(root, 'hidden-tab', 'This root has no display, so the game hides its whole tab.')
    }
    if (tabs.length + others.size > MOST_TABS) {
      const whose = this.pack.libraries.length > 0 ? "the game's and the libraries'" : "the game's"
      const message = `The pack has ${tabs.length} tabs${others.size > 0 ? ` beside ${whose} ${others.size}` : ''}, and the screen shows only ${MOST_TABS}, so a player who unlocks them all will miss some.`
      for (const id of tabs) report(id, 'too-many-tabs', message, 'tabs')
    }
    return found
  }

  /** None where a filter may be hiding them. */
  #vanillaTabs(game: GameData): ResourceId[] {
    const file = this.pack.files.get(PACK_META)
    const meta = file && jsonValueOf(file)
    if (isJsonObject(meta) && meta.filter) return []
    const ids = [...(game.registry('advancement')?.ids ?? [])]
    return ids.filter((id) => id.endsWith('/root') && id !== 'minecraft:recipes/root')
  }
}
