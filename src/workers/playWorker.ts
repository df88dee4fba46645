// Holds a copy of one pack and a world that runs it. Between two slices of a run, it answers the page.
import { expose } from 'comlink'
import type { GameData } from '../game/gameData'
import type { GameVersion } from '../game/versions'
import { Pack } from '../pack/pack'
import { Session, type Snapshot } from '../simulator/session'
import { debugApi } from './debugApi'
import { fetchGameData } from './fetchGameData'
import { receiveFiles, receiveLibraries, type SentFiles, type SentLibrary } from './mirror'
import { playerApi } from './playerApi'

const SLICE_MS = 25
const TICK_MS = 50

export interface PlayUpdate extends SentFiles {
  readonly version: GameVersion
  readonly libraries: readonly SentLibrary[]
  /** A worker's own address is that of its script, which says nothing of where the site is. */
  readonly siteUrl: string
}

/** The client sends an update before anything else. */
let session: Session
let game: GameData | undefined
let timer: ReturnType<typeof setTimeout> | undefined
let nextTickAt = 0

function wake(delay = 0): void {
  clearTimeout(timer)
  timer = setTimeout(work, delay)
}

function work(): void {
  const now = performance.now()
  if (session.isRunning && !session.isBusy && !session.isPaused && now >= nextTickAt) {
    // A slow pack makes time pass slowly; it does not build up a debt of ticks.
    nextTickAt = Math.max(nextTickAt + TICK_MS, now)
    void session.run((simulation) => simulation.tick())
  }
  session.work(() => performance.now() > now + SLICE_MS)
  if (session.isBusy) wake()
  else if (session.isRunning && !session.isPaused) wake(nextTickAt - performance.now())
}

const api = {
  async update(update: PlayUpdate): Promise<void> {
    const receive = (pack: Pack): void => {
      receiveFiles(pack, update)
      receiveLibraries(pack, update.libraries)
    }
    const isFirst = !game
    if (game?.version !== update.version) game = await fetchGameData(update.version, update.siteUrl)
    if (!isFirst) return session.edit(receive, game)
    const pack = new Pack([])
    receive(pack)
    session = new Session(pack, game)
    session.onWork = wake
    wake()
  },

  ...debugApi(() => session),
  ...playerApi(() => session),
  snapshot: (): Snapshot => session.snapshot(),
  resume: (): void => session.resume(),
  stop: (): void => session.stop(),
  reset: (seed: number): void => session.reset(seed),

  setRunning(isRunning: boolean): void {
    session.isRunning = isRunning
    nextTickAt = performance.now()
    wake()
  },

  tick: (count: number): Promise<void> =>
    session.run(function* (simulation) {
      for (let done = 0; done < count; done++) {
        yield* simulation.tick()
        yield 'busy'
      }
    }),
}

export type PlayApi = typeof api

expose(api)
