import { useEffect } from 'react'
import { create } from 'zustand'
import { notifyError } from '../../store/notices'

type Tools = typeof import('./tools')

const useLoaded = create<{ tools?: Tools }>(() => ({}))

/** Runs `work` at once where the tools have loaded, and otherwise when they have. */
export function withTools(work: (tools: Tools) => void): void {
  const { tools } = useLoaded.getState()
  if (tools) work(tools)
  else import('./tools').then(work).catch(notifyError)
}

/** Starts loading once the screen is drawn. `lazy` would wait for the first selection, and then delay it. */
export function useTools(): Tools | undefined {
  useEffect(() => {
    // An effect can run before the paint, but a timer set in an animation frame cannot.
    requestAnimationFrame(() =>
      setTimeout(() => withTools((tools) => useLoaded.setState({ tools }))),
    )
  }, [])
  return useLoaded(({ tools }) => tools)
}
