// What Ctrl+K can do. A screen adds its actions here.
import {
  CircleAlert,
  Download,
  Gamepad2,
  LayoutGrid,
  Pencil,
  Plus,
  Redo2,
  SunMoon,
  TextSearch,
  Undo2,
  type LucideIcon,
} from 'lucide-react'
import { notifyError } from '../../store/notices'
import { openPack, redo, undo } from '../../store/openPack'
import { askToRename } from '../../store/rename'
import { goHome, returnTo, SCREENS, show, useRoute } from '../../store/route'
import { openSearch } from '../../store/search'
import { setDark } from '../../store/theme'
import { downloadPack } from '../waysOut/download'
import type { Searchable } from '../kit/search'
import { showProblems } from '../problems/panelState'
import { openScheduleDialog } from '../schedule/dialogState'
import { WAYS_OUT } from '../waysOut/waysOut'
import { VIEWS } from './screens'
import { useShell } from './shortcuts'

export interface PaletteEntry extends Searchable {
  readonly icon: LucideIcon
  /** What sort of thing it is, or its keys. */
  readonly tag?: string
  readonly run: () => void
}

export function actionEntries(isDark: boolean): PaletteEntry[] {
  const { history, namespace } = openPack()
  const { screen, resource: id } = useRoute.getState()
  const kind = screen === 'functions' ? 'function' : screen === 'advancements' && 'advancement'
  const table: (PaletteEntry | false | '' | undefined)[] = [
    {
      label: 'New function',
      keywords: 'add create',
      icon: Plus,
      run: () => void newFunction().catch(notifyError),
    },
    {
      label: 'New tab',
      keywords: 'add create advancement',
      icon: Plus,
      run: () => void newTab().catch(notifyError),
    },
    {
      label: 'New timed task',
      keywords: 'add create schedule repeat delay timer',
      icon: Plus,
      run: () => askOnSchedule('task'),
    },
    {
      label: 'Generate uninstall function',
      keywords: 'remove clean up',
      icon: Plus,
      run: () => askOnSchedule('uninstall'),
    },
    {
      label: 'New resource',
      keywords: 'add create custom item recipe loot table tag predicate modifier gametest',
      icon: Plus,
      run: () => show('resources'),
    },
    {
      label: 'Try the pack',
      keywords: 'play run simulate console command chat',
      icon: Gamepad2,
      run: () => show('play'),
    },
    {
      label: 'Search and replace',
      keywords: 'find text',
      tag: 'Ctrl+Shift+F',
      icon: TextSearch,
      run: () => openSearch(),
    },
    kind &&
      id && {
        label: `Rename this ${kind}`,
        keywords: 'move change id',
        icon: Pencil,
        run: () => askToRename({ kind, id }),
      },
    {
      label: 'Show problems',
      keywords: 'errors warnings check',
      icon: CircleAlert,
      run: showProblems,
    },
    {
      label: 'Download zip',
      keywords: 'export save',
      icon: Download,
      run: () => void downloadPack(openPack()),
    },
    ...WAYS_OUT,
    history.undoLabel && {
      label: `Undo ${history.undoLabel}`,
      tag: 'Ctrl+Z',
      icon: Undo2,
      run: undo,
    },
    history.redoLabel && {
      label: `Redo ${history.redoLabel}`,
      tag: 'Ctrl+Y',
      icon: Redo2,
      run: redo,
    },
    ...SCREENS.map((each) => ({
      label: VIEWS[each].label,
      keywords: 'go to screen',
      tag: 'Screen',
      icon: VIEWS[each].icon,
      run: () => returnTo(each),
    })),
    {
      label: 'Rename namespace',
      detail: namespace,
      icon: Pencil,
      run: () => askToRename({ kind: 'namespace', id: namespace }),
    },
    {
      label: `Switch to ${isDark ? 'light' : 'dark'} theme`,
      keywords: 'mode',
      icon: SunMoon,
      run: () => setDark(!isDark),
    },
    { label: 'All packs', keywords: 'home import open', icon: LayoutGrid, run: goHome },
  ]
  return table.filter((entry) => typeof entry === 'object')
}

async function newFunction(): Promise<void> {
  const { createRequest } = await import('../functions/functionActions')
  useShell.setState({ naming: createRequest() })
}

function askOnSchedule(type: 'task' | 'uninstall'): void {
  returnTo('schedule')
  openScheduleDialog({ type })
}

async function newTab(): Promise<void> {
  returnTo('advancements')
  const { askToAdd } = await import('../advancements/treeActions')
  askToAdd()
}
