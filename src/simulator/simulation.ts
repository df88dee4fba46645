import type { GameData } from '../game/gameData'
import type { ResourceId } from '../game/resourceId'
import type { CommandNode } from '../game/commandTree'
import type { Pack } from '../pack/pack'
import { listenForTriggers } from './advancements/listeners'
import { FAILURE, Frame, type Result } from './engine/frame'
import { emptyProfile, Functions } from './engine/functions'
import { Machine, type Run } from './engine/machine'
import type { Language } from './engine/program'
import { LANGUAGE } from './language'
import { FAILED, NOT_SIMULATED } from './outcome'
import { resolveDisplayText } from './text/displayText'
import { listenForDrops } from './world/drops'
import { LoadedData } from './world/loadedData'
import { Schedules } from './world/schedules'
import type { Callback, Source } from './world/source'
import { seatEveryRider } from './world/seats'
import { tickEntities } from './world/ticking'
import { World } from './world/world'

export interface CommandOutcome {
  /** The last context's. Undefined where none ran, a function did not return, or it was not simulated. */
  readonly result: Result | undefined
  /** Why it failed, where it did. */
  readonly failure: string | undefined
  /** It does not parse, so nothing ran. */
  readonly isRefused?: boolean
}

/** For commands that the game lacks, as in tests. */
export interface Dialect {
  readonly root: CommandNode
  readonly language: Language
}

const MOST_REWARD_ROUNDS = 64

/** A world that runs a pack. Everything that can run a function is a `Run`: drive it, or `finish` it. */
export class Simulation {
  readonly world: World
  readonly machine: Machine
  #needsLoad = true

  constructor(pack: Pack, game: GameData, seed = 0) {
    this.world = new World(this.#load(pack, game), seed)
    this.machine = new Machine(this.world, new Functions(this.world, LANGUAGE))
    listenForTriggers(this.world)
    listenForDrops(this.world)
    this.world.on('displayLoaded', (entity) => resolveDisplayText(this.world, entity))
  }

  #load(pack: Pack, game: GameData): LoadedData {
    return new LoadedData(pack, game, (message, at) =>
      this.world.log.add({ kind: 'warning', message }, this.world.gameTime, at),
    )
  }

  /** As `/reload`: the world stays, and `#load` runs before the next tick. Not during a run. */
  reload(): void {
    this.world.data = this.#load(this.world.data.pack, this.world.game)
    this.machine.execution.functions = new Functions(this.world, LANGUAGE)
    this.#needsLoad = true
    this.world.isReloadDue = false
    this.world.emit('reloaded')
  }

  /** Runs `#load` if it is due, without the rest of a tick. */
  *load(): Run {
    if (this.world.isReloadDue) this.reload()
    if (!this.#needsLoad) return
    this.#needsLoad = false
    yield* this.#runTag('minecraft:load')
  }

  *tick(): Run {
    const { world } = this
    yield* this.load()
    yield* this.#runTag('minecraft:tick')
    world.gameTime++
    const schedules = world.part(Schedules)
    for (
      let due = schedules.takeDue(world.gameTime);
      due;
      due = schedules.takeDue(world.gameTime)
    ) {
      yield* due.target.isTag ? this.#runTag(due.target.id) : this.#runFunction(due.target.id)
    }
    yield* this.act(() => tickEntities(world))
    seatEveryRider(world.entities.values())
    yield* this.act(() => world.emit('tick'))
  }

  /** Does something to the world from outside any command, and then runs the rewards that it earned. */
  *act(action: () => void): Run {
    const { world, machine } = this
    try {
      action()
    } catch (thrown) {
      if (thrown === FAILED) world.say({ kind: 'error', message: FAILED.message })
      else if (thrown === NOT_SIMULATED)
        world.say({ kind: 'notSimulated', message: NOT_SIMULATED.message })
      else throw thrown
    }
    // What follows a reward can earn more. The rest of an endless chain waits for the next run.
    for (let round = 0; world.queued.length > 0 && round < MOST_REWARD_ROUNDS; round++) {
      for (const queued of world.queued.splice(0)) {
        const frame = machine.frameOf(queued)
        if (frame) yield* machine.run(frame, 1)
      }
    }
  }

  /** As typed by an operator, with or without its slash. A failure is given back, and not logged. */
  *command(
    typed: string,
    source: Source = this.world.source,
    dialect?: Dialect,
  ): Run<CommandOutcome> {
    const { execution } = this.machine
    const text = typed.trim().replace(/^\//, '')
    let program
    try {
      program = execution.functions.compileText(
        text,
        { asOperator: true, root: dialect?.root },
        dialect?.language,
      )
    } catch (thrown) {
      if (thrown !== FAILED) throw thrown
      return { result: FAILURE, failure: FAILED.message, isRefused: true }
    }
    let outcome: CommandOutcome = { result: undefined, failure: undefined }
    const callback: Callback = (isSuccess, value) => {
      outcome = {
        result: { isSuccess, value },
        failure: isSuccess ? undefined : execution.failure || 'Failed',
      }
    }
    execution.failure = ''
    const instruction = { at: undefined, text, profile: emptyProfile(), program }
    yield* this.machine.run(new Frame([instruction], { ...source, callback }), 0)
    return outcome
  }

  *#runTag(id: ResourceId): Run {
    for (const member of this.world.data.tag('function', id) ?? []) yield* this.#runFunction(member)
  }

  *#runFunction(id: ResourceId): Run {
    const frame = this.machine.frameOf({ id, source: this.world.source })
    if (frame) yield* this.machine.run(frame, 1)
  }
}

/** Drives a run to its end, through any pause. */
export function finish<Value>(run: Run<Value>): Value {
  for (;;) {
    const step = run.next()
    if (step.done) return step.value
  }
}
