// How a worker's copy of a pack and its libraries is kept like the page's.
import type { GameVersion } from '../game/versions'
import { Pack, type Library } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { filesIn, toBundles, type Bundle } from './bundle'

export interface SentFiles {
  readonly bundles: readonly Bundle[]
  readonly deleted: readonly string[]
  readonly version: GameVersion | undefined
}

export interface SentLibrary extends Omit<Library, 'pack'> {
  readonly bundles: readonly Bundle[]
}

/** Only one that the worker does not have yet comes with its files. */
export function librariesToSend(pack: Pack, sent: readonly Library[] | undefined): SentLibrary[] {
  const known = new Set(sent?.map(({ id }) => id))
  return pack.libraries.map(({ pack: { files }, ...about }) => ({
    ...about,
    bundles: known.has(about.id) ? [] : [...toBundles(files, (file) => file.bytes)],
  }))
}

export function buffersOf(sent: readonly { bundles: readonly Bundle[] }[]): ArrayBuffer[] {
  return sent.flatMap(({ bundles }) => bundles.map(({ buffer }) => buffer))
}

/** Gives the paths that were written or deleted. */
export function receiveFiles(pack: Pack, { bundles, deleted, version }: SentFiles): string[] {
  const changes = [
    ...Array.from(filesIn(bundles), ([path, bytes]) => ({ path, file: PackFile.fromBytes(bytes) })),
    ...deleted.map((path) => ({ path, file: undefined })),
  ]
  pack.apply(changes)
  if (version !== pack.chosenVersion) pack.chooseVersion(version)
  return changes.map(({ path }) => path)
}

export function receiveLibraries(pack: Pack, sent: readonly SentLibrary[]): void {
  pack.setLibraries(
    sent.map(
      ({ bundles, ...about }): Library =>
        pack.libraries.find(({ id }) => id === about.id) ?? {
          ...about,
          pack: Pack.fromBytes(filesIn(bundles)),
        },
    ),
  )
}
