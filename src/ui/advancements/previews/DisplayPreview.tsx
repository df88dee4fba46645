import type { ReactElement, ReactNode } from 'react'
import { announcementOf } from '../../../advancement/announcement'
import type { Display } from '../../../advancement/summary'
import type { GameData } from '../../../game/gameData'
import { HoverCard } from '../art/HoverCard'
import { useTileImage } from '../art/tileArt'
import { AdvancementToast } from './AdvancementToast'
import { ChatLine } from '../../kit/ChatLine'
import css from './previews.module.css'

interface DisplayPreviewProps {
  readonly display: Display
  readonly game: GameData
  /** How many groups of criteria there are to meet. */
  readonly steps: number
  readonly showsToast: boolean
  readonly announces: boolean
}

/** The three places where a player sees an advancement. */
export function DisplayPreview(props: DisplayPreviewProps): ReactElement {
  const { display, game, steps, showsToast, announces } = props
  const tile = useTileImage(display.background)
  return (
    <div className={css.stage} style={{ backgroundImage: `url("${tile}")` }}>
      <Shown label="Hover card" isOn>
        <HoverCard display={display} game={game} progress={steps > 1 ? `0/${steps}` : undefined} />
      </Shown>
      <Shown label="Toast" isOn={showsToast}>
        <AdvancementToast display={display} game={game} />
      </Shown>
      <Shown label="Chat line" isOn={announces}>
        <ChatLine text={announcementOf(display, 'Alex')} game={game} />
      </Shown>
    </div>
  )
}

interface ShownProps {
  readonly label: string
  readonly isOn: boolean
  readonly children: ReactNode
}

/** What is switched off keeps its room, so that its switch stays under the pointer. */
function Shown({ label, isOn, children }: ShownProps): ReactElement {
  return (
    <figure aria-label={`${label} preview`} className={css.shown}>
      <div className={css.picture} data-off={!isOn || undefined} aria-hidden={!isOn}>
        {children}
      </div>
      {!isOn && <figcaption>No {label.toLowerCase()}</figcaption>}
    </figure>
  )
}
