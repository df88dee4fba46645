import type { GameData } from '../../game/gameData'
import type { ResourceId } from '../../game/resourceId'
import type { Damage } from '../loot/context'
import type { Compound } from '../nbt/tag'
import type { LoadedData } from './loadedData'
import { Player, type Entity, type ItemStack } from './entity'
import type { Vec3 } from './geometry'
import { Log, type Happening, type Location } from './log'
import { Random } from './random'
import { Scoreboard } from './scoreboard'
import type { Source } from './source'

/** A function that is to run once the current command has, as a reward does. */
export interface QueuedFunction {
  readonly id: ResourceId
  readonly source: Source
  /** Called after it has run, or at once where it cannot. */
  readonly after?: () => void
}

export interface WorldEvents {
  /** The last part of a tick, in which blocks and entities have their turn. */
  tick: []
  reloaded: []
  joined: [player: Player]
  /** Something in these slots may have changed. */
  slotsChanged: [entity: Entity]
  effectsChanged: [entity: Entity, cause: Entity | undefined]
  changedDimension: [entity: Entity, from: ResourceId]
  /** A display entity has been given NBT. */
  displayLoaded: [entity: Entity]
  startedRiding: [entity: Entity]
  /** After `died`, where the hit was fatal. */
  damaged: [entity: Entity, damage: Damage]
  died: [entity: Entity, killer: Entity | undefined]
  /** Something lifeless is killed, and is about to be removed. */
  destroyed: [entity: Entity]
  pickedUp: [player: Player, stack: ItemStack, thrower: Entity | undefined]
  recipeUnlocked: [player: Player, recipe: ResourceId]
}

type Listeners = { [Event in keyof WorldEvents]?: ((...details: WorldEvents[Event]) => void)[] }

/** All that commands can see or change. It outlives a reload. */
export class World {
  readonly scoreboard = new Scoreboard()
  readonly storage = new Map<ResourceId, Compound>()
  /** By UUID, oldest first. */
  readonly entities = new Map<string, Entity>()
  readonly log = new Log()
  readonly random: Random
  readonly queued: QueuedFunction[] = []
  readonly limits = { commands: 65_536, forks: 65_536 }
  spawn: Vec3 = [0, 64, 0]
  gameTime = 0
  /** Set by `reload`, which cannot take effect while a function runs. */
  isReloadDue = false
  /** The line that is running. */
  location: Location | undefined
  /** Whether the running command was typed, so that someone hears its feedback. */
  isTyped = false
  /** How many elements of NBT lists have been looked at, for the profile. */
  scanned = 0
  readonly #parts = new Map<new (world: World) => object, object>()
  readonly #listeners: Listeners = {}

  constructor(
    public data: LoadedData,
    readonly seed: number,
  ) {
    this.random = new Random(seed)
  }

  get game(): GameData {
    return this.data.game
  }

  get players(): Player[] {
    return [...this.entities.values()].filter((entity) => entity instanceof Player)
  }

  /** The server's own, which tags and schedules run as. */
  get source(): Source {
    return {
      entity: undefined,
      position: this.spawn,
      rotation: [0, 0],
      dimension: 'minecraft:overworld',
      anchor: 'feet',
      callback: undefined,
    }
  }

  /** The world's one instance of some further state, such as its blocks or boss bars. */
  part<Part extends object>(Part: new (world: World) => Part): Part {
    const existing = this.#parts.get(Part)
    if (existing instanceof Part) return existing
    const part = new Part(this)
    this.#parts.set(Part, part)
    return part
  }

  say(happening: Happening): void {
    this.log.add(happening, this.gameTime, this.location)
  }

  /** Functions run silently, so the message is made only for a typed command. */
  feedback(message: () => string): void {
    if (this.isTyped) this.say({ kind: 'feedback', message: message() })
  }

  on<Event extends keyof WorldEvents>(
    event: Event,
    listener: (...details: WorldEvents[Event]) => void,
  ): void {
    const listeners: NonNullable<Listeners[Event]> = (this.#listeners[event] ??= [])
    listeners.push(listener)
  }

  emit<Event extends keyof WorldEvents>(event: Event, ...details: WorldEvents[Event]): void {
    for (const listener of this.#listeners[event] ?? []) listener(...details)
  }
}
