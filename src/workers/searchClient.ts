import { transfer, wrap, type Remote } from 'comlink'
import type { FileMatches, SearchQuery } from '../analysis/search'
import type { PackFile } from '../pack/packFile'
import { toBundles } from './bundle'
import type { SearchApi } from './searchWorker'

export const MOST_MATCHES = 100_000
const FILES_PER_MESSAGE = 1000
const PATIENCE_MS = 4000
/** How long an unwanted search may go on before its worker is ended, files and all. */
const GRACE_MS = 300

export interface SearchResult {
  /** By path. */
  readonly files: readonly FileMatches[]
  readonly count: number
  /** There are more matches than these. */
  readonly isCutShort: boolean
}

/** Mirrors files into a worker. Asking the same again costs only the files that have changed. */
export class SearchClient {
  #worker: Worker | undefined
  #api: Remote<SearchApi> | undefined
  readonly #sent = new Map<string, PackFile>()
  readonly #known = new Map<string, FileMatches>()
  #knownQuery = ''
  #last: Promise<unknown> = Promise.resolve()

  /** Rejects with the signal's reason, or with an error for the user. */
  search(
    files: readonly (readonly [string, PackFile])[],
    query: SearchQuery,
    signal: AbortSignal,
  ): Promise<SearchResult> {
    const result = this.#last.then(() => this.#run(files, query, signal))
    this.#last = result.catch(() => undefined)
    return result
  }

  stop(): void {
    this.#worker?.terminate()
    this.#worker = this.#api = undefined
    this.#sent.clear()
  }

  async #run(
    files: readonly (readonly [string, PackFile])[],
    query: SearchQuery,
    signal: AbortSignal,
  ): Promise<SearchResult> {
    if (this.#knownQuery !== JSON.stringify(query)) this.#known.clear()
    this.#knownQuery = JSON.stringify(query)
    const found: FileMatches[] = []
    let count = 0
    for (let at = 0; at < files.length && count <= MOST_MATCHES; at += FILES_PER_MESSAGE) {
      signal.throwIfAborted()
      const batch = files.slice(at, at + FILES_PER_MESSAGE)
      const fresh = batch.filter(([path, file]) => this.#known.get(path)?.file !== file)
      if (fresh.length > 0) await this.#learn(fresh, query, signal)
      for (const [path, file] of batch) {
        const known = this.#known.get(path)
        if (known?.file !== file || known.matches.length === 0) continue
        found.push(known)
        count += known.matches.length
      }
    }
    const isCutShort = count > MOST_MATCHES
    // The last file's list may be partial, and must not be taken for whole next time.
    if (isCutShort) this.#known.clear()
    return { files: found.toSorted((a, b) => (a.path < b.path ? -1 : 1)), count, isCutShort }
  }

  async #learn(
    files: readonly (readonly [string, PackFile])[],
    query: SearchQuery,
    signal: AbortSignal,
  ): Promise<void> {
    this.#worker ??= new Worker(new URL('./searchWorker.ts', import.meta.url), { type: 'module' })
    const api = (this.#api ??= wrap<SearchApi>(this.#worker))
    const unsent = new Map(files.filter(([path, file]) => this.#sent.get(path) !== file))
    const bundles = [...toBundles(unsent, (file) => file.bytes)]
    const buffers = bundles.map(({ buffer }) => buffer)
    await this.#answer(api.add(transfer(bundles, buffers)), signal)
    for (const [path, file] of unsent) this.#sent.set(path, file)
    const paths = files.map(([path]) => path)
    const lists = await this.#answer(
      api.search(query, paths, MOST_MATCHES + 1),
      signal,
      PATIENCE_MS,
    )
    for (const [at, [path, file]] of files.entries()) {
      const matches = lists[at]
      if (matches) this.#known.set(path, { path, file, matches })
    }
  }

  async #answer<Value>(
    call: Promise<Value>,
    signal: AbortSignal,
    patience?: number,
  ): Promise<Value> {
    const settled = new AbortController()
    const timers: ReturnType<typeof setTimeout>[] = []
    const ended = new Promise<never>((_, reject) => {
      const end = (message: string, delay = 0): void => {
        const run = (): void => {
          this.stop()
          reject(new Error(message))
        }
        timers.push(setTimeout(run, delay))
      }
      const options = { signal: settled.signal }
      const slow =
        'This pattern takes too long, so the search was stopped. A repeat inside a repeat, as in (a+)+, is the usual cause.'
      const broken = 'The search did not run. Check your connection and try again.'
      if (patience) end(slow, patience)
      if (signal.aborted) end('Cancelled', GRACE_MS)
      signal.addEventListener('abort', () => end('Cancelled', GRACE_MS), options)
      this.#worker?.addEventListener('error', () => end(broken), options)
    })
    try {
      return await Promise.race([call, ended])
    } finally {
      settled.abort()
      for (const timer of timers) clearTimeout(timer)
    }
  }
}
