import { Fragment, useMemo, useState, type ReactElement } from 'react'
import type { Task } from '../../convert/convertPack'
import { Button } from '../kit/Button'
import css from './Conversion.module.css'
import { diffRows, stretchesOf, type DiffRow } from './diffRows'

/** Rows wrap, so they are drawn a page at a time. */
const PAGE = 300
const SIGNS = { same: '', added: '+', removed: '−', gap: '⋯' }

interface FileDiffProps {
  readonly before: string
  readonly after: string
  readonly tasks: readonly Task[]
  /** The line to bring into view. */
  readonly line: number | undefined
}

export function FileDiff({ before, after, tasks, line }: FileDiffProps): ReactElement {
  const rows = useMemo(
    () => diffRows(before, after, new Set(tasks.map((task) => task.line))),
    [before, after, tasks],
  )
  const [page, setPage] = useState(() => {
    const wanted = line ? rows.findIndex((row) => row.line === line) : 0
    return { start: Math.max(wanted - PAGE / 2, 0), end: wanted + PAGE }
  })
  const { start, end } = page
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- so that keys can scroll it
    <div role="group" aria-label="Changes in the file" tabIndex={0} className={css.diff}>
      {start > 0 && (
        <Button variant="link" onPress={() => setPage({ start: Math.max(start - PAGE, 0), end })}>
          Show earlier lines
        </Button>
      )}
      {rows.slice(start, end).map((row, at) => (
        <Fragment key={start + at}>
          <Line row={row} isWanted={line !== undefined && row.line === line} />
          {tasks
            .filter((task) => task.line === row.line)
            .map(({ message }) => (
              <p key={message} className={css.task}>
                {message}
              </p>
            ))}
        </Fragment>
      ))}
      {end < rows.length && (
        <Button variant="link" onPress={() => setPage({ start, end: end + PAGE })}>
          Show more lines
        </Button>
      )}
    </div>
  )
}

/** Not `scrollIntoView`, which would move the dialog too. */
function scrollTo(element: HTMLElement | null): void {
  const pane = element?.parentElement
  pane?.scrollTo({ top: (element?.offsetTop ?? 0) - pane.clientHeight / 3 })
}

function Line({ row, isWanted }: { row: DiffRow; isWanted: boolean }): ReactElement {
  return (
    <div ref={isWanted ? scrollTo : undefined} className={css.line} data-kind={row.kind}>
      <span>{row.line}</span>
      <span>{SIGNS[row.kind]}</span>
      <code>
        {stretchesOf(row).map(({ text, isMarked }, at) =>
          isMarked ? <mark key={at}>{text}</mark> : text,
        )}
      </code>
    </div>
  )
}
