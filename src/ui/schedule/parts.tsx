// The small pieces that the cards of this screen share.
import { useState, type ReactElement, type ReactNode } from 'react'
import type { CommandPlace } from '../../schedule/functionText'
import { targetPath, type Target } from '../../schedule/tagLists'
import { useOpenPack } from '../../store/openPack'
import { openPlace } from '../code/places'
import { Button } from '../kit/Button'
import { Hint } from '../kit/Layout'
import { ShowMore } from '../kit/ShowMore'
import css from './Schedule.module.css'

interface CardProps {
  readonly title: string
  readonly hint: ReactNode
  readonly action?: ReactNode
  readonly children?: ReactNode
}

export function Card({ title, hint, action, children }: CardProps): ReactElement {
  return (
    <section aria-label={title} className={css.card}>
      <div className={css.line}>
        <h2 className={css.grow}>{title}</h2>
        {action}
      </div>
      <Hint>{hint}</Hint>
      {children}
    </section>
  )
}

/** Opens a function or tag, where the pack has it. */
export function TargetLink({ target }: { target: Target }): ReactElement {
  const path = useOpenPack(({ pack }) => targetPath(pack, target))
  const exists = useOpenPack(({ pack }) => pack.files.has(path))
  if (!exists) return <span className={css.id}>{target}</span>
  return (
    <Button variant="link" className={css.id} onPress={() => openPlace(path, { start: 0, end: 0 })}>
      {target}
    </Button>
  )
}

export function LineLink({ place }: { place: CommandPlace }): ReactElement {
  return (
    <Button variant="link" className={css.id} onPress={() => openPlace(place.path, place.line)}>
      {place.owner}
    </Button>
  )
}

interface PagedProps<Item> {
  readonly items: readonly Item[]
  readonly size: number
  readonly children: (shown: readonly Item[]) => ReactNode
}

/** Draws the start of a long list, and the rest on request. */
export function Paged<Item>({ items, size, children }: PagedProps<Item>): ReactElement {
  const [count, setCount] = useState(size)
  return (
    <>
      {children(items.slice(0, count))}
      <ShowMore left={items.length - count} onPress={() => setCount(count * 4)} />
    </>
  )
}
