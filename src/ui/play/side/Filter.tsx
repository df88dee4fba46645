import { useCallback, useState, type ReactElement, type ReactNode } from 'react'
import type { Page } from '../../../simulator/views/page'
import { usePlayAnswer } from '../../../store/play'
import type { PlayCall } from '../../../workers/playClient'
import { Hint, Stack } from '../../kit/Layout'
import { TextField } from '../../kit/TextField'
import css from './side.module.css'

interface FilterProps {
  readonly label: string
  readonly value: string
  readonly onChange: (value: string) => void
}

export function Filter(props: FilterProps): ReactElement {
  return <TextField hideLabel type="search" placeholder={props.label} {...props} />
}

export function LeftOut({ page }: { page: Page<unknown> }): ReactNode {
  const more = page.total - page.rows.length
  return more > 0 && <Hint>And {more.toLocaleString('en')} more. Search to find them.</Hint>
}

interface SearchedProps<Row> {
  readonly label: string
  /** Must keep its identity. */
  readonly ask: (filter: string) => PlayCall<Page<Row>>
  readonly empty: ReactElement
  readonly children: (row: Row) => ReactNode
}

/** A list of what the world holds, of which only the first matches leave the worker. */
export function Searched<Row>({ label, ask, empty, children }: SearchedProps<Row>): ReactNode {
  const [filter, setFilter] = useState('')
  const page = usePlayAnswer(
    useCallback<PlayCall<Page<Row>>>((api) => ask(filter)(api), [ask, filter]),
  )
  if (!page) return null
  if (page.isEmpty) return empty
  return (
    <Stack className={css.padded}>
      <Filter label={label} value={filter} onChange={setFilter} />
      {page.rows.map(children)}
      {page.total === 0 && <Hint>Nothing matches.</Hint>}
      <LeftOut page={page} />
    </Stack>
  )
}
