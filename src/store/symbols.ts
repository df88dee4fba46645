// Questions for the index of the open pack.
import type { LibraryPlace } from '../analysis/libraryIndex'
import type { Cursor, SymbolPlace } from '../analysis/symbols'
import { askOpenPack } from './checking'

export type { Cursor, SymbolPlace }

/** Sorted. For `objective`, `team`, `entity_tag`, `storage`, `bossbar`, `score_holder` and `stopwatch`. */
export async function namesOf(kind: string, cursor?: Cursor): Promise<string[]> {
  // Completion asks on each key press, and is better a little short than late.
  return (await askOpenPack((api) => api.namesOf(kind, cursor), { isPatient: false })) ?? []
}

/** Definitions and uses, once the check has caught up. A criterion's id is its advancement's, a space and its name. */
export async function placesOf(kind: string, id: string): Promise<SymbolPlace[]> {
  return (await askOpenPack((api) => api.placesOf(kind, id))) ?? []
}

/** Where a library creates a name, or else first gives it a value. */
export function libraryPlaceOf(kind: string, id: string): Promise<LibraryPlace | undefined> {
  return askOpenPack((api) => api.libraryPlaceOf(kind, id))
}

/** As `placesOf`, for every name of a kind at once. */
export async function placesByName(kind: string): Promise<Map<string, SymbolPlace[]>> {
  return (await askOpenPack((api) => api.placesByName(kind))) ?? new Map()
}
