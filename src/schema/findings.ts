import type { GameData } from '../game/gameData'
import type { OffsetMap } from '../syntax/embedded'
import type { Fix, Problem, Severity } from '../syntax/problem'
import type { Range } from '../syntax/textEdit'
import type { Reference } from './references'
import type { StringFormat } from './schema'

export interface ValidationContext {
  readonly game: GameData
  /** The text that the nodes' ranges point into. */
  readonly text: string
  /** The value is SNBT, which has no booleans of its own and may leave strings unquoted. */
  readonly snbt?: boolean
}

/** A string in a language that the schema does not read, such as a command. */
export interface EmbeddedText {
  readonly format: StringFormat
  readonly value: string
  readonly offsets: OffsetMap
  /** The quotes around it, innermost first. Empty for a bare word. */
  readonly quotes: string
  /** It stands in NBT that the game does not look at as it loads, so only its uses count. */
  readonly isUnchecked?: boolean
}

/** All that validating a value turns up. */
export class Findings {
  readonly problems: Problem[] = []
  readonly references: Reference[] = []
  readonly embedded: EmbeddedText[] = []

  constructor(readonly context: ValidationContext) {}

  report(
    { start, end }: Range,
    severity: Severity,
    code: string,
    message: string,
    fix?: Fix | false,
  ): void {
    const problem = { start, end, severity, code, message }
    this.problems.push(fix ? { ...problem, fixes: [fix] } : problem)
  }
}
