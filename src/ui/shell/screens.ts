import {
  Clock,
  Files,
  Gamepad2,
  ListOrdered,
  Package,
  Shapes,
  SquareTerminal,
  TextSearch,
  Trophy,
  type LucideIcon,
} from 'lucide-react'
import { lazy, type ComponentType } from 'react'
import type { Screen } from '../../store/route'

export const VIEWS: Record<Screen, { label: string; icon: LucideIcon; View: ComponentType }> = {
  advancements: {
    label: 'Advancements',
    icon: Trophy,
    View: lazy(async () => ({
      default: (await import('../advancements/AdvancementsScreen')).AdvancementsScreen,
    })),
  },
  functions: {
    label: 'Functions',
    icon: SquareTerminal,
    View: lazy(async () => ({
      default: (await import('../functions/FunctionsScreen')).FunctionsScreen,
    })),
  },
  scoreboards: {
    label: 'Scoreboards',
    icon: ListOrdered,
    View: lazy(async () => ({
      default: (await import('../scoreboards/ScoreboardsScreen')).ScoreboardsScreen,
    })),
  },
  schedule: {
    label: 'Schedule',
    icon: Clock,
    View: lazy(async () => ({
      default: (await import('../schedule/ScheduleScreen')).ScheduleScreen,
    })),
  },
  resources: {
    label: 'Resources',
    icon: Shapes,
    View: lazy(async () => ({
      default: (await import('../resources/ResourcesScreen')).ResourcesScreen,
    })),
  },
  files: {
    label: 'Files',
    icon: Files,
    View: lazy(async () => ({ default: (await import('../files/FilesScreen')).FilesScreen })),
  },
  search: {
    label: 'Search',
    icon: TextSearch,
    View: lazy(async () => ({ default: (await import('../search/SearchScreen')).SearchScreen })),
  },
  play: {
    label: 'Play',
    icon: Gamepad2,
    View: lazy(async () => ({ default: (await import('../play/PlayScreen')).PlayScreen })),
  },
  pack: {
    label: 'Pack',
    icon: Package,
    View: lazy(async () => ({ default: (await import('../pack/PackScreen')).PackScreen })),
  },
}
