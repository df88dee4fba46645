import { Check, EyeOff } from 'lucide-react'
import { useMemo, type ReactElement } from 'react'
import { ListBox, ListBoxItem, ListLayout, Text, Virtualizer } from 'react-aria-components'
import type { ResourceId } from '../../../game/resourceId'
import { ItemIcon } from '../../kit/ItemIcon'
import type { Mark } from '../marks'
import css from './playerView.module.css'
import { setDone } from './progress'

export interface ProgressRow extends Mark {
  readonly id: ResourceId
  readonly name: string
  readonly icon: ResourceId | undefined
  readonly isDone: boolean
}

const LAYOUT = { estimatedRowHeight: 52, padding: 6 }

/** Every advancement of a tab with a tick for done, and the reason where the player misses it. */
export function ProgressList({ rows }: { rows: readonly ProgressRow[] }): ReactElement {
  const done = useMemo(() => new Set(rows.flatMap((row) => (row.isDone ? [row.id] : []))), [rows])
  return (
    <Virtualizer layout={ListLayout} layoutOptions={LAYOUT}>
      <ListBox
        aria-label="Done by the player"
        className={css.list}
        items={rows}
        selectionMode="multiple"
        escapeKeyBehavior="none"
        selectedKeys={done}
        onSelectionChange={(keys) => {
          const now = rows.filter(({ id }) => keys === 'all' || keys.has(id)).map(({ id }) => id)
          setDone(done, false)
          setDone(now, true)
        }}
      >
        {({ name, icon, isDone, note }) => (
          <ListBoxItem textValue={name} className={css.row}>
            <span className={css.tick}>{isDone && <Check aria-hidden />}</span>
            <ItemIcon id={icon ?? ''} />
            <Text slot="label" className={css.name}>
              {name}
            </Text>
            {note && <EyeOff aria-hidden className={css.unseen} />}
            {note && (
              <Text slot="description" className={css.reason}>
                {note}
              </Text>
            )}
          </ListBoxItem>
        )}
      </ListBox>
    </Virtualizer>
  )
}
