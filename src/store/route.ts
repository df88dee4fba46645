import { create } from 'zustand'

export const SCREENS = [
  'advancements',
  'functions',
  'scoreboards',
  'schedule',
  'resources',
  'files',
  'search',
  'play',
  'pack',
] as const
export type Screen = (typeof SCREENS)[number]

/** Kept in the hash as `#/PACK/SCREEN/RESOURCE`. Without a pack, it is the home page. */
export interface Route {
  readonly packId?: string
  readonly screen: Screen
  /** An id, or on the Resources, Files and Search screens a path. */
  readonly resource?: string
}

export function parseRoute(hash: string): Route {
  const [packId, name, ...rest] = hash.replace(/^#\/?/, '').split('/').map(decode)
  const screen = SCREENS.find((each) => each === name) ?? 'advancements'
  return { packId: packId || undefined, screen, resource: rest.join('/') || undefined }
}

export function formatRoute({ packId, screen, resource }: Route): string {
  if (!packId) return '#/'
  const parts = [packId, screen, ...(resource?.split('/') ?? [])]
  return `#/${parts.map((part) => encodeURIComponent(part).replaceAll('%3A', ':')).join('/')}`
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part)
  } catch {
    return part
  }
}

export const useRoute = create<Route>(() => parseRoute(globalThis.location?.hash ?? ''))

/** So that coming back to a screen finds it as it was left. */
const lastResource = new Map<string, string | undefined>()

export function followHash(): void {
  window.addEventListener('hashchange', () => useRoute.setState(parseRoute(location.hash), true))
  useRoute.subscribe(({ packId, screen, resource }, before) => {
    lastResource.set(`${before.packId}/${before.screen}`, before.resource)
    lastResource.set(`${packId}/${screen}`, resource)
  })
}

export function navigate(route: Route, { replace = false } = {}): void {
  const hash = formatRoute(route)
  if (hash === location.hash) return
  if (replace) history.replaceState(null, '', hash)
  else history.pushState(null, '', hash)
  useRoute.setState(parseRoute(hash), true)
}

/** Opens a resource of the open pack, or with none, the screen with nothing selected. */
export function show(screen: Screen, resource?: string, options?: { replace?: boolean }): void {
  navigate({ packId: useRoute.getState().packId, screen, resource }, options)
}

export function returnTo(screen: Screen): void {
  show(screen, lastResource.get(`${useRoute.getState().packId}/${screen}`))
}

export function goHome(): void {
  navigate({ screen: 'advancements' })
}
