// The files that are open on the Functions screen, in the order of their tabs.
import { create } from 'zustand'
import type { Pack } from '../../pack/pack'
import { Resources } from '../../pack/resources'
import { onFilesChanged, openPack } from '../../store/openPack'
import { show, useRoute } from '../../store/route'
import { FunctionMoves } from '../code/functionMoves'
import { routeOfFunction } from '../code/places'

/** Past this many, opening a file closes the one that was looked at longest ago. */
const MOST_TABS = 20

interface Tabs {
  readonly pack?: Pack
  readonly paths: readonly string[]
  /** The same paths, the one last shown first. */
  readonly recent: readonly string[]
}

export const useTabs = create<Tabs>(() => ({ paths: [], recent: [] }))

export function pathOfRoute(pack: Pack, resource: string | undefined): string | undefined {
  if (resource === undefined) return undefined
  const isPath = resource.endsWith('.mcfunction') && pack.files.has(resource)
  return isPath ? resource : pack.view(Resources).of('function').get(resource)
}

export function showTab(path: string | undefined, options?: { replace: boolean }): void {
  show('functions', path && routeOfFunction(openPack().pack, path), options)
}

export function noteShown(pack: Pack, path: string): void {
  // From now on it sees each edit.
  pack.view(FunctionMoves)
  const tabs = useTabs.getState()
  const { paths, recent: before } = tabs.pack === pack ? tabs : { paths: [], recent: [] }
  const recent = [...new Set([path, ...before])].slice(0, MOST_TABS)
  useTabs.setState({
    pack,
    recent,
    paths: [...new Set([...paths, path])].filter((each) => recent.includes(each)),
  })
}

function replaceTabs(change: (path: string) => string | undefined): void {
  const changed = (list: readonly string[]): string[] => [
    ...new Set(list.flatMap((path) => change(path) ?? [])),
  ]
  useTabs.setState(({ paths, recent }) => ({ paths: changed(paths), recent: changed(recent) }))
}

export function closeTab(closed: string): void {
  replaceTabs((path) => (path === closed ? undefined : path))
  if (pathOfRoute(openPack().pack, useRoute.getState().resource) === closed)
    showTab(useTabs.getState().recent[0])
}

export function moveTab(path: string, index: number): void {
  useTabs.setState(({ paths }) => ({
    paths: paths.filter((each) => each !== path).toSpliced(Math.max(index, 0), 0, path),
  }))
}

onFilesChanged((_, { pack }) => {
  const { pack: own, recent } = useTabs.getState()
  if (own !== pack) return
  const { last } = pack.view(FunctionMoves)
  if (!recent.some((path) => last.has(path))) return
  replaceTabs((path) => (last.has(path) ? last.get(path) : path))
  const { screen, resource } = useRoute.getState()
  const isLost = screen === 'functions' && resource !== undefined && !pathOfRoute(pack, resource)
  // With no tab left the route stays, so that an undo brings the file back into view.
  const [next] = useTabs.getState().recent
  if (isLost && next !== undefined) showTab(next, { replace: true })
})
