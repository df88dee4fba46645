import { MAX_FILES, MAX_UNPACKED_BYTES } from '../limits'
import { ArchiveError } from './archiveError'

/** A file of a zip or folder, not yet read. */
export interface Entry {
  readonly path: string
  readonly size: number
  /** The name was not UTF-8, so `path` is a guess at its letters. */
  readonly legacyName?: boolean
  readonly read: () => Uint8Array | Promise<Uint8Array>
}

export type OnProgress = (fraction: number) => void

/** Running totals, shared by a zip and the zips inside it. */
export class Budget {
  #files = 0
  #bytes = 0

  /** Throws once a limit is passed. `name` is what the message blames. */
  spend(name: string, files: number, bytes: number): void {
    this.#files += files
    this.#bytes += bytes
    if (this.#files > MAX_FILES) {
      const limit = MAX_FILES.toLocaleString('en')
      throw new ArchiveError(`${name} has more than ${limit} files, the most a pack can have here.`)
    }
    if (this.#bytes > MAX_UNPACKED_BYTES) {
      const limit = MAX_UNPACKED_BYTES / 2 ** 20
      throw new ArchiveError(`${name} is over ${limit} MB unpacked, the most a pack can be here.`)
    }
  }
}

/** The path with `/` between names and nothing in front. Refuses one that leaves the pack. */
export function cleanPath(path: string): string {
  const names = path.split(/[\\/]/).filter((name) => name !== '' && name !== '.')
  if (names.includes('..') || /^[a-z]:[\\/]/i.test(path)) {
    throw new ArchiveError(`The path "${path}" leads outside the pack, so nothing was imported.`)
  }
  return names.join('/')
}
