import { useVirtualizer } from '@tanstack/react-virtual'
import clsx from 'clsx'
import { useRef, type ReactElement, type ReactNode } from 'react'
import css from './VirtualRows.module.css'

interface VirtualRowsProps<Row> {
  readonly label: string
  readonly rows: readonly Row[]
  readonly heightOf: (row: Row) => number
  readonly className?: string
  readonly children: (row: Row) => ReactNode
}

/** A scrolling list that draws only the rows in view. */
export function VirtualRows<Row>(props: VirtualRowsProps<Row>): ReactElement {
  const { label, rows, heightOf, className, children } = props
  const scroller = useRef<HTMLDivElement>(null)
  // oxlint-disable-next-line react/incompatible-library -- nothing that it gives is memoised
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => {
      const row = rows[index]
      return row === undefined ? 0 : heightOf(row)
    },
    overscan: 8,
    useFlushSync: false,
  })
  return (
    <div
      ref={scroller}
      role="group"
      aria-label={label}
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- so that keys can scroll it
      tabIndex={0}
      className={clsx(css.scroller, className)}
    >
      <ul className={css.rows} style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start, size }) => {
          const row = rows[index]
          return (
            <li
              key={index}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
              style={{ top: start, height: size }}
            >
              {row !== undefined && children(row)}
            </li>
          )
        })}
      </ul>
    </div>
  )
}
