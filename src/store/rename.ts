import { create } from 'zustand'
import { readChangedAdvancements } from '../advancement/advancements'
import { isHomeOf, renameRefusal, renameWarning } from '../analysis/rename/refusal'
import { renameEdit } from '../analysis/rename/renameEdit'
import { surveyRename, type Survey, type SurveyContext } from '../analysis/rename/survey'
import { covers, idForName, nameOf, renamedId, renamedPath } from '../analysis/rename/target'
import type { RenameTarget } from '../analysis/rename/target'
import { finish } from '../pack/work'
import { nextTask } from '../workers/nextTask'
import { loadGameData } from './gameData'
import { notify } from './notices'
import {
  applyEdit,
  checkWritable,
  notifyUndoable,
  onFilesChanged,
  openPack,
  usePackStore,
} from './openPack'
import { show, useRoute, type Screen } from './route'
import { openSearch } from './search'
import { setPackDetails } from './session'
import { inSlices, SLICE_MS } from './slices'

export interface RenameRequest extends RenameTarget {
  /** The new name to start from. */
  readonly to?: string
  /** Hears the new name, once the rename is made. */
  readonly onDone?: (name: string) => void
}

export const useRenaming = create<{ request?: RenameRequest }>(() => ({}))

/** Opens the dialog that renames a thing and every use of it. */
export function askToRename(request: RenameRequest): void {
  if (checkWritable()) useRenaming.setState({ request })
}

export function closeRename(): void {
  useRenaming.setState({ request: undefined })
}

/** For work on the open pack that leaves the page time to draw. */
export function surveyContext(
  signal?: AbortSignal,
  onProgress?: (fraction: number) => void,
): SurveyContext {
  let resumed = performance.now()
  const rest = async (fraction: number): Promise<void> => {
    onProgress?.(fraction)
    await nextTask()
    signal?.throwIfAborted()
    resumed = performance.now()
  }
  return {
    pack: openPack().pack,
    loadGame: loadGameData,
    pause: (fraction) => (performance.now() - resumed > SLICE_MS ? rest(fraction) : undefined),
  }
}

/** Asks first only where something outside its advancement names the criterion. */
export async function renameCriterionTo(request: RenameRequest & { to: string }): Promise<void> {
  const context = surveyContext()
  const survey = await surveyRename(context, request)
  const to = idForName(request, request.to)
  const isAlone = survey.files.every(
    ({ path, uses, unsure, mentions }) =>
      isHomeOf(request, path) || uses.length + unsure.length + mentions.length === 0,
  )
  if (!isAlone || (await renameRefusal(context, survey, to))) {
    // Opened any sooner, the dialog would be submitted by the Enter that asked for it.
    setTimeout(() => askToRename(request))
    return
  }
  if (!applyEdit((pack) => finish(renameEdit(pack, survey, to)))) return
  request.onDone?.(request.to)
  notifyUndoable(`Renamed to ${request.to}. ${renameWarning(request)}`)
}

/**
 * Works out the edit in slices, then closes the dialog and applies it. `to` is the new id, and has
 * passed `renameRefusal`. Gives whether the pack was changed, and rejects where the edit is refused.
 */
export async function applyRename(
  survey: Survey,
  to: string,
  signal: AbortSignal,
): Promise<boolean> {
  const { target, files } = survey
  const { revision } = usePackStore.getState()
  const edit = await inSlices(renameEdit(openPack().pack, survey, to), signal)
  await inSlices(readChangedAdvancements(edit.changes), signal)
  closeRename()
  const isCurrent = usePackStore.getState().revision === revision
  if (!applyEdit((pack) => (isCurrent ? edit : finish(renameEdit(pack, survey, to))))) return false
  followRoute(survey, to)
  if (target.kind === 'namespace') followNamespace(survey, to)
  const name = nameOf(target)
  notifyUndoable(`Renamed ${name} to ${nameOf({ kind: target.kind, id: to })}.`)
  if (files.some(({ mentions }) => mentions.length > 0)) {
    const isNamespace = target.kind === 'namespace'
    const text = isNamespace ? `${name}:` : name
    const search = {
      text,
      matchesCase: true,
      isWholeWord: !isNamespace,
      isRegExp: false,
      paths: '',
    }
    const action = { label: 'Show', run: () => openSearch(search) }
    notify({ tone: 'info', message: `Some text still says ${name}.`, action })
  }
  return true
}

const KIND_ON_SCREEN: Partial<Record<Screen, string>> = {
  advancements: 'advancement',
  functions: 'function',
  scoreboards: 'objective',
}

function followRoute({ target, files }: Survey, to: string): void {
  const { screen, resource: id } = useRoute.getState()
  if (id === undefined) return
  const kind = KIND_ON_SCREEN[screen]
  if (kind && covers(target, { kind, id })) {
    show(screen, renamedId(target, to, id), { replace: true })
  } else if (files.some(({ path, moves }) => moves && path === id)) {
    show(screen, renamedPath(target, to, id), { replace: true })
  }
}

/** The namespace for new things is in no file, so it has to be told of this rename and its undo. */
function followNamespace({ target, files }: Survey, to: string): void {
  const { history, namespace } = openPack()
  const moved = files.find(({ moves }) => moves)?.path
  if (namespace !== target.id || moved === undefined) return
  const arrived = renamedPath(target, to, moved)
  setPackDetails({ namespace: to })
  const stop = onFilesChanged((paths, open) => {
    if (open.history !== history) return stop()
    if (!paths.includes(moved) || !paths.includes(arrived)) return
    const [before, now] = open.pack.files.has(moved) ? [to, target.id] : [target.id, to]
    if (open.namespace === before) setPackDetails({ namespace: now })
  })
}
