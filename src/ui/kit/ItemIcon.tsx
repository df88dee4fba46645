import type { ReactElement } from 'react'
import { ATLAS_IMAGE, cellOf, useIconAtlas } from './iconAtlas'
import css from './ItemIcon.module.css'

interface ItemIconProps {
  readonly id: string
  /** Where the id is not an item's, an item stands in for it, as a spawn egg does for its mob. */
  readonly registry?: string
  readonly size?: number
  /** The shimmer of an enchanted item. */
  readonly glint?: boolean
}

/** Decorative. An item that the game does not have shows as its missing texture. */
export function ItemIcon({ id, registry = 'item', size = 20, glint }: ItemIconProps): ReactElement {
  const atlas = useIconAtlas()
  const cell = atlas && cellOf(atlas, registry, id)
  const box = { width: size, height: size }
  if (!atlas || cell === undefined) {
    return <span className={atlas && registry === 'item' ? css.missing : css.icon} style={box} />
  }
  const [column, row] = cell
  const image = `url(${ATLAS_IMAGE})`
  const position = `${-column * size}px ${-row * size}px`
  const scale = `${atlas.columns * size}px auto`
  return (
    <span
      className={css.icon}
      style={{
        ...box,
        backgroundImage: image,
        backgroundPosition: position,
        backgroundSize: scale,
        imageRendering: size % 16 === 0 && size >= atlas.size ? 'pixelated' : 'auto',
      }}
    >
      {glint && (
        <span
          data-glint
          className={css.glint}
          style={{ mask: `${image} ${position} / ${scale}` }}
        />
      )}
    </span>
  )
}
