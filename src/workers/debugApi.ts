// The play worker's calls for running one function, the debugger, the profile and the tests.
import {
  Debugger,
  pauseOf,
  type Breakpoints,
  type Pause,
  type StepKind,
} from '../simulator/debugger'
import { clearProfile, profileOf, type ProfiledFunction } from '../simulator/profile'
import type { Session } from '../simulator/session'
import type { CommandOutcome } from '../simulator/simulation'
import { runTests, type TestResult } from '../simulator/tests/runTests'
import type { LogEntry } from '../simulator/world/log'

export interface DebugView {
  readonly pause: Pause | undefined
  /** What was said since the last `runFunction` began. */
  readonly output: readonly LogEntry[]
}

export interface FunctionRun {
  readonly command: string
  readonly breakpoints: Breakpoints
  readonly stopsAtFirstLine: boolean
}

export interface DebugApi {
  setBreakpoints(breakpoints: Breakpoints): void
  runFunction(run: FunctionRun): Promise<CommandOutcome | undefined>
  step(kind: StepKind): void
  debugView(): DebugView
  /** The costliest functions, by each figure. */
  profile(): ProfiledFunction[]
  clearProfile(): Promise<void>
  runTests(filter?: string): Promise<void>
  /** As far as they have come. */
  testResults(): TestResult[]
}

const MOST_OUTPUT = 200
const MOST_PROFILED = 100
const FIGURES = ['runs', 'commands', 'expansions', 'cacheMisses', 'scanned'] as const

export function debugApi(getSession: () => Session): DebugApi {
  const debug = new Debugger()
  const attach = ({ machine }: Session['simulation']): void => debug.step('continue', machine)
  const results = new Map<string, TestResult>()
  let outputFrom = 0
  const setBreakpoints = (breakpoints: Breakpoints): void => {
    getSession().onNewWorld.add(attach)
    debug.setBreakpoints(breakpoints, getSession().simulation.machine)
  }
  return {
    setBreakpoints,
    runFunction({ command, breakpoints, stopsAtFirstLine }) {
      const session = getSession()
      return session.run(function* (simulation) {
        setBreakpoints(breakpoints)
        outputFrom = (simulation.world.log.entries.at(-1)?.index ?? -1) + 1
        simulation.world.log.forgetRepeats()
        debug.step(stopsAtFirstLine ? 'into' : 'continue', simulation.machine)
        return yield* simulation.command(command, session.source)
      })
    },
    step(kind) {
      debug.step(kind, getSession().simulation.machine)
      getSession().resume()
    },
    debugView() {
      const { isPaused, simulation } = getSession()
      const { machine, world } = simulation
      const output = world.log.entries
        .slice(-MOST_OUTPUT)
        .filter(({ index }) => index >= outputFrom)
      return { pause: isPaused ? pauseOf(machine, world) : undefined, output }
    },
    profile() {
      const all = profileOf(getSession().simulation.machine.execution.functions)
      const top = FIGURES.flatMap((figure) =>
        all.toSorted((a, b) => b[figure] - a[figure]).slice(0, MOST_PROFILED),
      )
      return [...new Set(top)]
    },
    async clearProfile() {
      await getSession().run((simulation) =>
        simulation.act(() => clearProfile(simulation.machine.execution.functions)),
      )
    },
    async runTests(filter) {
      const session = getSession()
      if (filter === undefined) results.clear()
      await session.run(function* ({ world }) {
        for (const step of runTests(session.pack, world.game, { filter, seed: world.seed })) {
          if (step !== 'busy') results.set(step.id, step)
          yield 'busy'
        }
      })
    },
    testResults: () => [...results.values()],
  }
}
