import { create } from 'zustand'
import { iconItemFor } from '../../game/iconItem'
import { shortId, toResourceId } from '../../game/resourceId'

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

/** The column and row of the icon that stands for an id, if one does. */
export function cellOf(
  atlas: IconAtlas,
  registry: string,
  id: string,
): readonly [column: number, row: number] | undefined {
  const cell = iconItemFor(registry, toResourceId(id))
    .map((item) => atlas.cells.get(shortId(item)))
    .find((index) => index !== undefined)
  return cell === undefined ? undefined : [cell % atlas.columns, Math.floor(cell / atlas.columns)]
}
