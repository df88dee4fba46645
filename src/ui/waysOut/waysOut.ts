import { FolderSync, PackageCheck, Plug, type LucideIcon } from 'lucide-react'
import { create } from 'zustand'
import { openPack } from '../../store/openPack'
import { downloadRelease } from './download'

export const useWayOut = create<{ dialog?: 'world' | 'paper' }>(() => ({}))

export function closeWayOut(): void {
  useWayOut.setState({ dialog: undefined })
}

export function showWorld(): void {
  useWayOut.setState({ dialog: 'world' })
}

interface WayOut {
  readonly label: string
  readonly detail: string
  readonly keywords: string
  readonly icon: LucideIcon
  readonly run: () => void
}

/** For the menu beside Download zip, and for Ctrl+K. */
export const WAYS_OUT: readonly WayOut[] = [
  {
    label: 'Save into a world…',
    detail: 'and keep it current',
    keywords: 'export sync link datapacks folder',
    icon: FolderSync,
    run: showWorld,
  },
  {
    label: 'Download release zip',
    detail: 'no comments or tests',
    keywords: 'export publish minify',
    icon: PackageCheck,
    run: () => void downloadRelease(openPack()),
  },
  {
    label: 'Download Paper plugin…',
    detail: 'source project',
    keywords: 'export server gradle java',
    icon: Plug,
    run: () => useWayOut.setState({ dialog: 'paper' }),
  },
]
