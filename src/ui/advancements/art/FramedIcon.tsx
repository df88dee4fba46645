import type { ReactElement } from 'react'
import type { Frame } from '../../../advancement/summary'
import type { ResourceId } from '../../../game/resourceId'
import { ItemIcon } from '../../kit/ItemIcon'
import css from './art.module.css'
import { frameImage, type FrameTone } from './frameArt'

/** CSS pixels to one of the game's. */
export const GUI_SCALE = 2

interface FramedIconProps {
  readonly frame: Frame
  readonly tone: FrameTone
  readonly icon: ResourceId | undefined
  readonly glint?: boolean
}

export function FramedIcon({ frame, tone, icon, glint }: FramedIconProps): ReactElement {
  return (
    <span className={css.frame} style={{ backgroundImage: `url("${frameImage(frame, tone)}")` }}>
      <ItemIcon id={icon ?? ''} size={16 * GUI_SCALE} glint={glint} />
    </span>
  )
}
