import { create } from 'zustand'
import type { GameVersion } from '../game/versions'
import type { Pack } from '../pack/pack'
import { describeFailure } from '../storage/database'
import { listenToOtherTabs } from '../storage/otherTabs'
import type { PackSaver, SaveStatus } from '../storage/packSaver'
import type { PackDetails } from '../storage/savedPacks'
import { formatNotice } from '../pack/formatNotice'
import { notify, notifyError } from './notices'
import {
  checkWritable,
  onFilesChanged,
  openPack,
  setOpenPack,
  updateOpenPack,
  usePackStore,
} from './openPack'
import { PackSession } from './packSession'
import { navigate, useRoute } from './route'

interface SessionState {
  /** Of the open pack. */
  readonly status: SaveStatus
  /** Packs with edits that are only in this tab's memory, open or not. */
  readonly unsaved: readonly PackSaver[]
  /** Why the pack in the address is not open. */
  readonly failure?:
    | { readonly isMissing: true }
    | { readonly isMissing: false; readonly cause: string }
}

export const useSession = create<SessionState>(() => ({ status: { state: 'saved' }, unsaved: [] }))

/** The open pack's session, and those of closed packs until their edits are saved. */
const sessions = new Map<string, PackSession>()
let current: PackSession | undefined
let latestOpening = 0
let hasAskedToPersist = false

/** Opens whichever pack the address names, and saves its edits. */
export function startSessions(): void {
  onFilesChanged((paths) => current?.filesChanged(paths))
  useRoute.subscribe(({ packId }, before) => {
    if (packId !== before.packId) void openRoutedPack()
  })
  listenToOtherTabs(({ type, id }) => {
    const session = sessions.get(id)
    if (type === 'wanted') void session?.handOver()
    else session?.refresh().catch(notifyStorageError)
  })
  document.addEventListener('visibilitychange', () => void saveNow())
  window.addEventListener('beforeunload', (event) => {
    void saveNow()
    if (useSession.getState().unsaved.length > 0) event.preventDefault()
  })
  void openRoutedPack()
}

export async function openRoutedPack(): Promise<void> {
  const opening = ++latestOpening
  const { packId } = useRoute.getState()
  const kept = packId === undefined ? undefined : sessions.get(packId)
  makeCurrent(kept)
  if (kept || packId === undefined) return
  try {
    const session = await PackSession.load(packId, sessionChanged)
    if (opening !== latestOpening) return session?.close()
    if (!session) return useSession.setState({ failure: { isMissing: true } })
    sessions.set(packId, session)
    makeCurrent(session)
    // The writer may have saved while this tab was loading.
    if (!session.isWriter) session.refresh().catch(notifyStorageError)
  } catch (error) {
    if (opening !== latestOpening) return
    useSession.setState({ failure: { isMissing: false, cause: describeFailure(error) } })
  }
}

/** Keeps a new pack, and gives its id. */
export function keepPack(details: PackDetails, pack: Pack): string {
  const session = PackSession.create(details, pack, sessionChanged)
  sessions.set(session.id, session)
  sessionChanged(session)
  return session.id
}

/** Keeps a new pack and opens it. */
export function addPack(details: PackDetails, pack: Pack): void {
  navigate({ packId: keepPack(details, pack), screen: 'advancements' })
}

/** The saver of a pack that is in this tab's memory. */
export function saverOf(id: string): PackSaver | undefined {
  return sessions.get(id)?.saver
}

/** Drops a closed pack from memory, unsaved edits and all. */
export async function forgetPack(id: string): Promise<void> {
  await saverOf(id)?.discard()
  const session = sessions.get(id)
  if (session) end(session)
  publish()
}

export function setPackDetails({ name, namespace }: Partial<PackDetails>): void {
  if (!checkWritable()) return
  const open = openPack()
  const details = { name: name ?? open.name, namespace: namespace ?? open.namespace }
  updateOpenPack(details)
  current?.saver.setDetails(details)
}

/** Shows the open pack as this version, or with undefined, as the one that it declares. */
export function chooseVersion(version: GameVersion | undefined): void {
  changeSettings((pack) => pack.chooseVersion(version))
}

/** For what is saved with the open pack but is none of its files. False where that is refused. */
export function changeSettings(change: (pack: Pack) => void): boolean {
  if (!checkWritable()) return false
  change(openPack().pack)
  current?.saver.changed()
  usePackStore.setState(({ revision }) => ({ revision: revision + 1 }))
  return true
}

export async function takeOver(): Promise<void> {
  await current?.takeOver().catch(notifyStorageError)
}

export async function saveNow(): Promise<void> {
  await Promise.all(Array.from(sessions.values(), ({ saver }) => saver.flush()))
}

export function notifyStorageError(error: unknown): void {
  notifyError(describeFailure(error))
}

function makeCurrent(session: PackSession | undefined): void {
  const before = current
  current = session
  useSession.setState({ failure: undefined })
  if (session) {
    const { id, pack, details } = session.saver
    setOpenPack({ id, pack, ...details, readOnly: !session.isWriter })
    const message = formatNotice(pack)
    if (message) notify({ tone: 'info', message })
  } else {
    setOpenPack(undefined)
  }
  if (before?.saver.isSaved && before !== session) end(before)
  else void before?.saver.flush()
  publish()
}

function sessionChanged(session: PackSession): void {
  if (sessions.get(session.id) !== session) return
  const { saver, isWriter } = session
  if (saver.status.state === 'conflict') continueAsCopy(session)
  else if (session !== current && saver.isSaved) end(session)
  else if (session === current && openPack().readOnly === isWriter)
    updateOpenPack({ readOnly: !isWriter })
  if (saver.isSaved && isWriter) askToPersist()
  publish()
}

/** Two tabs have gone separate ways, as when one hung and was taken over. Both are kept. */
function continueAsCopy(session: PackSession): void {
  const { details, pack } = session.saver
  const name = `${details.name} (recovered)`
  end(session)
  const packId = keepPack({ ...details, name }, pack)
  if (session === current) navigate({ ...useRoute.getState(), packId }, { replace: true })
  notify({
    tone: 'info',
    message: `Another tab changed or deleted “${details.name}”, so this tab’s edits are kept as “${name}”.`,
  })
}

function end(session: PackSession): void {
  session.close()
  if (sessions.get(session.id) === session) sessions.delete(session.id)
}

function publish(): void {
  const savers = Array.from(sessions.values(), ({ saver }) => saver)
  useSession.setState({
    status: current?.saver.status ?? { state: 'saved' },
    unsaved: savers.filter(({ isSaved }) => !isSaved),
  })
}

/** Not before there is something to keep, because Firefox puts the question to the user. */
function askToPersist(): void {
  if (hasAskedToPersist) return
  hasAskedToPersist = true
  // A refusal leaves ordinary storage, which is all that can be had.
  navigator.storage?.persist?.().catch(() => {})
}
