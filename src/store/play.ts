// The world in which the open pack is played. It lasts until the pack is closed, whichever screen is shown.
import { useEffect, useEffectEvent, useState } from 'react'
import { create } from 'zustand'
import { messageOf } from '../pack/errorMessage'
import type { Snapshot } from '../simulator/session'
import { PlayClient, type PlayCall } from '../workers/playClient'
import { notify, notifyError } from './notices'
import { onFilesChanged, openPack, usePackStore } from './openPack'
import { useRoute } from './route'

const REFRESH_MS = 50
/** So that typing does not reload a running world at each key press. */
const RELOAD_DELAY_MS = 600
const STOP_PATIENCE_MS = 2000
/** A second crash this soon is likely the pack's doing, and would repeat for ever. */
const CRASH_WINDOW_MS = 10_000

interface PlayState {
  /** Undefined until the world has started. */
  readonly snapshot: Snapshot | undefined
  /** Why there is no world, where starting it failed. */
  readonly failure: string | undefined
}

export const usePlay = create<PlayState>(() => ({ snapshot: undefined, failure: undefined }))

let client: PlayClient | undefined
let wasLeftRunning = false
let crashedAt = -Infinity
let refreshTimer: ReturnType<typeof setTimeout> | undefined
let reloadTimer: ReturnType<typeof setTimeout> | undefined

function endSession(failure?: string): void {
  client?.end()
  client = undefined
  wasLeftRunning = false
  usePlay.setState({ snapshot: undefined, failure })
}

function startSession(): PlayClient {
  usePlay.setState({ failure: undefined })
  const started: PlayClient = new PlayClient(openPack().pack, () => {
    if (started === client) recover()
  })
  return started
}

/** The world went with its worker, so a new one starts from the same seed. */
function recover(): void {
  const { snapshot } = usePlay.getState()
  if (!snapshot) return endSession('The simulator did not run.')
  if (Date.now() - crashedAt < CRASH_WINDOW_MS) return endSession('The simulator keeps crashing.')
  crashedAt = Date.now()
  endSession()
  notify({ tone: 'info', message: 'The simulator crashed, so the world was reset.' })
  void withSession(async (api) => {
    await api.reset(snapshot.seed)
    await api.setRunning(snapshot.isRunning)
  })
}

async function refresh(asked: PlayClient): Promise<void> {
  const snapshot = await asked.call((api) => api.snapshot())
  if (!snapshot || asked !== client) return
  usePlay.setState({ snapshot })
  clearTimeout(refreshTimer)
  if (snapshot.isBusy || (snapshot.isRunning && !snapshot.isPaused))
    refreshTimer = setTimeout(() => void refresh(asked), REFRESH_MS)
}

/**
 * Calls the worker, once it has started and has the latest edits. The snapshot follows along until
 * all runs have ended or paused. Never rejects: undefined means that there was no answer.
 */
export async function withSession<Answer>(call: PlayCall<Answer>): Promise<Answer | undefined> {
  const asked = (client ??= startSession())
  try {
    await asked.sync()
  } catch (error) {
    if (asked === client) endSession(messageOf(error))
    return undefined
  }
  const [answer] = await Promise.all([asked.call(call).catch(notifyError), refresh(asked)])
  await refresh(asked)
  return answer ?? undefined
}

/** Starts the world if need be, and reloads it if the pack has changed. */
export function syncSession(): void {
  void withSession(() => Promise.resolve())
}

/** Time passes while the Play screen is shown, unless it was paused. Gives what to call on leaving. */
export function watchSession(): () => void {
  const shouldRun = !client || wasLeftRunning
  void withSession(async (api) => (shouldRun ? api.setRunning(true) : undefined))
  return () => {
    const { snapshot } = usePlay.getState()
    // At a breakpoint the debugger takes over, and "Continue" should let time go on.
    wasLeftRunning = snapshot ? snapshot.isRunning && !snapshot.isPaused : shouldRun
    // Or each half-typed line would run twenty times a second.
    if (client && wasLeftRunning) void withSession((api) => api.setRunning(false))
  }
}

/** A worker that is stuck inside one command cannot hear us, and is replaced. */
export async function stopSession(): Promise<void> {
  const asked = client
  if (!asked) return
  const { seed = 0 } = usePlay.getState().snapshot ?? {}
  const timer = setTimeout(() => {
    if (asked !== client) return
    endSession()
    notify({ tone: 'info', message: 'One command would not stop, so the world was reset.' })
    void withSession((api) => api.reset(seed))
  }, STOP_PATIENCE_MS)
  await asked.call((api) => api.stop()).finally(() => clearTimeout(timer))
  await refresh(asked)
}

/**
 * Asks again whenever the world changes, or with `changesOf`, whenever that count does. One question
 * is out at a time. `ask` must keep its identity.
 */
export function usePlayAnswer<Answer>(
  ask: PlayCall<Answer>,
  changesOf = (snapshot: Snapshot): number => snapshot.revision,
): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>()
  const stateOf = useEffectEvent((snapshot: Snapshot) =>
    [snapshot.worldId, snapshot.me, snapshot.reloads, changesOf(snapshot)].join(),
  )
  useEffect(() => {
    let isWanted = true
    let isAsking = false
    let answered: string | undefined
    const update = async (): Promise<void> => {
      const { snapshot } = usePlay.getState()
      const state = snapshot && stateOf(snapshot)
      if (!state) answered = undefined
      if (!isWanted || isAsking || state === answered) return
      isAsking = true
      const next = await client?.call(ask).catch(notifyError)
      if (isWanted) setAnswer(next ?? undefined)
      answered = state
      isAsking = false
      void update()
    }
    void update()
    const unsubscribe = usePlay.subscribe(() => void update())
    return () => {
      isWanted = false
      unsubscribe()
    }
  }, [ask])
  return answer
}

onFilesChanged((paths, { pack }) => {
  if (client?.pack === pack) client.changed(paths)
})

usePackStore.subscribe(({ open }) => {
  clearTimeout(reloadTimer)
  if (client && client.pack !== open?.pack) return endSession()
  // A world that nobody watches reloads when it is next used.
  const isWatched = useRoute.getState().screen === 'play' || usePlay.getState().snapshot?.isRunning
  if (isWatched && client && !client.isInStep)
    reloadTimer = setTimeout(syncSession, RELOAD_DELAY_MS)
})
