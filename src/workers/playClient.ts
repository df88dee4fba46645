import { transfer, wrap, type Remote } from 'comlink'
import type { GameVersion } from '../game/versions'
import type { Library, Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { toBundles } from './bundle'
import { buffersOf, librariesToSend } from './mirror'
import type { PlayApi } from './playWorker'

export type PlayCall<Answer> = (api: Remote<PlayApi>) => Promise<Answer>

/** One worker, which mirrors a pack and holds a world. Once it has ended, so has its world. */
export class PlayClient {
  readonly #worker = new Worker(new URL('./playWorker.ts', import.meta.url), { type: 'module' })
  readonly #api = wrap<PlayApi>(this.#worker)
  /** How to settle each call that is out, should the worker end first. */
  readonly #out = new Set<(answer: undefined) => void>()
  readonly #unsent: Set<string>
  #sentVersion: GameVersion | undefined
  #sentLibraries: readonly Library[] | undefined
  #sending: Promise<void> = Promise.resolve()
  #hasEnded = false

  constructor(
    readonly pack: Pack,
    onCrash: () => void,
  ) {
    this.#unsent = new Set(pack.files.keys())
    this.#worker.addEventListener('error', onCrash)
  }

  get isInStep(): boolean {
    const { version, libraries } = this.pack
    return (
      this.#unsent.size === 0 && this.#sentVersion === version && this.#sentLibraries === libraries
    )
  }

  changed(paths: readonly string[]): void {
    for (const path of paths) this.#unsent.add(path)
  }

  /** Sends the edits made since the last time, as one reload. */
  sync(): Promise<void> {
    return (this.#sending = this.#sending.then(() => (this.isInStep ? undefined : this.#send())))
  }

  /** Undefined where the worker ends before it answers. */
  async call<Answer>(call: PlayCall<Answer>): Promise<Answer | undefined> {
    await this.#sending
    return this.#answer(call)
  }

  end(): void {
    this.#hasEnded = true
    this.#worker.terminate()
    for (const settle of this.#out) settle(undefined)
  }

  #answer<Answer>(call: PlayCall<Answer>): Promise<Answer | undefined> {
    return new Promise((resolve, reject) => {
      if (this.#hasEnded) return resolve(undefined)
      this.#out.add(resolve)
      void call(this.#api)
        .then(resolve, reject)
        .finally(() => this.#out.delete(resolve))
    })
  }

  #send(): Promise<void> {
    const { pack } = this
    const written = new Map<string, PackFile>()
    const deleted: string[] = []
    for (const path of this.#unsent) {
      const file = pack.files.get(path)
      if (file) written.set(path, file)
      else deleted.push(path)
    }
    const update = {
      bundles: [...toBundles(written, (file) => file.bytes)],
      deleted,
      version: pack.version,
      libraries: librariesToSend(pack, this.#sentLibraries),
      siteUrl: document.baseURI,
    }
    this.#unsent.clear()
    this.#sentVersion = pack.version
    this.#sentLibraries = pack.libraries
    return this.#answer((api) =>
      api.update(transfer(update, buffersOf([update, ...update.libraries]))),
    )
  }
}
