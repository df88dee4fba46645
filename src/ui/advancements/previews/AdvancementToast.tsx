import clsx from 'clsx'
import { useLayoutEffect, useRef, type ReactElement } from 'react'
import type { Display } from '../../../advancement/summary'
import type { GameData } from '../../../game/gameData'
import { GameText } from '../../kit/GameText'
import { ItemIcon } from '../../kit/ItemIcon'
import css from './previews.module.css'

interface AdvancementToastProps {
  readonly display: Pick<Display, 'title' | 'icon' | 'frame' | 'hasGlint'>
  readonly game: GameData
}

/** What slides in when a player finishes an advancement. A long title takes turns with the heading. */
export function AdvancementToast({ display, game }: AdvancementToastProps): ReactElement {
  const title = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const element = title.current
    if (!element) return undefined
    const observer = new ResizeObserver(() => {
      const line = Number.parseFloat(getComputedStyle(element).lineHeight)
      element.toggleAttribute('data-wraps', element.offsetHeight > line * 1.5)
    })
    observer.observe(element)
    return () => observer.disconnect()
  }, [])
  return (
    <div className={css.toast}>
      <ItemIcon id={display.icon ?? ''} size={32} glint={display.hasGlint} />
      <div className={css.toastLines}>
        <div className={clsx(css.heading, display.frame === 'challenge' && css.challenge)}>
          {game.translate(`advancements.toast.${display.frame}`)}
        </div>
        <div ref={title} className={css.title}>
          <GameText text={display.title} game={game} />
        </div>
      </div>
    </div>
  )
}
