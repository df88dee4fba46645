import type { CommandNode } from '../../game/commandTree'
import type { ArgumentValue, Step } from '../command'
import type { CommandReader } from '../reader'

/** Where an argument stands, which tells an id of a storage from that of a sound. */
export interface ArgumentPlace {
  readonly name: string
  readonly node: CommandNode
  /** The steps so far. */
  readonly steps: readonly Step[]
  /** Where among them the innermost command starts. */
  readonly first: number
}

/** Reads one argument, and colours it and offers its completions on the way. */
export type ArgumentType = (reader: CommandReader, place: ArgumentPlace) => ArgumentValue
