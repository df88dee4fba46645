import {
  ClipboardPaste,
  Copy,
  CopyPlus,
  CornerDownRight,
  GitBranchPlus,
  PanelTop,
  Plus,
  Scissors,
  Search,
  SquareDashedMousePointer,
  Terminal,
  Trash2,
  Keyboard,
  type LucideIcon,
} from 'lucide-react'
import type { KeyboardEvent } from 'react'
import type { AdvancementTab } from '../../advancement/advancements'
import { useRoute } from '../../store/route'
import { copySelection, duplicate, isOnTree, pasteFromClipboard, pastePlaceIn } from './clipboard'
import { useTreeMarks } from './marks'
import { showPanel } from './panels'
import { selection, selectSeveral } from './selection'
import { advancements, askToAdd, askToDelete, move, openDialog, ownSelection } from './treeActions'

/** What the screen shows: a tab, the event hooks, or the invitation to start. */
export type TreePage = AdvancementTab | 'hooks' | undefined

export interface TreeCommand {
  readonly label: string
  readonly icon: LucideIcon
  /** The first is the one that is shown. Ctrl stands for ⌘ too. */
  readonly keys?: readonly string[]
  /** Its keys reach it as a clipboard event. */
  readonly isNative?: boolean
  readonly danger?: boolean
  readonly run: () => void
}

type Groups = readonly (readonly TreeCommand[])[]

/** What can be done to the selection as it is now, in the groups of a menu. */
export function selectionCommands(page: TreePage): Groups {
  const [index, ids] = [advancements(), ownSelection()]
  const only = selection().size === 1 && page !== 'hooks' ? useRoute.getState().resource : undefined
  const hasOwn = ids.length > 0
  const hasFollowers = index.branchesOf(ids).size > ids.length
  const branch = hasFollowers ? ` branch${ids.length > 1 ? 'es' : ''}` : ''
  const canDetach = page !== 'hooks' && ids.some((id) => index.get(id)?.parent !== undefined)
  return present([
    [
      only !== undefined && {
        label: 'Add child',
        icon: Plus,
        keys: ['+', 'Insert'],
        run: () => askToAdd(only),
      },
      hasOwn && { label: 'Duplicate', icon: CopyPlus, keys: ['Ctrl+D'], run: () => duplicate(ids) },
      hasFollowers && {
        label: `Duplicate${branch}`,
        icon: GitBranchPlus,
        keys: ['Shift+D'],
        run: () => duplicate(index.branchesOf(ids)),
      },
    ],
    [
      hasOwn && {
        label: `Cut${branch}`,
        icon: Scissors,
        keys: ['Ctrl+X'],
        isNative: true,
        run: () => copySelection(true),
      },
      hasOwn && {
        label: `Copy${branch}`,
        icon: Copy,
        keys: ['Ctrl+C'],
        isNative: true,
        run: () => copySelection(false),
      },
      only !== undefined && pasteCommand('Paste under it', page),
    ],
    [
      hasOwn && {
        label: 'Move to…',
        icon: CornerDownRight,
        keys: ['M'],
        run: () => openDialog({ kind: 'move', ids }),
      },
      canDetach && {
        label: ids.length > 1 ? 'Move to their own tabs' : 'Move to its own tab',
        icon: PanelTop,
        keys: ['T'],
        run: () => move(ids, undefined),
      },
      selection().size === 1 && {
        label: 'Grant or revoke…',
        icon: Terminal,
        keys: ['G'],
        run: () => showPanel('command'),
      },
    ],
    [
      hasOwn && {
        label: 'Delete',
        icon: Trash2,
        keys: ['Delete', 'Backspace'],
        danger: true,
        run: () => askToDelete(ids),
      },
    ],
  ])
}

/** What needs no selection. */
export function pageCommands(page: TreePage): Groups {
  const selectAll = (tab: AdvancementTab): void => {
    const index = advancements()
    selectSeveral([...index.layoutOf(tab).nodes.keys()].filter((id) => index.get(id)))
  }
  return present([
    [
      { label: 'Add under…', icon: Plus, keys: ['A'], run: () => openDialog({ kind: 'addUnder' }) },
      pasteCommand('Paste', page),
      page !== 'hooks' && {
        label: 'Paste as a new tab',
        icon: PanelTop,
        run: () => void pasteFromClipboard({ under: undefined }),
      },
    ],
    [
      typeof page === 'object' && {
        label: 'Select all',
        icon: SquareDashedMousePointer,
        keys: ['Ctrl+A'],
        run: () => selectAll(page),
      },
      ...READING,
    ],
  ])
}

const READING: readonly TreeCommand[] = [
  {
    label: 'Find an advancement',
    icon: Search,
    keys: ['Ctrl+F', '/'],
    run: () => openDialog({ kind: 'search' }),
  },
  {
    label: 'Keyboard shortcuts',
    icon: Keyboard,
    keys: ['?'],
    run: () => openDialog({ kind: 'keys' }),
  },
]

function pasteCommand(label: string, page: TreePage): TreeCommand {
  const run = (): void => void pasteFromClipboard(pastePlaceIn(page))
  return { label, icon: ClipboardPaste, keys: ['Ctrl+V'], isNative: true, run }
}

function present(groups: readonly (readonly (TreeCommand | false)[])[]): Groups {
  return groups
    .map((group) => group.filter((command) => command !== false))
    .filter((group) => group.length > 0)
}

/** As `TreeCommand.keys` spells it. Shift is left out where it only helps to type a sign. */
export function chordOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  // A layout without Latin letters has its shortcuts where a US keyboard does.
  const name = /^[ -~]+$/.test(key) ? key : code.replace('Key', '')
  const isSign = /^[^a-z]$/i.test(name)
  return [
    (ctrlKey || metaKey) && 'Ctrl',
    altKey && 'Alt',
    shiftKey && !isSign && 'Shift',
    name.length === 1 ? name.toUpperCase() : name,
  ]
    .filter(Boolean)
    .join('+')
}

/** Call it in the capture phase, since a list keeps key presses to itself. */
export function runShortcut(event: KeyboardEvent, page: TreePage): void {
  if (!isOnTree(event.target)) return
  const chord = chordOf(event)
  const isEditable = !useTreeMarks.getState().onPress
  const commands = isEditable ? [...selectionCommands(page), ...pageCommands(page)].flat() : READING
  const command = commands.find(({ keys, isNative }) => !isNative && keys?.includes(chord))
  if (!command) return
  event.preventDefault()
  event.stopPropagation()
  command.run()
}
