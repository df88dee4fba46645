import type { ReactElement } from 'react'
import { GameText, type GameTextProps } from './GameText'
import css from './ChatLine.module.css'

/** One message in the chat. `announcementOf` gives an advancement's. */
export function ChatLine(props: GameTextProps): ReactElement {
  return (
    <div className={css.chat}>
      <GameText {...props} />
    </div>
  )
}
