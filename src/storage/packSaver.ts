import type { Checklist } from '../pack/checklist'
import type { Pack } from '../pack/pack'
import { describeFailure, type PackRecord } from './database'
import { ConflictError, savePack, type PackDetails } from './savedPacks'

export type SaveStatus =
  | { readonly state: 'saved' | 'saving' | 'conflict' }
  | { readonly state: 'failed'; readonly cause: string }

/** Counted from the first unsaved edit, so that steady typing cannot put a save off. */
const SAVE_DELAY_MS = 300
const RETRY_DELAY_MS = 3000

/** Writes one pack's edits, one save at a time, and keeps what failed for the next try. */
export class PackSaver {
  status: SaveStatus = { state: 'saved' }
  #paths = new Set<string>()
  #isDirty = false
  #isRenamed = false
  /** As this saver last wrote it. */
  #checklist: Checklist | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #queue = Promise.resolve()

  constructor(
    readonly id: string,
    readonly pack: Pack,
    public details: PackDetails,
    /** What this tab last read or wrote; undefined until a new pack is first saved. */
    public record: PackRecord | undefined,
    private readonly onStatus: (status: SaveStatus) => void,
  ) {}

  get isSaved(): boolean {
    return this.status.state === 'saved'
  }

  /** With no paths, saves the record alone. */
  changed(paths: readonly string[] = []): void {
    for (const path of paths) this.#paths.add(path)
    this.#isDirty = true
    this.#flushIn(SAVE_DELAY_MS)
    if (this.isSaved) this.#report({ state: 'saving' })
  }

  setDetails(details: PackDetails): void {
    this.#isRenamed ||= details.name !== this.details.name
    this.details = details
    this.changed()
  }

  /** Never rejects: the outcome is in `status`. */
  flush(): Promise<void> {
    clearTimeout(this.#timer)
    this.#timer = undefined
    return (this.#queue = this.#queue.then(() => this.#save()))
  }

  /** Gives up what is unsaved, once any save under way has ended. */
  discard(): Promise<void> {
    return (this.#queue = this.#queue.then(() => void (this.#isDirty = false)))
  }

  async #save(): Promise<void> {
    if (!this.#isDirty || this.status.state === 'conflict') return
    const { id, pack, details, record } = this
    const isRenamed = this.#isRenamed
    let paths: string[] = []
    const takePaths = (): string[] => {
      paths = [...this.#paths]
      this.#paths.clear()
      return paths
    }
    const takeChecklist = (): Checklist | undefined =>
      this.#checklist === pack.checklist ? undefined : (this.#checklist = pack.checklist)
    this.#isDirty = this.#isRenamed = false
    try {
      this.record = await savePack({
        id,
        pack,
        details,
        isRenamed,
        revision: record?.revision,
        takeChecklist,
        takePaths,
      })
    } catch (error) {
      if (error instanceof ConflictError) return this.#report({ state: 'conflict' })
      for (const path of paths) this.#paths.add(path)
      this.#isDirty = true
      this.#isRenamed ||= isRenamed
      this.#checklist = undefined
      this.#flushIn(RETRY_DELAY_MS)
      return this.#report({ state: 'failed', cause: describeFailure(error) })
    }
    this.#report({ state: this.#isDirty ? 'saving' : 'saved' })
  }

  #flushIn(delay: number): void {
    this.#timer ??= setTimeout(() => void this.flush(), delay)
  }

  #report(status: SaveStatus): void {
    this.status = status
    this.onStatus(status)
  }
}
