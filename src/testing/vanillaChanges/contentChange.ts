// What a file in this folder lists: where Mojang changed what a file of the game says, not how it is written.

/** It holds for both directions of its step. */
export interface ContentChange {
  /** Of a kind and id, as in `loot_table/blocks/stone`. A string is one whole path. */
  readonly files: RegExp | string
  /** Of the place in the file, as in `pools/0/rolls`. Without it, the whole file. */
  readonly at?: RegExp
  readonly reason: string
}
