import clsx from 'clsx'
import type { ReactElement } from 'react'
import type { Display } from '../../../advancement/summary'
import type { GameData } from '../../../game/gameData'
import { plainText } from '../../../syntax/textRuns'
import { GameText } from '../../kit/GameText'
import css from './art.module.css'
import type { FrameTone } from './frameArt'
import { FramedIcon } from './FramedIcon'

interface HoverCardProps {
  readonly display: Pick<Display, 'title' | 'description' | 'icon' | 'frame' | 'hasGlint'>
  readonly game: GameData
  readonly tone?: FrameTone
  /** The counter beside the title, as in "1/3". */
  readonly progress?: string
  /** A line of the editor's own, under the description. */
  readonly note?: string
  /** Near an edge the card opens the other way, as in the game. */
  readonly opensLeft?: boolean
  readonly opensUp?: boolean
}

/** What the game shows while the pointer is on an advancement. */
export function HoverCard(props: HoverCardProps): ReactElement {
  const { display, game, tone = 'grey', progress, note, opensLeft, opensUp } = props
  const hasDescription = plainText(display.description, game) !== ''
  return (
    <div className={clsx(css.card, opensLeft && css.opensLeft, opensUp && css.opensUp)}>
      <div className={clsx(css.titleBar, tone === 'gold' && css.gold)}>
        <FramedIcon
          frame={display.frame}
          tone={tone}
          icon={display.icon}
          glint={display.hasGlint}
        />
        <GameText text={display.title} game={game} />
        {progress && <span className={css.progress}>{progress}</span>}
      </div>
      {(hasDescription || note) && (
        <div className={clsx(css.description, display.frame === 'challenge' && css.challenge)}>
          <GameText text={display.description} game={game} />
          {note && <p className={css.note}>{note}</p>}
        </div>
      )}
    </div>
  )
}
