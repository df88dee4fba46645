// Runs the check of the open pack, and of any other on request.
import { tally, type Tally } from '../analysis/groups'
import type { Pack } from '../pack/pack'
import { CheckClient, type CheckState, type Question } from '../workers/checkClient'
import { onFilesChanged, usePackStore } from './openPack'
import { useProblems } from './problems'

let current: { readonly pack: Pack; readonly client: CheckClient } | undefined

/** Keeps `useProblems` true of whichever pack is open, from `startCheck` or the first edit. */
export function checkOpenPacks(): void {
  onFilesChanged((paths, { pack }) => {
    if (current?.pack === pack) void current.client.check(paths)
  })
  usePackStore.subscribe(({ open }) => {
    if (open?.pack !== current?.pack) {
      current?.client.stop()
      current = open && {
        pack: open.pack,
        client: new CheckClient(open.pack, (state) => useProblems.setState(state)),
      }
      useProblems.setState({ files: new Map(), waiting: open ? 1 : 0, failure: undefined })
    } else if (current?.client.hasStarted && !useProblems.getState().failure) {
      // The version can change without any file changing.
      void current.client.check()
    }
  })
}

/** Also takes up a check that has failed. */
export function startCheck(): void {
  void current?.client.check()
}

/** A patient question waits until the check has caught up with the edits. */
export async function askOpenPack<Answer>(
  question: Question<Answer>,
  { isPatient = true } = {},
): Promise<Answer | undefined> {
  const client = current?.client
  if (isPatient) await client?.check()
  return client?.ask(question)
}

export function tallyOf(files: CheckState['files']): Tally {
  return tally(Array.from(files.values(), ({ problems }) => problems))
}

/** Waits for a whole check of any pack. Undefined where the check did not finish. */
export async function tallyPack(pack: Pack): Promise<Tally | undefined> {
  let state: CheckState | undefined
  if (current?.pack === pack) {
    await current.client.check()
    if (current?.pack === pack) state = useProblems.getState()
  }
  if (!state) {
    const client = new CheckClient(pack, (next) => (state = next))
    await client.check()
    client.stop()
  }
  return state && !state.failure ? tallyOf(state.files) : undefined
}
