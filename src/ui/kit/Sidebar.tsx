import type { ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import type { NumberFormat } from '../../scoreboard/objectives'
import type { JsonValue } from '../../syntax/value'
import { GameText } from './GameText'
import css from './Sidebar.module.css'
import { scoreText, shownRows, type SidebarRow } from '../../scoreboard/sidebarRows'

interface SidebarProps {
  readonly title: JsonValue
  /** Every score of the objective, in any order. */
  readonly rows: readonly SidebarRow[]
  readonly numberFormat?: NumberFormat
  readonly game: GameData
}

/** The scoreboard at the right of the game's screen. */
export function Sidebar({ title, rows, numberFormat, game }: SidebarProps): ReactElement {
  return (
    <figure aria-label="Sidebar" className={css.sidebar}>
      <figcaption className={css.title}>
        <GameText text={title} game={game} />
      </figcaption>
      <ol className={css.rows}>
        {shownRows(rows).map((row) => (
          <li key={row.holder}>
            <GameText text={row.displayName ?? row.holder} game={game} />
            <GameText text={scoreText(row.score, row.numberFormat ?? numberFormat)} game={game} />
          </li>
        ))}
      </ol>
    </figure>
  )
}
