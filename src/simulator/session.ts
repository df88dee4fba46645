import type { GameData } from '../game/gameData'
import { messageOf } from '../pack/errorMessage'
import type { Pack } from '../pack/pack'
import { Progress } from './advancements/progress'
import type { Run } from './engine/machine'
import { Simulation } from './simulation'
import { Feed } from './views/feed'
import { hudOf, type Hud } from './views/hud'
import type { Player } from './world/entity'
import { addPlayer } from './world/lifecycle'
import { sourceAt, type Source } from './world/source'

const FIRST_PLAYER = 'Steve'

/** Everything here is bounded, whatever the world holds. */
export interface Snapshot {
  /** Changes when the world is replaced. */
  readonly worldId: number
  /** Changes whenever the world may have. */
  readonly revision: number
  readonly seed: number
  readonly gameTime: number
  /** Time passes by itself. */
  readonly isRunning: boolean
  /** A run is under way or waiting, and is not paused. */
  readonly isBusy: boolean
  /** The debugger holds a run. */
  readonly isPaused: boolean
  readonly players: readonly string[]
  readonly me: string | undefined
  readonly hud: Hud | undefined
  /** These count up, so that what is asked for separately is asked for only once it has changed. */
  readonly feedChanges: Feed['changes']
  readonly progressChanges: number
  readonly reloads: number
  readonly warningCount: number
}

interface Job {
  /** Begun only in its turn, so that it sees the world as it is then. */
  readonly run: Run<unknown>
  readonly abandon: () => void
}

/** One world being played. Runs take turns, a slice at a time, so that any of them can be stopped. */
export class Session {
  simulation: Simulation
  isRunning = false
  /** The name of the player who types, acts and watches. */
  myName = FIRST_PLAYER
  /** Hears that `work` has something to do. */
  onWork: (() => void) | undefined
  /** Each hears of a world that replaces the last, before anything has run in it. */
  readonly onNewWorld = new Set<(simulation: Simulation) => void>()
  readonly #waiting: Job[] = []
  readonly #edits: (() => void)[] = []
  #current: Job | undefined
  #isPaused = false
  /** Also unlike that of any session that this one replaces. */
  #worldId = Date.now()
  #revision = 0

  constructor(
    readonly pack: Pack,
    private game: GameData,
    seed = 0,
  ) {
    this.simulation = new Simulation(pack, game, seed)
    this.#begin()
  }

  get isPaused(): boolean {
    return this.#isPaused
  }

  get isBusy(): boolean {
    const hasWork = this.#current !== undefined || this.#waiting.length + this.#edits.length > 0
    return hasWork && !this.#isPaused
  }

  get me(): Player | undefined {
    const { players } = this.simulation.world
    return players.find(({ name }) => name === this.myName) ?? players[0]
  }

  /** As and at the chosen player, or the server where there is none. */
  get source(): Source {
    const { me } = this
    return me ? sourceAt(me) : this.simulation.world.source
  }

  /** Queues a run. Gives its value, or undefined where it was stopped. */
  run<Value>(start: (simulation: Simulation) => Run<Value>): Promise<Value | undefined> {
    return new Promise((resolve) => {
      const run = function* (session: Session): Run {
        resolve(yield* start(session.simulation))
      }
      this.#waiting.push({ run: run(this), abandon: () => resolve(undefined) })
      this.onWork?.()
    })
  }

  /** Adds a player, and plays as them. */
  join(name: string): Promise<void> {
    return this.run((simulation) =>
      simulation.act(() => (this.myName = addPlayer(simulation.world, name).name)),
    )
  }

  /** Changes the pack between two runs, and reloads. `game` is for the version that it then has. */
  edit(change: (pack: Pack) => void, game = this.game): void {
    this.#edits.push(() => {
      change(this.pack)
      this.game = game
    })
    this.onWork?.()
  }

  /** Runs until there is nothing to do, a run pauses, or time is up. */
  work(isTimeUp: () => boolean): void {
    while (this.isBusy) {
      this.#revision++
      const job = (this.#current ??= this.#nextJob())
      if (job) this.#step(job)
      if (isTimeUp()) return
    }
  }

  resume(): void {
    this.#isPaused = false
    this.onWork?.()
  }

  /** Drops the current run and all that wait, and stops time. What they have done stays done. */
  stop(): void {
    for (const job of [this.#current, ...this.#waiting.splice(0)]) {
      job?.run.return(undefined)
      job?.abandon()
    }
    this.simulation.world.queued.length = 0
    this.#current = undefined
    this.#isPaused = this.isRunning = false
    this.#revision++
    this.onWork?.()
  }

  reset(seed = this.simulation.world.seed): void {
    this.stop()
    this.#applyEdits()
    this.simulation = new Simulation(this.pack, this.game, seed)
    this.#worldId++
    for (const listener of this.onNewWorld) listener(this.simulation)
    this.#begin()
  }

  snapshot(): Snapshot {
    const { world } = this.simulation
    const { me } = this
    const { changes, reloads, warningCount } = world.part(Feed)
    return {
      worldId: this.#worldId,
      revision: this.#revision,
      seed: world.seed,
      gameTime: world.gameTime,
      isRunning: this.isRunning,
      isBusy: this.isBusy,
      isPaused: this.#isPaused,
      players: world.players.map(({ name }) => name),
      me: me?.name,
      hud: me && hudOf(world, me),
      feedChanges: { ...changes },
      progressChanges: world.part(Progress).changes,
      reloads,
      warningCount,
    }
  }

  /** The player is there for `#load`, as after a `/reload`, so that its greeting is seen. */
  #begin(): void {
    const { world } = this.simulation
    world.part(Feed).typist = () => this.me?.name ?? ''
    this.myName = addPlayer(world, FIRST_PLAYER).name
    void this.run((simulation) => simulation.load())
  }

  #applyEdits(): void {
    for (const edit of this.#edits.splice(0)) edit()
  }

  #nextJob(): Job | undefined {
    if (this.#edits.length === 0) return this.#waiting.shift()
    this.#applyEdits()
    if (this.game.version !== this.simulation.world.game.version) {
      // Items and text are stored differently from one version to the next.
      this.reset()
      this.simulation.world
        .part(Feed)
        .tell({ text: `A new world, for ${this.game.version}.`, color: 'gray' })
      return this.#waiting.shift()
    }
    const reload = function* (simulation: Simulation): Run {
      simulation.reload()
      simulation.world.part(Feed).tell({ text: 'Reloaded with your edits.', color: 'gray' })
      yield* simulation.load()
    }
    return { run: reload(this.simulation), abandon: () => undefined }
  }

  #step(job: Job): void {
    try {
      const step = job.run.next()
      if (step.done) this.#current = undefined
      else this.#isPaused = step.value === 'paused'
    } catch (error) {
      this.stop()
      const cause = messageOf(error)
      this.simulation.world.say({ kind: 'error', message: `The simulator failed: ${cause}` })
    }
  }
}
