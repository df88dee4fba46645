import { ChevronRight } from 'lucide-react'
import { useCallback, useState, type ReactElement } from 'react'
import { Button as AriaButton } from 'react-aria-components'
import type { NbtHolder, NbtRow } from '../../../simulator/views/inspect'
import type { Page } from '../../../simulator/views/page'
import { usePlayAnswer } from '../../../store/play'
import type { ValuePath } from '../../../syntax/value'
import type { PlayCall } from '../../../workers/playClient'
import { Hint } from '../../kit/Layout'
import { ShowMore } from '../../kit/ShowMore'
import css from './side.module.css'

const FIRST_MEMBERS = 50

interface NbtProps {
  readonly holder: NbtHolder
  readonly path: ValuePath
}

/** What is inside is asked for only while it is open. */
export function NbtFold(
  props: NbtProps & { summary: ReactElement; startsOpen?: boolean },
): ReactElement {
  const [isOpen, setOpen] = useState(props.startsOpen ?? false)
  return (
    <div>
      <AriaButton aria-expanded={isOpen} className={css.fold} onPress={() => setOpen(!isOpen)}>
        <ChevronRight aria-hidden />
        {props.summary}
      </AriaButton>
      {isOpen && <NbtMembers holder={props.holder} path={props.path} />}
    </div>
  )
}

function NbtMembers(props: NbtProps): ReactElement {
  // Props are new objects at each refresh, but one fold always stands for the same place.
  const [{ holder, path }] = useState(props)
  const [limit, setLimit] = useState(FIRST_MEMBERS)
  const page = usePlayAnswer(
    useCallback<PlayCall<Page<NbtRow>>>(
      (api) => api.nbt(holder, path, limit),
      [holder, path, limit],
    ),
  )
  return (
    <div className={css.nbt}>
      {page?.rows.map(({ key, text, canOpen }) => {
        const summary = (
          <span>
            <span className={css.key}>{key}:</span> {text}
          </span>
        )
        if (!canOpen) return <p key={key}>{summary}</p>
        return <NbtFold key={key} holder={holder} path={[...path, key]} summary={summary} />
      })}
      {page?.total === 0 && <Hint>Empty</Hint>}
      {page && (
        <ShowMore left={page.total - page.rows.length} onPress={() => setLimit(limit * 4)} />
      )}
    </div>
  )
}
