/** Lets go of a lock. */
export type Release = () => void

/** A tab that is reloading or closing may hold its lock a moment longer. */
const GRACE_MS = 400
/** How long a writer has to save and let go before it is taken to have hung. */
const HANDOVER_MS = 3000

/** Undefined where another tab writes the pack. `onLost` hears of that tab taking it by force. */
export async function lockPack(id: string, onLost?: () => void): Promise<Release | undefined> {
  return (
    (await request(id, { ifAvailable: true }, onLost)) ??
    request(id, { signal: AbortSignal.timeout(GRACE_MS) }, onLost)
  )
}

/** Waits for the writer, who has been asked to let go, and then takes the lock by force. */
export async function seizePack(id: string, onLost: () => void): Promise<Release | undefined> {
  return (
    (await request(id, { signal: AbortSignal.timeout(HANDOVER_MS) }, onLost)) ??
    request(id, { steal: true }, onLost)
  )
}

function request(
  id: string,
  options: LockOptions,
  onLost?: () => void,
): Promise<Release | undefined> {
  // Without Web Locks every tab may write, and revisions alone keep them from losing work.
  const unguarded: Release = () => {}
  if (!navigator.locks) return Promise.resolve(unguarded)
  return new Promise((resolve) => {
    let isHeld = false
    navigator.locks
      .request(`packwright/${id}`, options, async (lock) => {
        if (!lock) return resolve(undefined)
        isHeld = true
        await new Promise<void>((release) => resolve(release))
      })
      .catch(() => {
        if (isHeld) onLost?.()
        else resolve(options.signal?.aborted ? undefined : unguarded)
      })
  })
}
