import type { CommandNode } from './commandTree'
import type { BlockProperties } from './gameData'
import type { GameVersion } from './versions'

/** Ids without `minecraft:`, joined by spaces: one string parses far faster than an array. */
export type IdList = string

export interface BlockStates {
  readonly blocks: IdList
  readonly properties: BlockProperties
  readonly defaults: Readonly<Record<string, string>>
}

/** The contents of `public/game/<version>.json`, which `scripts/game-data` writes. */
export interface GameFile {
  readonly version: GameVersion
  readonly commands: CommandNode
  /** By registry name. */
  readonly exact: Readonly<Record<string, IdList>>
  readonly borrowed: Readonly<Record<string, IdList>>
  readonly blockStates: readonly BlockStates[]
  /** Items by the size of a full stack. */
  readonly stackSizes: Readonly<Record<string, IdList>>
  /** English text by translation key. */
  readonly texts: Readonly<Record<string, string>>
}
