import {
  Backpack,
  Database,
  FlaskConical,
  Gauge,
  Hand,
  ListOrdered,
  PawPrint,
  ScrollText,
  Trophy,
  type LucideIcon,
} from 'lucide-react'
import type { ComponentType } from 'react'
import { ProfilePanel } from '../debug/ProfilePanel'
import { TestsPanel } from '../debug/TestsPanel'
import { ActionsPanel } from './side/ActionsPanel'
import { AdvancementsPanel } from './side/AdvancementsPanel'
import { EntitiesPanel, ScoresPanel, StoragePanel } from './side/Inspectors'
import { InventoryPanel } from './side/InventoryPanel'
import { LogBadge, LogPanel } from './side/LogPanel'

export interface PlayPanel {
  /** As in the address: `#/PACK/play/ID`. */
  readonly id: string
  readonly label: string
  readonly icon: LucideIcon
  /** Fills the side of the screen, and scrolls there. It is shown only once the world has started. */
  readonly View: ComponentType
  /** Stands after the label. */
  readonly Badge?: ComponentType
}

/** The side panels of the Play screen. `show('play', id)` opens one. */
export const PANELS: readonly PlayPanel[] = [
  { id: 'advancements', label: 'Advancements', icon: Trophy, View: AdvancementsPanel },
  { id: 'actions', label: 'Actions', icon: Hand, View: ActionsPanel },
  { id: 'inventory', label: 'Inventory', icon: Backpack, View: InventoryPanel },
  { id: 'scores', label: 'Scores', icon: ListOrdered, View: ScoresPanel },
  { id: 'storage', label: 'Storage', icon: Database, View: StoragePanel },
  { id: 'entities', label: 'Entities', icon: PawPrint, View: EntitiesPanel },
  { id: 'log', label: 'Log', icon: ScrollText, View: LogPanel, Badge: LogBadge },
  { id: 'tests', label: 'Tests', icon: FlaskConical, View: TestsPanel },
  { id: 'profile', label: 'Profile', icon: Gauge, View: ProfilePanel },
]
