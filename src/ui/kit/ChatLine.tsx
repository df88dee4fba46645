import type { ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import type { JsonValue } from '../../syntax/value'
import { GameText } from './GameText'
import css from './ChatLine.module.css'

/** One message in the chat. `announcementOf` gives an advancement's. */
export function ChatLine({ text, game }: { text: JsonValue; game: GameData }): ReactElement {
  return (
    <div className={css.chat}>
      <GameText text={text} game={game} />
    </div>
  )
}
