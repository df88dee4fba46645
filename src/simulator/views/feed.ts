import type { ResourceId } from '../../game/resourceId'
import type { JsonValue } from '../../syntax/value'
import type { Location, LogEntry } from '../world/log'
import type { World } from '../world/world'

/** As many as the game's chat keeps. */
const MOST_MESSAGES = 100
const MOST_TOASTS = 5
const MOST_NOTES = 100

export interface ChatMessage {
  readonly index: number
  readonly text: JsonValue
}

export interface Toast {
  readonly index: number
  readonly advancement: ResourceId
}

export interface Note {
  readonly index: number
  readonly kind: 'error' | 'warning' | 'notSimulated' | 'sound' | 'particle'
  readonly message: string
  readonly at: Location | undefined
  /** How often that line has said this. */
  count: number
}

/** The log, sorted as it is written into each player's chat and toasts, and notes for the author. */
export class Feed {
  /** Each counts up, so that a reader can tell whether to look again. */
  readonly changes = { chat: 0, notes: 0 }
  reloads = 0
  /** Names the player at the keyboard, who hears what typed commands answer. */
  typist: () => string = () => ''
  readonly #chats = new Map<string, ChatMessage[]>()
  readonly #toasts = new Map<string, Toast[]>()
  /** Apart from the sounds and particles, so that a flood of those cannot push a warning out. */
  readonly #warnings = new Map<string, Note>()
  readonly #effects = new Map<string, Note>()

  constructor(world: World) {
    world.log.listeners.add((entry) => this.#hear(entry))
    // What still holds is said again, with its new line number.
    world.on('reloaded', () => {
      this.reloads++
      this.clearNotes()
    })
  }

  get warningCount(): number {
    return this.#warnings.size
  }

  /** Warnings first, and then the newest first. */
  get notes(): Note[] {
    return [this.#warnings, this.#effects].flatMap((notes) => [...notes.values()].toReversed())
  }

  chatOf(name: string): readonly ChatMessage[] {
    return this.#chats.get(name) ?? []
  }

  toastsOf(name: string): readonly Toast[] {
    return this.#toasts.get(name) ?? []
  }

  tell(text: JsonValue, name = this.typist()): void {
    keepLast(this.#chats, name, { index: this.changes.chat++, text }, MOST_MESSAGES)
  }

  clearNotes(): void {
    this.#warnings.clear()
    this.#effects.clear()
    this.changes.notes++
  }

  #hear(entry: LogEntry): void {
    const { index, at } = entry
    if (entry.kind === 'chat') for (const name of entry.to) this.tell(entry.text, name)
    else if (entry.kind === 'toast') {
      for (const name of entry.to)
        keepLast(this.#toasts, name, { index, advancement: entry.advancement }, MOST_TOASTS)
    }
    if (!('message' in entry)) return
    const { kind, message } = entry
    if (kind === 'feedback') this.tell(message)
    else if (kind === 'error' && !at) this.tell({ text: message, color: 'red' })
    else this.#note({ index, kind, message, at, count: 1 })
  }

  #note(note: Note): void {
    const { kind, message, at } = note
    const notes = kind === 'sound' || kind === 'particle' ? this.#effects : this.#warnings
    const key = `${at?.address}:${at?.line} ${message}`
    const known = notes.get(key)
    if (known) known.count++
    else notes.set(key, note)
    if (notes.size > MOST_NOTES) notes.delete(notes.keys().next().value ?? '')
    this.changes.notes++
  }
}

function keepLast<Item>(lists: Map<string, Item[]>, name: string, item: Item, most: number): void {
  const list = lists.get(name) ?? []
  lists.set(name, list)
  if (list.push(item) > most) list.shift()
}
