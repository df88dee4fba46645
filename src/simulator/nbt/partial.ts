import { notSimulated } from '../outcome'
import type { Tag } from './tag'

/** The NBT of something that is only partly modelled. Asking for a key that the game may have is not simulated. */
export class PartialCompound extends Map<string, Tag> {
  /** `mayHave` is asked only about keys that are absent. */
  constructor(
    private readonly owner: string,
    private readonly mayHave: (key: string) => boolean,
  ) {
    super()
  }

  override get(key: string): Tag | undefined {
    const tag = super.get(key)
    if (tag === undefined && this.mayHave(key)) notSimulated(`the NBT key ${key} of ${this.owner}`)
    return tag
  }

  known(key: string): Tag | undefined {
    return super.get(key)
  }

  /** For a copy, which must not pass for complete either. */
  emptied(): PartialCompound {
    return new PartialCompound(this.owner, this.mayHave)
  }

  override has(key: string): boolean {
    return this.get(key) !== undefined
  }
}
