import { useEffect, useId, useMemo, useRef, useState } from 'react'
import type { KeyboardEvent, ReactElement } from 'react'
import css from './PathTree.module.css'
import { PathTreeRow, ROW_HEIGHT, type RowOptions } from './PathTreeRow'
import { keyOf, type TreeRow } from './PathTreeRows'

const SPARE_ROWS = 8

export interface TreeOptions extends RowOptions {
  readonly label: string
  /** A file's path. */
  readonly selected: string | undefined
  readonly onSelect: (path: string) => void
}

interface PathTreeListProps extends TreeOptions {
  readonly rows: readonly TreeRow[]
  readonly setOpen: (folder: string, isOpen: boolean) => void
}

/**
 * Draws only the rows in view. react-aria's tree builds a node for every row, in view or not,
 * which is too slow for a filter that matches tens of thousands.
 */
export function PathTreeList(props: PathTreeListProps): ReactElement {
  const { rows, setOpen, label, selected, onSelect, ...rowOptions } = props
  const id = useId()
  const list = useRef<HTMLDivElement>(null)
  const [topRow, setTopRow] = useState(0)
  const selectedKey = selected === undefined ? '' : keyOf({ path: selected, isFolder: false })
  const [cursor, setCursor] = useState({ key: selectedKey, selectedKey })
  if (cursor.selectedKey !== selectedKey) setCursor({ key: selectedKey, selectedKey })
  const found = useMemo(() => rows.findIndex(({ key }) => key === cursor.key), [rows, cursor.key])
  const active = Math.max(found, 0)
  const isFound = found >= 0

  useEffect(() => {
    if (isFound) list.current?.querySelector('[data-active]')?.scrollIntoView({ block: 'nearest' })
  }, [cursor, isFound])

  const moveTo = (index: number): void => {
    const row = rows[Math.min(Math.max(index, 0), rows.length - 1)]
    if (row) setCursor({ key: row.key, selectedKey })
  }
  const press = (row: TreeRow): void => {
    setCursor({ key: row.key, selectedKey })
    if (row.isFolder) setOpen(row.path, !row.isOpen)
    else onSelect(row.path)
  }
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const row = rows[active]
    if (!row || event.target !== list.current || event.ctrlKey || event.altKey) return
    const page = Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT)
    const toParent = (): void => {
      const parent = rows.findLastIndex(({ depth }, index) => index < active && depth < row.depth)
      if (parent >= 0) moveTo(parent)
    }
    const actions: Record<string, () => void> = {
      ArrowDown: () => moveTo(active + 1),
      ArrowUp: () => moveTo(active - 1),
      PageDown: () => moveTo(active + page),
      PageUp: () => moveTo(active - page),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length),
      ArrowRight: () => (row.isOpen ? moveTo(active + 1) : row.isFolder && setOpen(row.path, true)),
      ArrowLeft: () => (row.isOpen ? setOpen(row.path, false) : toParent()),
      Enter: () => press(row),
      ' ': () => press(row),
      F2: () => rowOptions.onRename(row),
      Delete: () => rowOptions.onDelete(row),
    }
    const action = actions[event.key]
    if (!action) return
    event.preventDefault()
    action()
  }

  const first = Math.max(topRow - SPARE_ROWS, 0)
  const count = Math.ceil(Math.max(screen.height, innerHeight) / ROW_HEIGHT) + 2 * SPARE_ROWS
  // The active row is always drawn, so that it can be announced and scrolled to.
  const drawn = new Set([active, ...Array.from({ length: count }, (_, index) => first + index)])
  return (
    <div
      ref={list}
      role="tree"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={`${id}-${active}`}
      className={css.list}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <div role="none" className={css.rows} style={{ height: rows.length * ROW_HEIGHT }}>
        {[...drawn]
          .toSorted((a, b) => a - b)
          .map((index) => {
            const row = rows[index]
            return (
              row && (
                <PathTreeRow
                  {...rowOptions}
                  key={row.key}
                  id={`${id}-${index}`}
                  row={row}
                  index={index}
                  isActive={index === active}
                  isSelected={row.key === selectedKey}
                  onPress={() => press(row)}
                />
              )
            )
          })}
      </div>
    </div>
  )
}
