import { create } from 'zustand'
import { usePackStore } from '../../store/openPack'
import { openSearch } from '../../store/search'
import type { NameRequest } from '../kit/NameDialog'
import { shortcutLetter } from './undoKeys'

/** The dialogs that can open over any screen. */
export const useShell = create<{ isPaletteOpen: boolean; naming?: NameRequest }>(() => ({
  isPaletteOpen: false,
}))

export function setPaletteOpen(isPaletteOpen: boolean): void {
  useShell.setState({ isPaletteOpen })
}

/** Hears Ctrl+K and Ctrl+Shift+F before Monaco, which would take the first for the start of a chord. */
export function listenForShortcuts(): void {
  window.addEventListener(
    'keydown',
    (event) => {
      const letter = shortcutLetter(event)
      if (letter !== (event.shiftKey ? 'f' : 'k') || !usePackStore.getState().open) return
      event.preventDefault()
      event.stopPropagation()
      const { isPaletteOpen } = useShell.getState()
      // Another dialog may hold text that has not been applied yet.
      const isInDialog = event.target instanceof Element && event.target.closest('[role=dialog]')
      if (isInDialog && !isPaletteOpen) return
      setPaletteOpen(letter === 'k' && !isPaletteOpen)
      if (letter === 'f') openSearch()
    },
    { capture: true },
  )
}
