// What one JSON resource says, by its schema where it has one.
import type { GameData } from '../game/gameData'
import type { Use } from '../mcfunction/command'
import { readEmbedded, type EmbeddedReport } from '../mcfunction/embedded'
import type { ResourceKind } from '../pack/resourcePath'
import { schemaOfKind } from '../schema/definitions'
import { validate } from '../schema/validate'
import type { JsonSource } from './jsonFix'
import { looseUses } from './looseUses'

export interface JsonReading extends EmbeddedReport {
  /** Those of `uses` that are values of the JSON itself, and not inside a command. */
  readonly values: readonly Use[]
}

export function readJson(kind: ResourceKind, source: JsonSource, game: GameData): JsonReading {
  const schema = schemaOfKind(kind)
  if (!schema) {
    const { uses: values, embedded } = looseUses(source)
    const { uses, calls } = readEmbedded(embedded, game)
    // A string that only looks like a command is not ours to fault.
    return { problems: [], values, uses: values.concat(uses), calls }
  }
  const { problems, references, embedded } = validate(source.root, schema, {
    game,
    text: source.text,
  })
  const inner = readEmbedded(embedded, game)
  const values: Use[] = references
  return {
    problems: problems.concat(inner.problems),
    values,
    uses: values.concat(inner.uses),
    calls: inner.calls,
  }
}
