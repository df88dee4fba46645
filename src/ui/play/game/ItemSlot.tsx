import type { ReactElement, ReactNode } from 'react'
import { Button, Tooltip, TooltipTrigger } from 'react-aria-components'
import type { ItemView } from '../../../simulator/views/items'
import { useGameData } from '../../../store/gameData'
import { plainText } from '../../../syntax/textRuns'
import { ItemTooltip } from '../../commandForms/ItemTooltip'
import { ItemIcon } from '../../kit/ItemIcon'
import css from './game.module.css'

interface ItemSlotProps {
  readonly item: ItemView | undefined
  readonly label: string
  readonly isSelected: boolean
  readonly onPress: () => void
}

export function ItemSlot({ item, label, isSelected, onPress }: ItemSlotProps): ReactElement {
  const game = useGameData()
  const name = item && (plainText(item.name, game) || game.nameOf('item', item.item))
  return (
    <GameTooltip content={item && <ItemTooltip item={item} game={game} />}>
      <Button
        aria-label={`${label}: ${item ? `${item.count} ${name}` : 'empty'}`}
        aria-pressed={isSelected}
        className={css.slot}
        onPress={onPress}
      >
        {item && <ItemIcon id={item.item} size={32} glint={item.enchantments.length > 0} />}
        {item && item.count > 1 && <span className={css.count}>{item.count}</span>}
      </Button>
    </GameTooltip>
  )
}

/** Opens at once, as the game's do. The child must be a react-aria control. */
export function GameTooltip(props: { content: ReactNode; children: ReactNode }): ReactElement {
  return (
    <TooltipTrigger delay={0} closeDelay={0} isDisabled={!props.content}>
      {props.children}
      <Tooltip offset={6} className={css.tooltip}>
        {props.content}
      </Tooltip>
    </TooltipTrigger>
  )
}
