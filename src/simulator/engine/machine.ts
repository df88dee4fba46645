// The call stack. It is a list of our own, so that a run can go 65,536 calls deep, and pause anywhere.
import type { QueuedFunction, World } from '../world/world'
import { Execution } from './execution'
import { Frame, type Rest } from './frame'
import type { Functions, Instruction } from './functions'

/** A run yields `paused` before a line that the debugger stops at, and `busy` now and then so that it can be stopped. */
export type Run<Value = void> = Generator<'paused' | 'busy', Value, void>

const STEPS_BETWEEN_BREATHS = 4096

export class Machine {
  /** Innermost last. */
  readonly stack: Frame[] = []
  readonly execution: Execution
  /** Asked before each line of a function. */
  shouldPause: ((instruction: Instruction, depth: number) => boolean) | undefined

  constructor(
    private readonly world: World,
    functions: Functions,
  ) {
    this.execution = new Execution(world, functions)
  }

  /** One top-level run, with a command limit of its own. `spent` is 1 for the call of a function. */
  *run(root: Frame, spent: number): Run {
    const { stack, world, execution } = this
    execution.budget = world.limits.commands - spent
    stack.push(root)
    try {
      while (stack.length > 0) {
        const stop = this.#advance(false)
        if (!stop) continue
        yield stop
        if (stop === 'paused') this.#advance(true)
      }
    } finally {
      stack.length = 0
      world.location = undefined
      world.isTyped = false
    }
  }

  /** Undefined where the function cannot run without arguments, which the game passes over in silence. */
  frameOf({ id, source, after }: QueuedFunction): Frame | undefined {
    const runnable = this.execution.functions.get(id)
    if (!runnable || runnable.function.variables.length > 0) {
      const why = runnable
        ? 'it is a macro function, and gets no arguments here'
        : 'it is missing or did not load'
      this.world.say({ kind: 'warning', message: `${id} was skipped, because ${why}.` })
      after?.()
      return undefined
    }
    runnable.calls++
    const frame = new Frame(runnable.instructions, source)
    frame.after = after
    return frame
  }

  /** With `isResuming`, runs just the line that it paused before. */
  #advance(isResuming: boolean): 'paused' | 'busy' | undefined {
    const { stack, world, execution } = this
    for (let steps = 0; steps < STEPS_BETWEEN_BREATHS; steps++) {
      const frame = stack[stack.length - 1]
      if (!frame) return undefined
      const next = frame.returned === undefined ? frame.instructions[frame.index] : undefined
      if (execution.budget < 0 || (execution.budget === 0 && next && !frame.waiting))
        return this.#overrun()
      if (frame.waiting) this.#step(frame)
      else if (world.queued.length > 0 && frame.current && !isResuming) this.#callQueued(frame)
      else if (!next) stack.pop()?.after?.()
      else if (!isResuming && next.at && this.shouldPause?.(next, stack.length)) {
        frame.current = next
        return 'paused'
      } else {
        frame.index++
        frame.current = next
        next.profile.runs++
        this.#step(frame)
      }
      if (isResuming) return undefined
    }
    return 'busy'
  }

  /** Starts or goes on with the frame's current command. */
  #step(frame: Frame): void {
    const { world, execution } = this
    const { current } = frame
    if (!current) return
    const { budget } = execution
    const { scanned } = world
    world.location = current.at
    world.isTyped = current.at === undefined
    try {
      const program = current.program ?? execution.functions.programOf(current)
      const rest = frame.waiting ?? execution.start(program, frame)
      const called = rest instanceof Frame ? rest : rest?.next().value
      frame.waiting = called && !(rest instanceof Frame) ? rest : undefined
      if (called) this.stack.push(called)
    } catch (thrown) {
      execution.abandon(thrown, frame)
    }
    current.profile.commands += budget - Math.max(0, execution.budget)
    current.profile.scanned += world.scanned - scanned
  }

  /** Rewards that a command earned run after that whole command, and before the next line. */
  #callQueued(frame: Frame): void {
    const queued = this.world.queued.splice(0)
    const calls = function* (machine: Machine): Rest {
      for (const each of queued) {
        const called = machine.frameOf(each)
        if (!called) continue
        machine.execution.budget--
        yield called
      }
    }
    const waiting = calls(this)
    const first = waiting.next()
    if (first.done) return
    frame.waiting = waiting
    this.stack.push(first.value)
  }

  #overrun(): undefined {
    const { world, stack } = this
    const message = `Stopped at the limit of ${world.limits.commands.toLocaleString('en')} commands. The rest of this run is dropped, as in the game.`
    world.say({ kind: 'warning', message })
    world.queued.length = 0
    stack.length = 0
    return undefined
  }
}
