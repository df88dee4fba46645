import type { ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { toResourceId } from '../../game/resourceId'
import type { ItemFields } from '../../mcfunction/writing/itemStack'
import { plainText, type TextStyle } from '../../syntax/textRuns'
import type { JsonValue } from '../../syntax/value'
import { GameText } from '../kit/GameText'
import css from './commandForms.module.css'

export const NAME_STYLE = { italic: true } satisfies TextStyle
export const LORE_STYLE = { italic: true, color: 'dark_purple' } satisfies TextStyle

const SINGLE_LEVEL =
  /^minecraft:(aqua_affinity|(binding|vanishing)_curse|channeling|flame|infinity|mending|multishot|silk_touch)$/

/** The name is coloured as a common item's is, since the game data has no rarities. */
export function ItemTooltip({ item, game }: { item: ItemFields; game: GameData }): ReactElement {
  const { name, lore, enchantments } = item
  const color = enchantments.length > 0 ? 'aqua' : 'white'
  const lines: JsonValue[] = [
    plainText(name, game)
      ? { text: '', color, ...NAME_STYLE, extra: [name] }
      : { text: game.nameOf('item', toResourceId(item.item)), color },
    ...enchantments.map(({ id: written, level }) => {
      const id = toResourceId(written)
      const numeral = game.translate(`enchantment.level.${level}`) ?? `enchantment.level.${level}`
      const suffix = level === 1 && SINGLE_LEVEL.test(id) ? '' : ` ${numeral}`
      return {
        text: game.nameOf('enchantment', id) + suffix,
        color: id.endsWith('_curse') ? 'red' : 'gray',
      }
    }),
    ...lore.map((line) => ({ text: '', ...LORE_STYLE, extra: [line] })),
  ]
  return (
    <div className={css.tooltip}>
      {lines.map((line, at) => (
        <div key={at}>
          <GameText text={line} game={game} />
        </div>
      ))}
    </div>
  )
}
