import type { GameData } from '../../game/gameData'
import type { ValueNode, ValuePath } from '../../syntax/value'
import type { IdSchema, Schema } from '../schema'

/** Something that may be written as a string. */
export interface Word {
  readonly value: string
  /** What people call it. */
  readonly label: string
  /** Where it comes from, or what family it is of. */
  readonly group?: string
  /** What it is an id of, which gives it an icon. */
  readonly registry?: string
}

/** A parsed value, and all that completion and hover need to know around it. */
export interface AssistContext {
  /** The text that the ranges in `root` refer to. */
  readonly text: string
  readonly root: ValueNode
  readonly schema: Schema
  readonly game: GameData
  /** The ids of the game and the pack, best first. A tag has its `#`. */
  readonly idsOf: (source: Pick<IdSchema, 'registry' | 'tag'>) => readonly Word[]
  /** Names that suit a free string, such as an advancement's own criteria. */
  readonly namesAt?: (path: ValuePath) => readonly Word[]
}

/** How a syntax writes keys and values. */
export interface Notation {
  readonly key: (name: string) => string
  /** Must end in its closing quote. */
  readonly string: (value: string) => string
  readonly colon: string
  /** Whether each key of an object gets a line of its own. */
  readonly isMultiline: boolean
}
