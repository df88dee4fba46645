import type { CommandNode } from './commandTree'
import type { ResourceId } from './resourceId'
import type { GameVersion } from './versions'

export interface Registry {
  /** With their namespace. */
  readonly ids: ReadonlySet<ResourceId>
  /** False where the list is borrowed from another version, so a miss proves nothing. */
  readonly exact: boolean
}

/** A block's state properties, each with its allowed values. */
export type BlockProperties = Readonly<Record<string, readonly string[]>>

/** What one version of the game ships with. */
export interface GameData {
  readonly version: GameVersion
  readonly commands: CommandNode
  /** By the game's name for it: `item`, `worldgen/biome`, `advancement`, `tag/item`. */
  registry(name: string): Registry | undefined
  /** Undefined where the block, or its states in this version, are not known. */
  blockProperties(block: ResourceId): BlockProperties | undefined
  blockDefaults(block: ResourceId): Readonly<Record<string, string>> | undefined
  /** Undefined where the item, or its stack size in this version, is not known. */
  maxStackSize(item: ResourceId): number | undefined
  /** The English text of a translation key. */
  translate(key: string): string | undefined
  /** Every key that `translate` knows, with its text. */
  translations(): readonly (readonly [key: string, text: string])[]
  /** The English name of an entry, or else its id as words. */
  nameOf(registry: string, id: ResourceId): string
}
