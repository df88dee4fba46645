// Holds a copy of one pack and checks it, a slice at a time, whenever the page asks.
import { expose } from 'comlink'
import { Checker, type LoadGame, type PackProblems } from '../analysis/checker'
import type { LibraryPlace } from '../analysis/libraryIndex'
import {
  namesToOffer,
  placesByName,
  placesOf,
  type Cursor,
  type SymbolPlace,
} from '../analysis/symbols'
import { fetchGameData } from './fetchGameData'
import { Pack } from '../pack/pack'
import { receiveFiles, receiveLibraries, type SentFiles, type SentLibrary } from './mirror'
import { VersionFixer } from './versionFixer'

/** Short enough that an edit never waits long behind the rest of the pack. */
const SLICE_MS = 30

export interface Update extends SentFiles {
  readonly isUrgent: boolean
}

let siteUrl = ''
const pack = new Pack([])
const loadGame: LoadGame = (version) => fetchGameData(version, siteUrl)
const checker = new Checker(pack, loadGame)
const fixer = new VersionFixer(pack, loadGame)

const api = {
  /** A worker's own address is that of its script, which says nothing of where the site is. */
  setSite(url: string): void {
    siteUrl = url
  },

  update(update: Update): void {
    if (update.isUrgent) fixer.noteEdit()
    checker.changed(receiveFiles(pack, update), update.isUrgent)
  },

  setLibraries(sent: readonly SentLibrary[]): void {
    receiveLibraries(pack, sent)
    checker.changed([])
  },

  async work(): Promise<{ changes: PackProblems; waiting: number; awaitsFixes: boolean }> {
    const end = performance.now() + SLICE_MS
    const isOver = (): boolean => performance.now() > end
    const changes = await checker.work(isOver)
    fixer.addFixes(changes, isOver)
    return { changes, waiting: checker.waiting, awaitsFixes: fixer.isWaiting }
  },

  loadFixes: (): Promise<void> => fixer.load(),

  namesOf: (kind: string, cursor?: Cursor): string[] => namesToOffer(checker.index, kind, cursor),
  libraryPlaceOf: (kind: string, id: string): LibraryPlace | undefined =>
    checker.index.libraries.placeOf({ kind, id }),
  placesOf: (kind: string, id: string): SymbolPlace[] => placesOf(pack, checker.index, kind, id),
  placesByName: (kind: string): Map<string, SymbolPlace[]> => placesByName(checker.index, kind),
  /** The files that name something of these kinds in one of these roles. Far less to send than the places. */
  pathsNaming(kinds: readonly string[], roles: readonly SymbolPlace['role'][]): string[] {
    const places = kinds.flatMap((kind) => [...placesByName(checker.index, kind).values()].flat())
    return [...new Set(places.filter(({ role }) => roles.includes(role)).map(({ path }) => path))]
  },
}

export type CheckApi = typeof api

expose(api)
