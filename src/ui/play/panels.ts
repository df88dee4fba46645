import type { LucideIcon } from 'lucide-react'
import type { ComponentType } from 'react'

export interface PlayPanel {
  /** As in the address: `#/PACK/play/ID`. */
  readonly id: string
  readonly label: string
  readonly icon: LucideIcon
  /** Fills the side of the screen, and scrolls there. It is shown only once the world has started. */
  readonly View: ComponentType
}

/** The side panels of the Play screen. `show('play', id)` opens one. */
export const PANELS: readonly PlayPanel[] = []
