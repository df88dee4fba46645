// What a file in `steps/` is made of: the rules that take a pack one version up, or one down.
import type { GameData } from '../game/gameData'
import type { GameVersion } from '../game/versions'
import type { Command, Step } from '../mcfunction/command'
import type { Range } from '../syntax/textEdit'
import type { ValueNode } from '../syntax/value'
import type { Syntax } from './value/print'
import type { Input, Value } from './value/tree'

export interface VersionStep {
  readonly older: GameVersion
  readonly newer: GameVersion
  /** By registry, old id to new, without `minecraft:`. Read backwards on the way down. */
  readonly renamedIds?: Readonly<Record<string, Readonly<Record<string, string>>>>
  readonly up: Rules
  readonly down: Rules
}

export interface Rules {
  /** By registry and id, without `minecraft:`: what to list for one that is gone or means something else. */
  readonly changedIds?: Readonly<Record<string, Readonly<Record<string, string>>>>
  /** By registry, or `slot`: the ids that a rule rewrites, and so misses where a macro variable makes them. */
  readonly rewrittenIds?: Readonly<Record<string, readonly string[]>>
  /**
   * By a schema's `name`. `name/case` is one case of a dispatch, and `name/key` one entry of a map,
   * whose site is the entry's value. What is inside a value has been converted before its own rules run.
   * `snbt` is every whole SNBT value, and runs last.
   */
  readonly values?: ValueRules
  /** By a command's first word, wherever it stands after `run`. */
  readonly commands?: Readonly<Record<string, (site: CommandSite, steps: readonly Step[]) => void>>
  /** In a PackTest file, these take the place of `commands` of the same word. */
  readonly testCommands?: Rules['commands']
  /** By an argument type, such as `minecraft:item_stack`. They run before the command's own rule. */
  readonly arguments?: Readonly<Record<string, (site: CommandSite, step: Step) => void>>
}

export type ValueRules = Readonly<Record<string, (site: ValueSite) => void>>

/** One step in one direction. */
export interface Move {
  readonly from: GameData
  readonly to: GameData
  readonly isUp: boolean
  /** The later of the two, by which a step is known. */
  readonly newer: GameVersion
  readonly rules: Rules
  readonly renamedId: (registry: string, id: string) => string | undefined
  /** The ids of a registry that it renames, without `minecraft:`. */
  readonly renamedFrom: (registry: string) => readonly string[]
  readonly renamesIds: boolean
}

export interface Noter {
  /** Lists it as needing a person, with the reason. A rule that cannot be sure does this and changes nothing. */
  note(message: string): void
}

export interface Site extends Noter {
  readonly move: Move
}

export interface ValueSite extends Site {
  readonly value: Value
  /** As it was before anything inside it was converted. */
  readonly node: ValueNode
  readonly syntax: Syntax
  /** The names of the schemas that read it, with their cases. */
  readonly names: readonly string[]
  readonly key: string | number | undefined
  readonly parent: ValueSite | undefined
  replace(input: Input): void
}

export interface CommandSite extends Site {
  readonly command: Command
  /** With all that has been converted inside it. */
  textOf(range: Range): string
  /** Replaces what was converted inside it too. An empty range inserts. */
  replace(range: Range, text: string): void
  /** A JSON or SNBT value of the command, converted. Give it back through `replaceValue`. */
  valueOf(node: ValueNode): Value
  replaceValue(node: ValueNode, value: Value, syntax?: Syntax): void
  /** Whether a macro variable makes any of it. */
  isHidden(range: Range): boolean
}

/** Something that needs a person. Its range is in the text that the step was given. */
export interface Note extends Range {
  readonly message: string
  /** The rules could not see all of it, which later steps would only repeat. */
  readonly isUnseen?: boolean
}
