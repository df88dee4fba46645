import { create } from 'zustand'

/** How the player view or the command panel wants a node drawn. */
export interface Mark {
  /** `linesOnly` keeps its connectors but has no frame or icon. `absent` has neither. */
  readonly look: 'done' | 'notDone' | 'linesOnly' | 'absent' | 'lit'
  /** Why it looks so, for its hover card and its accessible name. */
  readonly note?: string
}

export interface TreeMarks {
  /** Undefined while the tree is drawn plainly. */
  readonly marks?: ReadonlyMap<string, Mark>
  /** Whether absent nodes are drawn faintly, so that they can be pointed at. */
  readonly showsAbsent?: boolean
  /** While set, pressing a node calls this in place of selecting it, and the tree is not edited. */
  readonly onPress?: (id: string) => void
}

export const useTreeMarks = create<TreeMarks>(() => ({}))
