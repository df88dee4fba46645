import { notSimulated } from '../outcome'
import type { Compound, Tag } from './tag'

/** Asked only about keys that are absent. */
type MayHave = (key: string) => boolean

/** The NBT of something that is only partly modelled. Asking for a key that the game may have is not simulated. */
export class PartialCompound extends Map<string, Tag> {
  /** Keys that it holds, and hands on, but which the game may have dropped or changed. */
  private readonly doubted = new Set<string>()

  /** Without `mayHave`, no key is missing. */
  constructor(
    readonly owner: string,
    private mayHave?: MayHave,
  ) {
    super()
  }

  get isWhole(): boolean {
    return !this.mayHave && this.doubted.size === 0
  }

  isUnknown(key: string): boolean {
    return super.has(key) ? this.doubted.has(key) : (this.mayHave?.(key) ?? false)
  }

  override get(key: string): Tag | undefined {
    if (this.isUnknown(key)) notSimulated(`the NBT key ${key} of ${this.owner}`)
    return super.get(key)
  }

  override has(key: string): boolean {
    return this.get(key) !== undefined
  }

  override set(key: string, value: Tag): this {
    this.doubted.delete(key)
    return super.set(key, value)
  }

  /** What it holds, doubted or not. */
  held(key: string): Tag | undefined {
    return super.get(key)
  }

  doubt(key: string): void {
    if (super.has(key)) this.doubted.add(key)
  }

  /** Makes what it was copied or merged into as incomplete as itself. Others hold `target`, so it changes class in place. */
  passGapsTo(target: Compound): void {
    if (this.isWhole) return
    if (!(target instanceof PartialCompound)) {
      Object.assign(target, new PartialCompound(this.owner))
      Object.setPrototypeOf(target, PartialCompound.prototype)
      return this.passGapsTo(target)
    }
    // The game may have written over these.
    for (const key of target.keys()) if (!super.has(key) && this.mayHave?.(key)) target.doubt(key)
    // Two sets of gaps are not joined, or a merge on every tick would build an endless chain.
    if (this.mayHave) target.mayHave = target.mayHave ? anyKey : this.mayHave
    for (const key of this.doubted) target.doubt(key)
  }
}

const anyKey: MayHave = () => true

export function isPartial(tag: Tag | undefined): tag is PartialCompound {
  return tag instanceof PartialCompound && !tag.isWhole
}

export function wholeOf({ owner }: PartialCompound): string {
  return `the whole NBT of ${owner}`
}

/** The first compound with gaps, at any depth. */
export function partialIn(tag: Tag): PartialCompound | undefined {
  if (isPartial(tag)) return tag
  if (!(tag instanceof Map || Array.isArray(tag))) return undefined
  for (const child of tag.values()) {
    const found = partialIn(child)
    if (found) return found
  }
  return undefined
}

/** Before a value takes a form that cannot keep its gaps, such as text. */
export function requireWhole(tag: Tag): void {
  const partial = partialIn(tag)
  if (partial) notSimulated(wholeOf(partial))
}

/** Notes a write that may or may not have changed anything. Whoever needs to know clears it first. */
export const BLIND_WRITE: { what: string | undefined } = { what: undefined }
