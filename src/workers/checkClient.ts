import { transfer, wrap, type Remote } from 'comlink'
import type { GameVersion } from '../game/versions'
import { messageOf } from '../pack/errorMessage'
import type { Library, Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import type { Problem } from '../syntax/problem'
import { afterPaint } from './afterPaint'
import { toBundles } from './bundle'
import type { CheckApi } from './checkWorker'
import { buffersOf, librariesToSend } from './mirror'

const FILES_PER_MESSAGE = 1000
/** An edit of more files than this is not one that the user is watching. */
const MOST_URGENT = 50
const MOST_RESTARTS = 2
/** A worker that runs out of memory says nothing, so silence counts as a crash. */
const PATIENCE_MS = 60_000

export type Question<Answer> = (api: Remote<CheckApi>) => Promise<Answer>

export interface CheckedFile {
  /** The content that the ranges refer to. Undefined where the file is missing. */
  readonly file: PackFile | undefined
  readonly problems: readonly Problem[]
}

export interface CheckState {
  /** By path, for files that have problems. Replaced whenever any of them changes. */
  readonly files: ReadonlyMap<string, CheckedFile>
  /** How many files are still to be checked. */
  readonly waiting: number
  /** Why the check has stopped, if it has. */
  readonly failure: string | undefined
}

/** Mirrors a pack into a worker. One message is out at a time, so a burst of edits is sent as one. */
export class CheckClient {
  #files: ReadonlyMap<string, CheckedFile> = new Map()
  #worker: Worker | undefined
  #api: Remote<CheckApi> | undefined
  /** What the worker has. */
  readonly #sent = new Map<string, PackFile>()
  #sentVersion: GameVersion | undefined
  #sentLibraries: readonly Library[] | undefined
  #unsent = new Set<string>()
  #running: Promise<void> | undefined
  /** The worker that is fetching what the fixes of conversion need. */
  #loadingFixes: Remote<CheckApi> | undefined
  #isStopped = false
  hasStarted = false

  constructor(
    private readonly pack: Pack,
    private readonly onState: (state: CheckState) => void,
  ) {}

  /** Checks these paths again, and the version. Resolves once all is checked, and never rejects. */
  check(paths: readonly string[] = []): Promise<void> {
    this.hasStarted = true
    for (const path of paths) this.#unsent.add(path)
    const isIdle = this.#api && this.#isInStep()
    if (!isIdle) this.#running ??= this.#run()
    return this.#running ?? Promise.resolve()
  }

  /** Asks the index as it stands. Undefined where the worker is not running. */
  async ask<Answer>(question: Question<Answer>): Promise<Answer | undefined> {
    return this.#api && this.#answer(question(this.#api)).catch(() => undefined)
  }

  stop(): void {
    this.#isStopped = true
    this.#endWorker()
  }

  /** The worker gets its files piecemeal, so it must not guess a version from them. */
  get #version(): GameVersion | undefined {
    const { chosenVersion, meta, version } = this.pack
    return meta.formats ? chosenVersion : version
  }

  #isInStep(): boolean {
    return (
      this.#unsent.size === 0 &&
      this.#sentVersion === this.#version &&
      this.#sentLibraries === this.pack.libraries
    )
  }

  #endWorker(): void {
    this.#worker?.terminate()
    // Settles the call that is out.
    this.#worker?.dispatchEvent(new Event('error'))
    this.#worker = this.#api = undefined
  }

  async #run(): Promise<void> {
    // Lets the edit that caused this be drawn first. A worker that has yet to start does not wait.
    await (this.#api && afterPaint())
    for (let crashes = 0; !this.#isStopped;) {
      try {
        if (!(await this.#step()) && this.#isInStep()) break
      } catch (error) {
        this.#endWorker()
        if (this.#isStopped || ++crashes <= MOST_RESTARTS) continue
        const failure = messageOf(error)
        this.onState({ files: this.#files, waiting: 0, failure })
        break
      }
    }
    this.#running = undefined
  }

  /** Gives whether the worker has more to do. */
  async #step(): Promise<boolean> {
    const api = this.#api ?? (await this.#start())
    for (let hasMore = !this.#isInStep(); hasMore;) hasMore = await this.#send(api)
    const { changes, waiting, awaitsFixes } = await this.#answer(api.work())
    if (awaitsFixes && this.#loadingFixes !== api) void this.#collectFixes(api)
    if (changes.size > 0) {
      const files = new Map(this.#files)
      for (const [path, problems] of changes) {
        if (problems.length === 0) files.delete(path)
        else files.set(path, { file: this.#sent.get(path), problems })
      }
      this.#files = files
    }
    this.onState({ files: this.#files, waiting: waiting + this.#unsent.size, failure: undefined })
    return waiting > 0
  }

  /** Apart from the run, so that neither problems nor a download wait for the network. */
  async #collectFixes(api: Remote<CheckApi>): Promise<void> {
    this.#loadingFixes = api
    await api.loadFixes()
    await this.#running
    this.#loadingFixes = undefined
    if (this.#api === api) this.#running ??= this.#run()
  }

  async #start(): Promise<Remote<CheckApi>> {
    this.#worker = new Worker(new URL('./checkWorker.ts', import.meta.url), { type: 'module' })
    // With no call out, nothing else would hear of a crash, and the next check would wait in vain.
    this.#worker.addEventListener('error', ({ isTrusted }) => {
      if (isTrusted && !this.#running) this.#endWorker()
    })
    const api = (this.#api = wrap<CheckApi>(this.#worker))
    this.#sent.clear()
    this.#sentVersion = this.#sentLibraries = undefined
    this.#unsent = new Set(this.pack.files.keys())
    this.#files = new Map()
    this.onState({ files: this.#files, waiting: this.#unsent.size + 1, failure: undefined })
    await this.#answer(api.setSite(document.baseURI))
    return api
  }

  /** Gives whether it had to leave files for another message. */
  async #send(api: Remote<CheckApi>): Promise<boolean> {
    if (this.#sentLibraries !== this.pack.libraries) await this.#sendLibraries(api)
    const isUrgent = this.#unsent.size <= MOST_URGENT
    const written = new Map<string, PackFile>()
    const deleted: string[] = []
    for (const path of this.#unsent) {
      if (written.size + deleted.length === FILES_PER_MESSAGE) break
      this.#unsent.delete(path)
      const file = this.pack.files.get(path)
      if (file) {
        written.set(path, file)
        this.#sent.set(path, file)
      } else if (this.#sent.delete(path)) deleted.push(path)
    }
    const bundles = [...toBundles(written, (file) => file.bytes)]
    const version = (this.#sentVersion = this.#version)
    const buffers = bundles.map(({ buffer }) => buffer)
    const hasMore = this.#unsent.size > 0
    await this.#answer(api.update(transfer({ bundles, deleted, version, isUrgent }, buffers)))
    return hasMore
  }

  async #sendLibraries(api: Remote<CheckApi>): Promise<void> {
    const sent = librariesToSend(this.pack, this.#sentLibraries)
    this.#sentLibraries = this.pack.libraries
    await this.#answer(api.setLibraries(transfer(sent, buffersOf(sent))))
  }

  async #answer<Value>(call: Promise<Value>): Promise<Value> {
    const settled = new AbortController()
    let timer: ReturnType<typeof setTimeout> | undefined
    const crashed = new Promise<never>((_, reject) => {
      const fail = (): void => reject(new Error('The checker did not run.'))
      this.#worker?.addEventListener('error', fail, { signal: settled.signal })
      timer = setTimeout(fail, PATIENCE_MS)
    })
    try {
      return await Promise.race([call, crashed])
    } finally {
      settled.abort()
      clearTimeout(timer)
    }
  }
}
