import { PackFile } from '../pack/packFile'

/** The pack's own folder in a world. */
export interface Folder {
  read(path: string): Promise<Uint8Array | undefined>
  write(path: string, bytes: Uint8Array): Promise<void>
  remove(path: string): Promise<void>
}

/** What is known of one path there, as hashes. */
export interface FileRecord {
  /** The content that may be replaced unasked: what we wrote, or what the user gave up. */
  readonly written?: string
  /** Our content when the user chose to keep theirs. The choice holds until ours changes. */
  readonly keptOver?: string
}

export interface Conflict {
  readonly path: string
  readonly theirs: PackFile
  readonly ours: PackFile | undefined
  readonly wasThereBefore: boolean
}

const AT_ONCE = 16
const hashes = new WeakMap<PackFile, string>()

async function hashOf(file: PackFile | undefined): Promise<string | undefined> {
  if (!file) return undefined
  let hash = hashes.get(file)
  if (hash === undefined) {
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', file.bytes.slice()))
    hashes.set(file, (hash = btoa(String.fromCharCode(...digest))))
  }
  return hash
}

/** Keeps a folder equal to a set of files, without ever losing what someone else put there. */
export class FolderSync {
  readonly conflicts = new Map<string, Conflict>()
  /** Why each file could not be written. They are tried again on the next run. */
  readonly failures = new Map<string, unknown>()
  /** The files that need no look at the disk until they change. */
  readonly #settled = new Map<string, PackFile>()
  readonly #unsaved = new Map<string, FileRecord | undefined>()

  constructor(
    private readonly records: Map<string, FileRecord>,
    private readonly saveRecords: (changed: Map<string, FileRecord | undefined>) => Promise<void>,
  ) {}

  /** The paths where the user chose to keep the world's file. */
  get kept(): string[] {
    return [...this.records].filter(([, { keptOver }]) => keptOver).map(([path]) => path)
  }

  /** Makes the next run compare every file, and ask again about those that were kept. */
  recheck(): void {
    this.#settled.clear()
    for (const path of this.kept) this.#record(path, { written: this.records.get(path)?.written })
  }

  /** Runs must not overlap. */
  async run(
    folder: Folder,
    files: ReadonlyMap<string, PackFile>,
    { signal, onProgress }: { signal?: AbortSignal; onProgress?: (fraction: number) => void } = {},
  ): Promise<void> {
    const known = new Set([...this.records.keys(), ...this.conflicts.keys()])
    const gone = [...known].filter((path) => !files.has(path))
    const changed = [...files.keys()].filter((path) => this.#settled.get(path) !== files.get(path))
    this.failures.clear()
    let done = 0
    // Deletions go first: on some disks a new name is the old one in another case.
    for (const paths of [gone, changed]) {
      for (let at = 0; at < paths.length && !signal?.aborted; at += AT_ONCE) {
        const batch = paths.slice(at, at + AT_ONCE)
        await Promise.all(
          batch.map((path) =>
            this.#syncFile(folder, path, files.get(path)).catch((error: unknown) => {
              this.failures.set(path, error)
            }),
          ),
        )
        await this.#flush()
        onProgress?.((done += batch.length) / (gone.length + changed.length))
      }
    }
    await this.#flush()
  }

  /** Leaves their file alone until ours next changes. */
  async keep({ path, ours }: Conflict): Promise<void> {
    const keptOver = await hashOf(ours)
    this.#record(path, ours && { ...this.records.get(path), keptOver })
    this.conflicts.delete(path)
  }

  /** Lets the next run replace the content that was shown, and no later one. */
  async giveUp({ path, theirs }: Conflict): Promise<void> {
    this.#record(path, { written: await hashOf(theirs) })
    this.conflicts.delete(path)
  }

  async #syncFile(folder: Folder, path: string, ours: PackFile | undefined): Promise<void> {
    this.#settled.delete(path)
    this.conflicts.delete(path)
    const record = this.records.get(path)
    const wanted = await hashOf(ours)
    if (ours ? record?.keptOver !== wanted : record?.written !== undefined) {
      const bytes = await folder.read(path)
      const theirs = bytes && PackFile.fromBytes(bytes)
      const found = await hashOf(theirs)
      if (found !== wanted) {
        if (theirs && found !== record?.written) {
          this.conflicts.set(path, { path, theirs, ours, wasThereBefore: !record?.written })
          return
        }
        await (ours ? folder.write(path, ours.bytes) : folder.remove(path))
      }
      if (ours && (record?.written !== wanted || record?.keptOver)) {
        this.#record(path, { written: wanted })
      }
    }
    if (ours) this.#settled.set(path, ours)
    else this.#record(path, undefined)
  }

  #record(path: string, record: FileRecord | undefined): void {
    if (record) this.records.set(path, record)
    else this.records.delete(path)
    this.#unsaved.set(path, record)
  }

  async #flush(): Promise<void> {
    if (this.#unsaved.size === 0) return
    await this.saveRecords(this.#unsaved)
    this.#unsaved.clear()
  }
}
