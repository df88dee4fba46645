// Keeps the open pack's folder in a world current.
import { create } from 'zustand'
import { Draft } from '../pack/edit'
import { messageOf } from '../pack/errorMessage'
import { FolderSync, type Conflict } from '../release/folderSync'
import { folderAt, isFault, pickDatapacks, unlessMissing } from '../storage/worldFolder'
import { loadLink, replaceLink, saveRecords, type WorldLink } from '../storage/worldLinks'
import { applyEdit, checkWritable, openPack, usePackStore } from './openPack'
import { outputFiles } from './packOutput'

export type Choice = 'keep' | 'take' | 'overwrite'

interface WorldState {
  readonly link?: WorldLink
  readonly phase?: 'saving' | 'idle' | 'needsPermission'
  readonly fraction?: number
  readonly error?: string
  readonly conflicts: readonly Conflict[]
  readonly kept: readonly string[]
  /** A zip of the pack's name lies beside its folder, so the game would load both. */
  readonly hasTwinZip?: boolean
}

interface Session {
  readonly link: WorldLink
  readonly sync: FolderSync
  readonly ended: AbortController
}

const UNLINKED: WorldState = { conflicts: [], kept: [] }
const DELAY_MS = 400
const READ_WRITE = { mode: 'readwrite' } as const

export const useWorld = create<WorldState>(() => UNLINKED)

let session: Session | undefined
let timer: ReturnType<typeof setTimeout> | undefined
let queue = Promise.resolve()

/** Work on the folder and its records goes one job at a time. */
function enqueue(job: () => Promise<void>): void {
  queue = queue.then(job).catch(report)
}

function report(error: unknown): void {
  useWorld.setState({ phase: 'idle', error: causeOf(error) })
}

function causeOf(error: unknown): string {
  if (isFault(error, 'NotFoundError')) return 'The folder has been moved or deleted.'
  if (isFault(error, 'QuotaExceededError')) return 'The disk is full.'
  if (isFault(error, 'TypeMismatchError')) return 'A file and a folder there need the same name.'
  return messageOf(error)
}

function end(): void {
  session?.ended.abort()
  session = undefined
  clearTimeout(timer)
  useWorld.setState(UNLINKED, true)
}

async function begin(packId: string): Promise<void> {
  const stored = await loadLink(packId)
  const { open } = usePackStore.getState()
  if (!stored || open?.id !== packId || open.readOnly) return
  const sync = new FolderSync(stored.records, (changed) => saveRecords(packId, changed))
  end()
  session = { link: stored.link, sync, ended: new AbortController() }
  useWorld.setState({ link: stored.link, phase: 'saving' })
  await save()
}

async function save(): Promise<void> {
  const { open } = usePackStore.getState()
  if (!session || open?.id !== session.link.packId) return
  const { link, sync } = session
  const { signal } = session.ended
  const show = (state: Partial<WorldState>): void => {
    if (!signal.aborted) useWorld.setState(state)
  }
  if ((await link.datapacks.queryPermission(READ_WRITE)) !== 'granted') {
    show({ phase: 'needsPermission', error: undefined })
    return
  }
  show({ phase: 'saving', fraction: undefined })
  const existing = await unlessMissing(link.datapacks.getDirectoryHandle(link.folder))
  if (!existing) sync.recheck()
  const root = existing ?? (await link.datapacks.getDirectoryHandle(link.folder, { create: true }))
  const onProgress = (fraction: number): void => show({ fraction })
  await sync.run(folderAt(root), outputFiles(open.pack), { signal, onProgress })
  const twin = await link.datapacks.getFileHandle(`${link.folder}.zip`).catch(() => undefined)
  const [failure] = sync.failures
  const others = sync.failures.size > 1 ? ` and ${sync.failures.size - 1} more` : ''
  show({
    phase: timer === undefined ? 'idle' : 'saving',
    fraction: undefined,
    error: failure && `${failure[0]}${others} could not be saved. ${causeOf(failure[1])}`,
    conflicts: [...sync.conflicts.values()],
    kept: sync.kept,
    hasTwinZip: twin !== undefined,
  })
}

function saveToWorldSoon(): void {
  if (!session || useWorld.getState().phase === 'needsPermission') return
  useWorld.setState({ phase: 'saving' })
  clearTimeout(timer)
  timer = setTimeout(() => {
    timer = undefined
    enqueue(save)
  }, DELAY_MS)
}

/** Follows a pack that this tab may write. Gives a function that stops it. */
export function followPack(packId: string): () => void {
  // Where storage is blocked there is no link to resume, and a banner already says why.
  enqueue(() => begin(packId).catch((error: unknown) => session && report(error)))
  const unsubscribe = usePackStore.subscribe(saveToWorldSoon)
  return () => {
    unsubscribe()
    end()
    timer = undefined
  }
}

/** Call it from a click: the browser shows its picker only then. */
export async function linkWorld(folder: string): Promise<void> {
  if (!checkWritable()) return
  const packId = openPack().id
  try {
    const picked = await pickDatapacks()
    if (!picked) return
    end()
    enqueue(async () => {
      await replaceLink(packId, { packId, folder, ...picked })
      await begin(packId)
    })
  } catch (error) {
    report(error)
  }
}

/** The files stay in the world. */
export function unlinkWorld(): void {
  const packId = openPack().id
  end()
  enqueue(() => replaceLink(packId, undefined))
}

/** Call it from a click, as `linkWorld`. */
export async function allowWorld(): Promise<void> {
  try {
    if ((await session?.link.datapacks.requestPermission(READ_WRITE)) === 'granted') enqueue(save)
    else useWorld.setState({ error: 'The browser did not give permission, so nothing is saved.' })
  } catch (error) {
    report(error)
  }
}

export function recheckWorld(): void {
  useWorld.setState({ phase: 'saving' })
  enqueue(() => {
    session?.sync.recheck()
    return save()
  })
}

export function resolveConflicts(conflicts: readonly Conflict[], choice: Choice): void {
  const sync = session?.sync
  if (!sync) return
  if (choice === 'take') {
    const edit = applyEdit(
      (pack) => {
        const draft = new Draft(pack)
        for (const { path, theirs } of conflicts) draft.put(path, theirs)
        return draft.toEdit('take files from the world')
      },
      { keepsRestorePoint: true },
    )
    if (!edit) return
  }
  enqueue(async () => {
    for (const each of conflicts) await (choice === 'keep' ? sync.keep(each) : sync.giveUp(each))
    await save()
  })
}
