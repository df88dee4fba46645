// The play worker's calls for what a player does, and for looking into the world.
import type { ResourceId } from '../game/resourceId'
import type { PlayerAction } from '../simulator/actions/playerAction'
import { attempt, typeCommand, type Attempt } from '../simulator/playing'
import type { Session } from '../simulator/session'
import { criteriaOf, doneAdvancementsOf, type CriteriaView } from '../simulator/views/criteria'
import { Feed, type ChatMessage, type Note } from '../simulator/views/feed'
import {
  entitiesIn,
  nbtOf,
  scoresOf,
  storagesOf,
  type EntityRow,
  type NbtHolder,
  type NbtRow,
  type ObjectiveRow,
} from '../simulator/views/inspect'
import { inventoryOf, type InventoryView } from '../simulator/views/items'
import type { Page } from '../simulator/views/page'
import type { Player } from '../simulator/world/entity'
import type { World } from '../simulator/world/world'
import type { ValuePath } from '../syntax/value'

export interface PlayerApi {
  command(text: string): Promise<void>
  perform(action: PlayerAction, about?: Parameters<typeof attempt>[2]): Promise<Attempt | undefined>
  join(name: string): Promise<void>
  playAs(name: string): void
  /** Selects a slot of the hotbar. */
  hold(slot: number): void
  chat(): readonly ChatMessage[]
  notes(): readonly Note[]
  clearNotes(): void
  scores(filter: string): Page<ObjectiveRow>
  storages(filter: string): Page<ResourceId>
  entities(filter: string): Page<EntityRow>
  nbt(holder: NbtHolder, path: ValuePath, limit: number): Page<NbtRow>
  inventory(): InventoryView | undefined
  doneAdvancements(): ResourceId[] | undefined
  criteria(id: ResourceId, filter: string): CriteriaView | undefined
}

export function playerApi(session: () => Session): PlayerApi {
  const world = (): World => session().simulation.world
  const withMe = <Answer>(ask: (world: World, me: Player) => Answer): Answer | undefined => {
    const { me } = session()
    return me && ask(world(), me)
  }
  return {
    command: (text) => session().run(() => typeCommand(session(), text)),
    perform: (action, about) => session().run(() => attempt(session(), action, about)),
    join: (name) => session().join(name),
    playAs: (name) => void (session().myName = name),
    hold(slot) {
      const select = (): void => void withMe((_, me) => (me.selectedSlot = slot))
      void session().run((simulation) => simulation.act(select))
    },
    chat: () =>
      world()
        .part(Feed)
        .chatOf(session().me?.name ?? ''),
    notes: () => world().part(Feed).notes,
    clearNotes: () => world().part(Feed).clearNotes(),
    scores: (filter) => scoresOf(world(), filter),
    storages: (filter) => storagesOf(world(), filter),
    entities: (filter) => entitiesIn(world(), filter),
    nbt: (holder, path, limit) => nbtOf(world(), holder, path, limit),
    inventory: () => withMe(inventoryOf),
    doneAdvancements: () => withMe(doneAdvancementsOf),
    criteria: (id, filter) => withMe((_, me) => criteriaOf(world(), me, id, filter)),
  }
}
