// Running one function from the editor, and the debugger's breakpoints and pause.
import { create } from 'zustand'
import type { Breakpoints, StepKind } from '../simulator/debugger'
import type { CommandOutcome } from '../simulator/simulation'
import type { DebugView } from '../workers/debugApi'
import { usePackStore } from './openPack'
import { usePlay, withSession } from './play'

interface DebugState extends DebugView {
  readonly breakpoints: Breakpoints
  /** Undefined while the panel under the editor is closed. `outcome` comes when the run ends. */
  readonly run:
    | { readonly command: string; readonly outcome?: CommandOutcome | 'stopped' }
    | undefined
  /** Which call of the paused stack is looked at, from the innermost. */
  readonly focused: number
}

const EMPTY: DebugState = {
  breakpoints: new Map(),
  run: undefined,
  pause: undefined,
  output: [],
  focused: 0,
}

export const useDebug = create<DebugState>(() => EMPTY)

export function setBreakpoints(path: string, lines: readonly number[]): void {
  const breakpoints = new Map(useDebug.getState().breakpoints)
  if (String(breakpoints.get(path) ?? []) === String(lines)) return
  if (lines.length > 0) breakpoints.set(path, lines)
  else breakpoints.delete(path)
  useDebug.setState({ breakpoints })
  if (usePlay.getState().snapshot) sendBreakpoints()
}

function sendBreakpoints(): void {
  void withSession((api) => api.setBreakpoints(useDebug.getState().breakpoints))
}

/** As the chosen player of the Play screen, in its world. */
export async function runFunction(command: string, stopsAtFirstLine = false): Promise<void> {
  const run = { command }
  const { breakpoints, pause } = useDebug.getState()
  useDebug.setState({ run, output: [] })
  if (pause) await withSession((api) => api.stop())
  const outcome = await withSession((api) =>
    api.runFunction({ command, breakpoints, stopsAtFirstLine }),
  )
  await look()
  if (useDebug.getState().run === run)
    useDebug.setState({ run: { command, outcome: outcome ?? 'stopped' } })
}

export function step(kind: StepKind): void {
  void withSession((api) => api.step(kind))
}

async function look(): Promise<void> {
  const view = await withSession((api) => api.debugView())
  if (view) useDebug.setState({ ...view, focused: 0 })
}

usePlay.subscribe(({ snapshot }, { snapshot: before }) => {
  if (snapshot && !before && useDebug.getState().breakpoints.size > 0) sendBreakpoints()
  if (snapshot?.isPaused) {
    if (!before?.isPaused || before.revision !== snapshot.revision) void look()
  } else if (useDebug.getState().pause) useDebug.setState({ pause: undefined })
})

usePackStore.subscribe(({ open }, before) => {
  if (open?.pack !== before.open?.pack) useDebug.setState(EMPTY, true)
})
