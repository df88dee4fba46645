import { convertFunction, convertJson, type ConvertedText } from '../convert/convertText'
import { movesBetween } from '../convert/moves'
import type { Move } from '../convert/rules'
import type { GameVersion } from '../game/versions'
import { schemaOfKind } from '../schema/definitions'
import { gameData } from './gameData'

/** Converts the text of a function, or of a kind of JSON resource, through every step between. */
export function converted(kind: string, text: string, from: GameVersion, to: GameVersion) {
  const schema = schemaOfKind(kind)
  const step = (before: string, move: Move): ConvertedText =>
    schema ? convertJson(before, schema, move) : convertFunction(before, move, kind === 'test')
  const result = { text, notes: [] as string[] }
  for (const move of movesBetween(from, to, gameData)) {
    const next = step(result.text, move)
    result.text = next.text
    result.notes.push(...next.notes.map(({ message }) => message))
  }
  return result
}
