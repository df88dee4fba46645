import { create } from 'zustand'

/** Both panels mark the tree, so one is open at a time. */
export const useTreePanel = create<'player' | 'command' | undefined>(() => undefined)

export function showPanel(panel?: 'player' | 'command'): void {
  useTreePanel.setState(panel, true)
}
