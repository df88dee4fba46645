import { create } from 'zustand'
import type { ServiceMessage } from '../workers/serviceWorker'
import { notifyError } from './notices'
import { saveNow, useSession } from './session'

/** Whether a newer build than this tab's is stored and on offer. */
export const useAppUpdate = create<{ isOffered: boolean }>(() => ({ isOffered: false }))

const CHECK_EVERY_MS = 60 * 60 * 1000

/** Stores the site for use offline, and watches for newer builds. */
export async function keepSiteOffline(): Promise<void> {
  // Browsers have service workers only for HTTPS and for this machine.
  if (!('serviceWorker' in navigator)) return
  const workers = navigator.serviceWorker
  let { controller } = workers
  tell(controller, 'started')
  workers.addEventListener('controllerchange', () => {
    if (controller) offerUpdate()
    controller = workers.controller
  })
  // Where the browser refuses, as some private windows do, the editor still works online.
  const registration = await workers.register('serviceWorker.js').catch(() => undefined)
  if (!registration) return

  const offerIfWaiting = (): void => {
    if (registration.waiting && registration.active) offerUpdate()
  }
  const watch = (): void => registration.installing?.addEventListener('statechange', offerIfWaiting)
  registration.addEventListener('updatefound', watch)
  watch()
  offerIfWaiting()
  // A check fails when offline, and the next one makes up for it.
  setInterval(() => void registration.update().catch(() => {}), CHECK_EVERY_MS)
}

export function postponeUpdate(): void {
  useAppUpdate.setState({ isOffered: false })
}

/** Reloads this tab alone into the newer build, unless an edit cannot be saved. */
export async function reloadIntoUpdate(): Promise<void> {
  if (!(await saveOrRefuse())) return
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting
  if (waiting) {
    await new Promise((resolve) => {
      waiting.addEventListener('statechange', resolve, { once: true })
      tell(waiting, 'activate')
    })
  }
  // Editing may have gone on during the wait.
  if (await saveOrRefuse()) location.reload()
}

async function saveOrRefuse(): Promise<boolean> {
  await saveNow()
  const [unsaved] = useSession.getState().unsaved
  if (unsaved) notifyError(`Not reloaded, because “${unsaved.details.name}” has unsaved edits.`)
  return !unsaved
}

function offerUpdate(): void {
  useAppUpdate.setState({ isOffered: true })
}

function tell(worker: ServiceWorker | null, message: ServiceMessage): void {
  worker?.postMessage(message, [])
}
