import { create } from 'zustand'

export const ATLAS_IMAGE = 'icons/items.png'

export interface IconAtlas {
  /** Pixels per cell. */
  readonly size: number
  readonly columns: number
  /** By item id without its namespace. */
  readonly cells: ReadonlyMap<string, number>
}

/** Undefined until `loadIconAtlas` has finished. */
export const useIconAtlas = create<IconAtlas | undefined>(() => undefined)

export async function loadIconAtlas(): Promise<void> {
  const response = await fetch('icons/items.json')
  if (!response.ok) throw new Error('The item icons did not load.')
  // oxlint-disable-next-line typescript/no-unsafe-assignment -- the same build writes this file
  const index: { size: number; columns: number; cells: Record<string, number> } =
    await response.json()
  useIconAtlas.setState({ ...index, cells: new Map(Object.entries(index.cells)) }, true)
}
