import type { ReactElement } from 'react'
import { ItemIcon } from '../kit/ItemIcon'
import css from './SampleTree.module.css'

const NODES = [
  { item: 'grass_block', x: 44, y: 124, isDone: true },
  { item: 'iron_pickaxe', x: 132, y: 60, isDone: true },
  { item: 'campfire', x: 132, y: 156, isDone: true },
  { item: 'diamond', x: 220, y: 60, isDone: false },
  { item: 'cake', x: 220, y: 124, isDone: true },
  { item: 'creeper_head', x: 220, y: 188, isDone: false },
  { item: 'elytra', x: 308, y: 60, isDone: false },
  { item: 'dragon_egg', x: 308, y: 188, isDone: false },
]
const LINES = 'M44 124H88M308 60H88V156H176M220 124H176V188H308'

/** A picture of what the editor makes. */
export function SampleTree(): ReactElement {
  return (
    <div className={css.tree} aria-hidden>
      <svg fill="none">
        <path d={LINES} stroke="#000" strokeWidth={6} strokeLinecap="square" />
        <path d={LINES} stroke="#fff" strokeWidth={2} strokeLinecap="square" />
      </svg>
      <span className={css.title}>Your quest</span>
      {NODES.map(({ item, x, y, isDone }) => (
        <span key={item} className={css.frame} data-done={isDone} style={{ left: x, top: y }}>
          <ItemIcon id={item} size={32} />
        </span>
      ))}
    </div>
  )
}
