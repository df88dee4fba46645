import { useDraggable } from '@dnd-kit/core'
import type { ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { pathOf } from '../../game/resourceId'
import type { Ingredient } from '../../recipe/grid'
import { labelOfId } from '../forms/idOptions'
import { ItemIcon } from '../kit/ItemIcon'
import css from './crafting.module.css'

interface SlotProps {
  readonly content: Ingredient
  readonly game: GameData
  /** Where it is, for its accessible name. */
  readonly place?: string
  readonly dragId?: string | number
  readonly dropId?: string
  readonly count?: number
  readonly isPressed?: boolean
  readonly onPress: () => void
  readonly onClear?: () => void
}

export function Slot(props: SlotProps): ReactElement {
  const { content, game, place, dragId, dropId, count = 1, isPressed, onPress, onClear } = props
  const { setNodeRef, listeners } = useDraggable({
    id: dragId ?? 'fixed',
    disabled: dragId === undefined || content.length === 0,
  })
  const names = content.map((id) => labelOfId(id, 'item', game)).join(' or ') || 'empty'
  return (
    <button
      {...listeners}
      ref={setNodeRef}
      type="button"
      className={css.slot}
      data-drop={dropId}
      title={names}
      aria-label={place ? `${place}: ${names}` : names}
      aria-pressed={isPressed}
      onClick={onPress}
      onContextMenu={(event) => {
        if (!onClear) return
        event.preventDefault()
        onClear()
      }}
      onKeyDown={({ key }) => {
        if (key === 'Delete' || key === 'Backspace') onClear?.()
      }}
    >
      <SlotFace content={content} game={game} />
      {count > 1 && <span className={css.corner}>{count}</span>}
    </button>
  )
}

export function SlotFace({
  content,
  game,
}: Pick<SlotProps, 'content' | 'game'>): ReactElement | null {
  const [first] = content
  if (first === undefined) return null
  const isTag = first.startsWith('#')
  const item = isTag ? likelyMember(first, game) : first
  const mark = `${isTag && item ? '#' : ''}${content.length > 1 ? `+${content.length - 1}` : ''}`
  return (
    <>
      {item ? (
        <ItemIcon id={item} size={32} />
      ) : (
        <span className={css.tag}>#{pathOf(first).replaceAll('_', ' ')}</span>
      )}
      {mark && <span className={css.corner}>{mark}</span>}
    </>
  )
}

/** The game data does not list a tag's members, but most are named after it: `#planks`, `oak_planks`. */
function likelyMember(tag: string, game: GameData): string | undefined {
  const name = pathOf(tag)
  const endings = [`_${name}`, `_${name.replace(/s$/, '')}`]
  return [...(game.registry('item')?.ids ?? [])].find((id) =>
    endings.some((ending) => id.endsWith(ending)),
  )
}
