import { create } from 'zustand'

interface ShownFile {
  /** As `addressOf` gives. */
  readonly address: string
  /** Where the cursor starts, in the file's own text. */
  readonly offset: number
}

/** The files of libraries that were opened one from another. The last is shown. */
export const useLibraryFiles = create<{ trail: readonly ShownFile[] }>(() => ({ trail: [] }))

export function showLibraryFile(address: string, offset: number): void {
  useLibraryFiles.setState(({ trail }) => ({ trail: [...trail, { address, offset }] }))
}

export function backInLibrary(): void {
  useLibraryFiles.setState(({ trail }) => ({ trail: trail.slice(0, -1) }))
}

export function closeLibraryFile(): void {
  useLibraryFiles.setState({ trail: [] })
}
