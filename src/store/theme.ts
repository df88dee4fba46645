import { create } from 'zustand'

const KEY = 'packwright.theme'
const system = globalThis.matchMedia?.('(prefers-color-scheme: dark)')

const useTheme = create<{ isSystemDark: boolean; chosen?: 'light' | 'dark' }>(() => ({
  isSystemDark: system?.matches ?? false,
}))

export function useIsDark(): boolean {
  return useTheme(({ chosen, isSystemDark }) => (chosen ? chosen === 'dark' : isSystemDark))
}

/** Restores the user's choice. Without one, the theme follows the system. */
export function followTheme(): void {
  system.addEventListener('change', ({ matches }) => useTheme.setState({ isSystemDark: matches }))
  useTheme.subscribe(({ chosen }) => {
    if (chosen) document.documentElement.dataset.theme = chosen
    else delete document.documentElement.dataset.theme
  })
  try {
    const chosen = localStorage.getItem(KEY)
    if (chosen === 'light' || chosen === 'dark') useTheme.setState({ chosen })
  } catch {
    // Blocked storage leaves the system's theme.
  }
}

/** Choosing the system's own theme goes back to following the system. */
export function setDark(isDark: boolean): void {
  const name = isDark ? 'dark' : 'light'
  const chosen = isDark === useTheme.getState().isSystemDark ? undefined : name
  useTheme.setState({ chosen })
  try {
    if (chosen) localStorage.setItem(KEY, chosen)
    else localStorage.removeItem(KEY)
  } catch {
    // With blocked storage the choice lasts until the page is reloaded.
  }
}
