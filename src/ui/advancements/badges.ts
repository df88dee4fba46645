import { useMemo } from 'react'
import type { AdvancementTab } from '../../advancement/advancements'
import { faultOfTab, type TreeFault } from '../../advancement/treeFaults'
import type { ResourceId } from '../../game/resourceId'
import { useGameData } from '../../store/gameData'
import { useOpenPack } from '../../store/openPack'
import { useProblems, useWorstSeverity } from '../../store/problems'
import { worstSeverity } from '../../syntax/problem'
import { useAdvancements } from './nodeLook'

/** An info is not worth a badge. */
export type Badge = 'error' | 'warning' | undefined

export function useBadge(id: ResourceId): Badge {
  const index = useAdvancements()
  const summary = useOpenPack(() => index.get(id))
  const severity = useWorstSeverity(summary?.path)
  if (summary?.isBroken) return 'error'
  return severity === 'info' ? undefined : severity
}

/** The worst of many. Worked out again only when they or the pack's problems change. */
export function useWorstBadge(ids: readonly ResourceId[]): Badge {
  const [index, files] = [useAdvancements(), useProblems((state) => state.files)]
  return useMemo(() => {
    let worst: Badge
    for (const id of ids) {
      const checked = files.get(index.get(id)?.path ?? '')
      const severity = checked && worstSeverity(checked.problems)
      if (severity === 'error') return severity
      if (severity === 'warning') worst = severity
    }
    return worst
  }, [ids, index, files])
}

export function useTabFault(tab: AdvancementTab): TreeFault | undefined {
  const [index, game] = [useAdvancements(), useGameData()]
  return useMemo(() => faultOfTab(index, tab, game), [index, tab, game])
}
