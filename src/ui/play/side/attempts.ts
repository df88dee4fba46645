import { create } from 'zustand'
import type { Attempt } from '../../../simulator/playing'
import { usePlay, withSession } from '../../../store/play'
import type { PlayerApi } from '../../../workers/playerApi'

/** What came of the last action. */
export const useAttempt = create<{ attempt?: Attempt }>(() => ({}))

export async function perform(...what: Parameters<PlayerApi['perform']>): Promise<void> {
  useAttempt.setState({ attempt: await withSession((api) => api.perform(...what)) })
}

usePlay.subscribe(({ snapshot: now }, { snapshot: before }) => {
  const isStale =
    now?.worldId !== before?.worldId || now?.me !== before?.me || now?.reloads !== before?.reloads
  if (isStale) useAttempt.setState({ attempt: undefined })
})
