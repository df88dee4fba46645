import { useEffect, type ReactElement } from 'react'
import { attachFound, endAttaching, useAttaching } from '../../store/libraries'
import { ImportSteps } from '../home/ImportDialog'

export function LibrariesAttaching(): ReactElement | null {
  const state = useAttaching()
  useEffect(() => endAttaching, [])
  if (!state) return null
  return <ImportSteps state={state} verb="attach" onChoose={attachFound} onEnd={endAttaching} />
}
