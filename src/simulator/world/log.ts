import type { ResourceId } from '../../game/resourceId'
import type { JsonValue } from '../../syntax/value'

/** A line of a function. A typed command has none. */
export interface Location {
  readonly functionId: ResourceId
  /** The file's path, or for a library's file, its address. */
  readonly address: string
  readonly line: number
}

export type Happening =
  /** `text` is a text component with its scores, selectors and NBT filled in. */
  | {
      readonly kind: 'chat' | 'title' | 'subtitle' | 'actionbar'
      readonly to: readonly string[]
      readonly text: JsonValue
    }
  | { readonly kind: 'toast'; readonly to: readonly string[]; readonly advancement: ResourceId }
  /** `warning` is what the game writes only to its log. */
  | {
      readonly kind: 'feedback' | 'error' | 'warning' | 'notSimulated' | 'sound' | 'particle'
      readonly message: string
    }

export type LogEntry = Happening & {
  /** Counts up, and goes on counting when old entries are dropped. */
  readonly index: number
  readonly tick: number
  readonly at: Location | undefined
}

/** A tick function can chat for ever, so only the newest entries are kept. */
const KEPT = 5000

export class Log {
  readonly entries: LogEntry[] = []
  /** Hear every entry, repeats too. */
  readonly listeners = new Set<(entry: LogEntry) => void>()
  readonly #said = new Set<string>()
  #count = 0

  /** Lets each line say its warnings once more. */
  forgetRepeats(): void {
    this.#said.clear()
  }

  add(happening: Happening, tick: number, at: Location | undefined): void {
    const entry = { ...happening, index: this.#count++, tick, at }
    for (const listener of this.listeners) listener(entry)
    if (at && (entry.kind === 'notSimulated' || entry.kind === 'warning')) {
      // Said once for each line, or it would come twenty times a second.
      const key = `${at.address}:${at.line} ${entry.message}`
      if (this.#said.has(key)) return
      this.#said.add(key)
    }
    if (this.entries.push(entry) >= KEPT * 2) this.entries.splice(0, KEPT)
  }
}
