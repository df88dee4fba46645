import type { ResourceId } from '../../game/resourceId'
import { notSimulated } from '../outcome'
import type { Player } from '../world/entity'
import type { World } from '../world/world'
import { Definitions, type Advancement, type Criterion } from './definitions'

export interface AdvancementProgress {
  /** The names of those that are done. */
  readonly criteria: Set<string>
  isDone: boolean
}

/** Who has done what. It outlives a reload. Changing it here gives no reward: see `award`. */
export class Progress {
  /** Counts every change, so that a reader can tell whether to look again. */
  changes = 0
  readonly #byUuid = new Map<string, Map<ResourceId, AdvancementProgress>>()
  /** By player and advancement: the criteria that the game might have counted, each with what was not simulated. */
  readonly #doubts = new Map<string, Map<string, string>>()

  constructor(private readonly world: World) {}

  /** Only the advancements that the player has begun. */
  of(player: Player): ReadonlyMap<ResourceId, Readonly<AdvancementProgress>> {
    return this.#of(player)
  }

  /** Not simulated where it hangs on a criterion in doubt, or is one of the game's own without its file. */
  isDone(player: Player, id: ResourceId, criterion?: string): boolean {
    if (this.isSurelyDone(player, id, criterion)) return true
    const doubt = this.doubtAbout(player, id, criterion)
    if (doubt === undefined) return false
    const name = criterion === undefined ? id : `${criterion} of ${id}`
    return notSimulated(`whether ${name} is done, which hangs on ${doubt}`)
  }

  /** What was not simulated, where that may have finished the advancement or met the criterion. */
  doubtAbout(player: Player, id: ResourceId, criterion?: string): string | undefined {
    const doubts = this.#doubts.size > 0 ? this.#doubts.get(`${player.uuid} ${id}`) : undefined
    if (!doubts || criterion !== undefined) return doubts?.get(criterion ?? '')
    const advancement = this.world.part(Definitions).all.get(id)
    const progress = this.#of(player).get(id)
    const possible = new Set([...(progress?.criteria ?? []), ...doubts.keys()])
    const mayBeDone = advancement && !progress?.isDone && meets(advancement, possible)
    return mayBeDone ? doubts.values().next().value : undefined
  }

  /** It stays in doubt until it is granted or revoked. */
  doubt(player: Player, { advancement, name }: Criterion, what: string): void {
    const key = `${player.uuid} ${advancement.id}`
    const doubts = this.#doubts.get(key) ?? new Map<string, string>()
    if (doubts.has(name)) return
    this.#doubts.set(key, doubts.set(name, what))
    this.changes++
  }

  isSurelyDone(player: Player, id: ResourceId, criterion?: string): boolean {
    const progress = this.#of(player).get(id)
    if (progress)
      return criterion === undefined ? progress.isDone : progress.criteria.has(criterion)
    this.world.part(Definitions).get(id)
    return false
  }

  /** A test of one that does not exist fails, whether it asks for true or for false. */
  exists(id: ResourceId, criterion?: string): boolean {
    const advancement = this.world.part(Definitions).get(id)
    return (
      advancement !== undefined && (criterion === undefined || advancement.criteria.has(criterion))
    )
  }

  /** Says whether that changed anything. */
  set(player: Player, { advancement, name }: Criterion, isDone: boolean): boolean {
    if (this.#doubts.size > 0 && this.#doubts.get(`${player.uuid} ${advancement.id}`)?.delete(name))
      this.changes++
    const all = this.#of(player)
    const progress = all.get(advancement.id) ?? { criteria: new Set<string>(), isDone: false }
    if (progress.criteria.has(name) === isDone) return false
    if (isDone) progress.criteria.add(name)
    else progress.criteria.delete(name)
    progress.isDone = meets(advancement, progress.criteria)
    if (progress.criteria.size > 0) all.set(advancement.id, progress)
    else all.delete(advancement.id)
    this.changes++
    return true
  }

  /** After a reload: forgets what no longer exists, and judges the rest by the new requirements. */
  reconcile(): void {
    const definitions = this.world.part(Definitions)
    for (const all of this.#byUuid.values()) {
      for (const [id, progress] of all) {
        const advancement = definitions.all.get(id)
        // A file is often broken while it is being typed, which must not cost the player their progress.
        if (advancement && !definitions.get(id)) continue
        for (const name of progress.criteria)
          if (!advancement?.criteria.has(name)) progress.criteria.delete(name)
        if (!advancement || progress.criteria.size === 0) all.delete(id)
        else progress.isDone = meets(advancement, progress.criteria)
      }
    }
    this.changes++
  }

  #of({ uuid }: Player): Map<ResourceId, AdvancementProgress> {
    let all = this.#byUuid.get(uuid)
    if (!all) this.#byUuid.set(uuid, (all = new Map<ResourceId, AdvancementProgress>()))
    return all
  }
}

function meets({ groups }: Advancement, done: ReadonlySet<string>): boolean {
  // From the end, since criteria are mostly granted in order and one advancement can have thousands.
  return groups.length > 0 && !groups.findLast((group) => !group.some((name) => done.has(name)))
}
