import { unknownIds } from '../analysis/gameIds'
import type { GameVersion } from '../game/versions'
import type { Schema } from '../schema/schema'
import { validate } from '../schema/validate'
import { parseJson } from '../syntax/json'
import type { Problem } from '../syntax/problem'
import { gameData } from './gameData'

/** The errors and warnings of a value, or of JSON text, each with the text that it points at. */
export function schemaProblems(
  value: unknown,
  schema: Schema,
  version: GameVersion,
): (Problem & { at: string })[] {
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  const game = gameData(version)
  const { problems, references } = validate(parseJson(text).root, schema, { game, text })
  return [...problems, ...unknownIds(references, game)]
    .filter(({ severity }) => severity !== 'info')
    .map((problem) => ({ ...problem, at: text.slice(problem.start, problem.end) }))
}
