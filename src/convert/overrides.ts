// A pack's own file in `minecraft:` stands in for the game's, or adds to it, only while the game uses that id.
import { namespaceOf, shortId } from '../game/resourceId'
import type { Move } from './rules'

/** What to list for a file whose id the game renames or changes on the way. */
export function overrideNotes(kind: string, id: string, moves: readonly Move[]): string[] {
  if (namespaceOf(id) !== 'minecraft') return []
  const notes: string[] = []
  let name = shortId(id)
  for (const move of moves) {
    const change = move.rules.changedIds?.[kind]?.[name]
    if (typeof change === 'string') notes.push(change)
    name = move.renamedId(kind, name) ?? name
  }
  if (name !== shortId(id))
    notes.push(
      `The game’s ${shortId(id)} is ${name} in ${moves.at(-1)?.to.version}, and uses of it were converted to that. Rename this file to keep its effect.`,
    )
  return notes
}
