// What checking one file alone gives, and all that linking it with the others needs.
import type { GameVersion } from '../game/versions'
import type { Use } from '../mcfunction/command'
import type { Problem } from '../syntax/problem'

export type Name = Pick<Use, 'kind' | 'id'>

/** One entry of a tag file. */
export interface Member {
  readonly use: Use
  readonly isRequired: boolean
  /** Written as a quoted id, with no object around it. */
  readonly isPlain: boolean
}

/** Somewhere that runs a function or a function tag. */
export interface Caller {
  readonly use: Use
  /** What runs it. Only `function` can pass arguments. */
  readonly by: 'function' | 'schedule' | 'condition' | 'reward' | 'load' | 'tick' | 'resource'
  /** The arguments that are written out. Undefined where there are none. */
  readonly keys?: readonly string[]
}

/** What a function does to objectives, beyond naming them. */
export interface ObjectiveFacts {
  readonly creations: readonly {
    readonly use: Use
    /** Undefined where a macro variable gives it. */
    readonly criterion: string | undefined
    /** The function removes it first. */
    readonly isRemade: boolean
  }[]
  /** The starts of the uses that only reset a score. */
  readonly resets: ReadonlySet<number>
}

export interface Contents {
  readonly objectives?: ObjectiveFacts
  readonly problems: readonly Problem[]
  /** Definitions too, but no id that the game has. */
  readonly uses?: readonly Use[]
  /** The use that names an advancement's parent. */
  readonly parent?: Use
  readonly criteria?: ReadonlySet<string>
  readonly members?: readonly Member[]
  /** Without those whose arguments are not known until they run. */
  readonly callers?: readonly Caller[]
  /** What a function's macro lines need. */
  readonly variables?: readonly string[]
  /** A function or tag that the game drops, whatever the other files hold. */
  readonly isBroken?: boolean
}

export interface FileReport extends Contents {
  /** The version that the file was checked as. */
  readonly version: GameVersion
  /** What its path makes it, where the game reads it. */
  readonly resource?: Name
  /** An error in it stops the world from opening. */
  readonly isFatal?: boolean
}

/** Equal for two reports of a file unless the files that name it could tell them apart. */
export function signatureOf(report: FileReport | undefined): string {
  const { variables = [], criteria } = report ?? {}
  return `${variables.join(' ')}\n${criteria ? [...criteria].join('\n') : '\0'}`
}
