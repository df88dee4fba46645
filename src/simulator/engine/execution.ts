// Runs one command: each clause over all its contexts, and then the command once for each.
import { fail, FAILED, NOT_SIMULATED, notSimulated, OUTCOME_UNKNOWN } from '../outcome'
import type { Source } from '../world/source'
import type { World } from '../world/world'
import { PASSES_WITH_ZERO, type Modifier } from './args'
import { FAILURE, Frame, type Rest, type Result, type Returned } from './frame'
import type { Functions, Instruction, Runnable } from './functions'
import type { Ending, Program, Stage } from './program'

type Of<Union extends { type: string }, Type> = Extract<Union, { type: Type }>
type Call = readonly [runnable: Runnable, instructions: readonly Instruction[]]

export class Execution {
  /** What is left of the command limit. */
  budget = 0
  /** Why the last command that failed did. */
  failure = ''

  constructor(
    private readonly world: World,
    public functions: Functions,
  ) {}

  /** Runs as much of a command as needs no function. Gives the one that it calls, or the rest of its work. */
  start({ stages, ending }: Program, frame: Frame): Frame | Rest | undefined {
    if (stages.length === 0 && ending.type === 'action' && !frame.source.callback) {
      this.#act(ending, frame.source)
      return undefined
    }
    return this.#from(0, stages, ending, [frame.source], frame, false)
  }

