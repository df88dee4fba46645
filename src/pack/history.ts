import { withTicksOf, type Checklist } from './checklist'
import type { Edit } from './edit'
import type { FileChange, Pack } from './pack'

/** Edits with the same merge key join up while they come faster than this. */
const MERGE_WINDOW_MS = 1000
const MAX_STEPS = 1000

interface Step {
  readonly label: string
  /** What takes the pack to the other side of this step. */
  readonly changes: readonly FileChange[]
  /** The one on that side, where the step changes it. */
  readonly checklist: Checklist | undefined
}

/** Applies edits to a pack and takes them back. Each method gives the paths that it changed. */
export class History {
  readonly #done: Step[] = []
  readonly #undone: Step[] = []
  #open: { mergeKey: string; time: number } | undefined

  constructor(private readonly pack: Pack) {}

  get undoLabel(): string | undefined {
    return this.#done.at(-1)?.label
  }

  get redoLabel(): string | undefined {
    return this.#undone.at(-1)?.label
  }

  apply({ label, changes, mergeKey, checklist }: Edit, time: number): string[] {
    const inverse = this.pack.apply(changes)
    if (inverse.length === 0) return []
    const open = this.#open
    const merges = open && open.mergeKey === mergeKey && time - open.time < MERGE_WINDOW_MS
    const earlier = merges ? (this.#done.pop()?.changes ?? []) : []
    const oldest = new Map([...inverse, ...earlier].map((change) => [change.path, change]))
    // Typing a letter and deleting it again must not leave a step that does nothing.
    const net = [...oldest.values()].filter((change) => this.pack.isChangedBy(change))
    if (net.length > 0) this.#done.push({ label, changes: net, checklist: this.#swap(checklist) })
    if (this.#done.length > MAX_STEPS) this.#done.shift()
    this.#undone.length = 0
    this.#open = mergeKey === undefined || net.length === 0 ? undefined : { mergeKey, time }
    return inverse.map(({ path }) => path)
  }

  undo(): string[] {
    return this.#cross(this.#done, this.#undone)
  }

  redo(): string[] {
    return this.#cross(this.#undone, this.#done)
  }

  #cross(from: Step[], to: Step[]): string[] {
    const step = from.pop()
    if (!step) return []
    this.#open = undefined
    const inverse = this.pack.apply(step.changes)
    to.push({ label: step.label, changes: inverse, checklist: this.#swap(step.checklist) })
    return inverse.map(({ path }) => path)
  }

  #swap(checklist: Checklist | undefined): Checklist | undefined {
    if (!checklist) return undefined
    const before = this.pack.checklist
    this.pack.checklist = withTicksOf(checklist, before)
    return before
  }
}
