import { create } from 'zustand'
import { EditError, type Edit } from '../pack/edit'
import { History } from '../pack/history'
import type { FileChange, Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { notify, notifyError } from './notices'
import { isLargeDelete, keepRestorePoint } from './restorePoints'

export interface OpenPack {
  readonly id: string
  readonly name: string
  /** Where new resources go. */
  readonly namespace: string
  readonly pack: Pack
  readonly history: History
  /** True while another tab writes this pack. */
  readonly readOnly: boolean
}

/** The pack changes in place, so `revision` is what tells subscribers to look again. */
export const usePackStore = create<{ open: OpenPack | undefined; revision: number }>(() => ({
  open: undefined,
  revision: 0,
}))

type ChangeListener = (paths: readonly string[], open: OpenPack) => void
const listeners = new Set<ChangeListener>()

/** Hears the paths of every edit, undo and redo. Gives a function that stops it. */
export function onFilesChanged(listener: ChangeListener): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export function setOpenPack(open: Omit<OpenPack, 'history'> | undefined): void {
  usePackStore.setState({ open: open && { ...open, history: new History(open.pack) } })
}

export function updateOpenPack(
  fields: Partial<Pick<OpenPack, 'name' | 'namespace' | 'readOnly'>>,
): void {
  usePackStore.setState(({ open }) => ({ open: open && { ...open, ...fields } }))
}

/** For event handlers of screens, which exist only while a pack is open. */
export function openPack(): OpenPack {
  const { open } = usePackStore.getState()
  if (!open) throw new Error('No pack is open')
  return open
}

/**
 * The one way to change the open pack. A refused edit shows its reason and gives undefined.
 * A large delete keeps a restore point without being asked.
 */
export function applyEdit<Result extends Edit>(
  makeEdit: (pack: Pack) => Result,
  { keepsRestorePoint = false } = {},
): Result | undefined {
  try {
    const edit = makeEdit(openPack().pack)
    const isApplied = change(({ id, pack, history }) => {
      if (keepsRestorePoint || isLargeDelete(pack, edit)) keepRestorePoint(id, pack, edit)
      return history.apply(edit, Date.now())
    })
    return isApplied ? edit : undefined
  } catch (error) {
    if (!(error instanceof EditError)) throw error
    notifyError(error)
    return undefined
  }
}

export function undo(): void {
  change(({ history }) => history.undo())
}

export function redo(): void {
  change(({ history }) => history.redo())
}

/** Says what the last edit did, with a button that undoes it for as long as it is the last. */
export function notifyUndoable(message: string): void {
  const { revision, open } = usePackStore.getState()
  const run = (): void => {
    const now = usePackStore.getState()
    if (now.revision === revision && now.open?.pack === open?.pack) undo()
    else notify({ tone: 'info', message: 'The pack has changed since. Use Undo in the top bar.' })
  }
  notify({ tone: 'info', message, action: { label: 'Undo', run } })
}

/** Takes in what another tab saved. The history no longer leads to these files, so it starts again. */
export function receiveChanges(changes: readonly FileChange[]): void {
  const open = openPack()
  const paths = open.pack.apply(changes).map(({ path }) => path)
  if (paths.length > 0) setOpenPack(open)
  announce(paths, openPack())
}

/** Where the open pack cannot be changed, also tells the user why. */
export function checkWritable(): boolean {
  if (!openPack().readOnly) return true
  notify({ tone: 'error', message: 'This pack is open in another tab. Take over to edit it here.' })
  return false
}

function change(run: (open: OpenPack) => readonly string[]): boolean {
  if (!checkWritable()) return false
  const open = openPack()
  announce(run(open), open)
  return true
}

function announce(paths: readonly string[], open: OpenPack): void {
  if (paths.length === 0) return
  for (const listener of listeners) listener(paths, open)
  usePackStore.setState(({ revision }) => ({ revision: revision + 1 }))
}

/**
 * Selects from the open pack after every change. The selector must give the same value while
 * nothing that it reads has changed: a file, a number, or a list that a view keeps.
 */
export function useOpenPack<Value>(select: (open: OpenPack) => Value): Value {
  // A screen's selectors run once more when its pack closes, before the screen is taken down.
  const mounted = openPack()
  return usePackStore(({ open }) => select(open ?? mounted))
}

export function usePackFile(path: string | undefined): PackFile | undefined {
  return useOpenPack(({ pack }) => (path === undefined ? undefined : pack.files.get(path)))
}