  #from(
    first: number,
    stages: readonly Stage[],
    ending: Ending,
    given: readonly Source[],
    frame: Frame,
    wasReturning: boolean,
  ): Frame | Rest | undefined {
    let sources = given
    let isReturning = wasReturning
    for (let index = first; index < stages.length; index++) {
      const stage = stages[index]
      if (stage?.type === 'modify') sources = this.#modify(stage.modify, sources)
      else if (stage?.type === 'return') isReturning ||= sources.length > 0
      else if (stage) {
        const goOn = (passed: readonly Source[]): Frame | Rest | undefined =>
          this.#from(index + 1, stages, ending, passed, frame, isReturning)
        return this.#testFunction(stage, sources, goOn)
      }
    }
    if (ending.type !== 'call') {
      this.#end(ending, sources, frame, isReturning)
      return undefined
    }
    const [only] = sources
    if (!isReturning && !only) return undefined
    // The usual call has one context and nobody waiting for its result, so nothing is left to do after it.
    if (only && sources.length === 1 && !isReturning && !only.callback && !ending.target.isTag) {
      const call = this.#prepare(ending, only)?.[0]
      return call && this.#enter(call, only)
    }
    return this.#callEach(ending, sources, frame, isReturning)
  }

  #enter([runnable, instructions]: Call, source: Source): Frame {
    this.budget--
    runnable.calls++
    return new Frame(instructions, source)
  }

  *#callEach(
    ending: Of<Ending, 'call'>,
    sources: readonly Source[],
    frame: Frame,
    isReturning: boolean,
  ): Rest {
    // The game reads the arguments of every context before it runs the first call.
    const prepared = (isReturning ? sources.slice(0, 1) : sources).map(
      (source) => [source, this.#prepare(ending, source)] as const,
    )
    for (const [source, calls] of prepared) {
      const returned = calls ? yield* this.#call(calls, source, isReturning) : FAILURE
      if (returned === 'unknown' && (isReturning || source.callback)) this.#unknownResult()
      if (typeof returned !== 'object') continue
      source.callback?.(returned.isSuccess, returned.value)
      if (isReturning) frame.returned = returned
    }
    if (isReturning) frame.returned ??= FAILURE
  }

  #unknownResult(): never {
    return notSimulated('the result of a function whose return was not simulated')
  }

  /** Takes a failure, and lets anything else go on up. */
  #failed(thrown: unknown): void {
    if (thrown !== FAILED) throw thrown
    this.failure = FAILED.message
  }

  #modify(modify: Modifier, sources: readonly Source[]): readonly Source[] {
    this.budget--
    const next: Source[] = []
    for (const source of sources) {
      try {
        const given = modify(source)
        if ('position' in given) next.push(given)
        else for (const each of given) next.push(each)
      } catch (thrown) {
        this.#failed(thrown)
      }
      if (next.length >= this.world.limits.forks) {
        const message = `The command was dropped, because it reached the limit of ${this.world.limits.forks} contexts.`
        this.world.say({ kind: 'warning', message })
        return []
      }
    }
    return next
  }

  #end(
    ending: Exclude<Ending, { type: 'call' }>,
    sources: readonly Source[],
    frame: Frame,
    isReturning: boolean,
  ): void {
    for (const source of sources) {
      if (this.budget < 0 || (this.budget === 0 && ending.type === 'action')) {
        // Marks that something was left undone.
        this.budget = -1
        return
      }
      const result = ending.type === 'action' ? this.#act(ending, source) : resultOf(ending.value)
      if (result !== 'unknown') source.callback?.(result.isSuccess, result.value)
      // The frame's own callback is the console's, and no `store`.
      else if (source.callback !== frame.source.callback) notSimulated(OUTCOME_UNKNOWN.message)
      if (isReturning || ending.type === 'return') frame.returned = result
      if (isReturning) return
    }
    if (isReturning) frame.returned = FAILURE
  }

  #act({ run, isTest }: Of<Ending, 'action'>, source: Source): Result | 'unknown' {
    this.budget--
    try {
      const value = run(source)
      if (isTest && value === PASSES_WITH_ZERO) return resultOf(0)
      if (!isTest || value !== 0) return { isSuccess: true, value }
      this.failure = 'Test failed'
    } catch (thrown) {
      if (thrown === OUTCOME_UNKNOWN) return 'unknown'
      this.#failed(thrown)
    }
    return FAILURE
  }

  #prepare(
    { target, argumentsFor }: Omit<Of<Ending, 'call'>, 'type'>,
    source: Source,
    mayBeEmpty = false,
  ): Call[] | undefined {
    try {
      const runnables = this.functions.named(target)
      if (runnables.length === 0 && !mayBeEmpty) fail(`There are no functions in #${target.id}`)
      const values = argumentsFor?.(source)
      return runnables.map((runnable) => [runnable, this.functions.instantiate(runnable, values)])
    } catch (thrown) {
      this.#failed(thrown)
      // The game says nothing of this inside a function, and it is never what was meant.
      if (!this.world.isTyped)
        this.world.say({ kind: 'warning', message: `The call failed: ${this.failure}` })
      return undefined
    }
  }

  /** A tag gives the sum of what its members return, or with `stopsAtReturn`, the first return. */
  *#call(
    calls: readonly Call[],
    source: Source,
    stopsAtReturn: boolean,
  ): Generator<Frame, Returned, void> {
    const inner = source.callback ? { ...source, callback: undefined } : source
    let total: Returned
    for (const call of calls) {
      const frame = this.#enter(call, inner)
      yield frame
      const { returned } = frame
      if (returned === undefined) continue
      if (stopsAtReturn || calls.length === 1) return returned
      const isKnown = returned !== 'unknown' && total !== 'unknown'
      total = isKnown ? resultOf((valueOf(total) + returned.value) | 0) : 'unknown'
    }
    return total
  }

  *#testFunction(
    { target, isIf }: Of<Stage, 'ifFunction'>,
    sources: readonly Source[],
    goOn: (passed: readonly Source[]) => Frame | Rest | undefined,
  ): Rest {
    this.budget--
    const passed: Source[] = []
    for (const source of sources) {
      const calls = this.#prepare({ target }, source, true)
      if (!calls?.length) continue
      const returned = yield* this.#call(calls, source, true)
      if (returned === 'unknown') this.#unknownResult()
      if ((valueOf(returned) !== 0) === isIf) passed.push(source)
    }
    const rest = goOn(passed)
    if (rest instanceof Frame) yield rest
    else if (rest) yield* rest
  }

  /** A command that is not simulated has no outcome: nothing is stored, and neither branch of a test runs. */
  abandon(thrown: unknown, frame: Frame): void {
    if (thrown !== NOT_SIMULATED) throw thrown
    this.world.say({ kind: 'notSimulated', message: NOT_SIMULATED.message })
    frame.waiting = undefined
    if (frame.current?.program?.mayReturn) frame.returned = 'unknown'
  }
}

function resultOf(value: number | undefined): Result {
  return value === undefined ? FAILURE : { isSuccess: true, value }
}

function valueOf(returned: Returned): number {
  return typeof returned === 'object' ? returned.value : 0
}
