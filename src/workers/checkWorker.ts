// Holds a copy of one pack and checks it, a slice at a time, whenever the page asks.
import { expose } from 'comlink'
import { Checker, type PackProblems } from '../analysis/checker'
import type { LibraryPlace } from '../analysis/libraryIndex'
import { placesByName, placesOf, type SymbolPlace } from '../analysis/symbols'
import { fetchGameData } from './fetchGameData'
import type { GameVersion } from '../game/versions'
import { Pack, type Library } from '../pack/pack'
import { PackFile } from '../pack/packFile'
import { unbundle, type Bundle } from './bundle'

/** Short enough that an edit never waits long behind the rest of the pack. */
const SLICE_MS = 30

export interface Update {
  readonly bundles: readonly Bundle[]
  readonly deleted: readonly string[]
  readonly version: GameVersion | undefined
  readonly isUrgent: boolean
}

export interface SentLibrary extends Omit<Library, 'pack'> {
  readonly bundles: readonly Bundle[]
}

let siteUrl = ''
const pack = new Pack([])
const checker = new Checker(pack, (version) => fetchGameData(version, siteUrl))

const api = {
  /** A worker's own address is that of its script, which says nothing of where the site is. */
  setSite(url: string): void {
    siteUrl = url
  },

  update({ bundles, deleted, version, isUrgent }: Update): void {
    const written = new Map<string, Uint8Array>()
    for (const bundle of bundles) unbundle(bundle, written)
    const changes = [
      ...Array.from(written, ([path, bytes]) => ({ path, file: PackFile.fromBytes(bytes) })),
      ...deleted.map((path) => ({ path, file: undefined })),
    ]
    pack.apply(changes)
    if (version !== pack.chosenVersion) pack.chooseVersion(version)
    checker.changed(
      changes.map(({ path }) => path),
      isUrgent,
    )
  },

  /** Only one that the worker does not have yet comes with its files. */
  setLibraries(sent: readonly SentLibrary[]): void {
    const libraries = sent.map(({ bundles, ...about }): Library => {
      const files = new Map<string, Uint8Array>()
      for (const bundle of bundles) unbundle(bundle, files)
      return (
        pack.libraries.find(({ id }) => id === about.id) ?? {
          ...about,
          pack: Pack.fromBytes(files),
        }
      )
    })
    pack.setLibraries(libraries)
    checker.changed([])
  },

  async work(): Promise<{ changes: PackProblems; waiting: number }> {
    const end = performance.now() + SLICE_MS
    const changes = await checker.work(() => performance.now() > end)
    return { changes, waiting: checker.waiting }
  },

  namesOf: (kind: string): string[] =>
    [...new Set([...checker.index.namesOf(kind), ...checker.index.libraries.namesOf(kind)])].sort(),
  libraryPlaceOf: (kind: string, id: string): LibraryPlace | undefined =>
    checker.index.libraries.placeOf({ kind, id }),
  placesOf: (kind: string, id: string): SymbolPlace[] => placesOf(pack, checker.index, kind, id),
  placesByName: (kind: string): Map<string, SymbolPlace[]> => placesByName(checker.index, kind),
}

export type CheckApi = typeof api

expose(api)
