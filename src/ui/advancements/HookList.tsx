import { Plus, Zap } from 'lucide-react'
import { useMemo, useState, type ReactElement } from 'react'
import { ListBox, ListBoxItem, ListLayout, Virtualizer } from 'react-aria-components'
import { shortId, type ResourceId } from '../../game/resourceId'
import { useOpenPack } from '../../store/openPack'
import { Button } from '../kit/Button'
import { EmptyState, Hint, Row, Stack, ToneIcon } from '../kit/Layout'
import { search } from '../kit/search'
import { TextField } from '../kit/TextField'
import { useBadge } from './badges'
import css from './hooks.module.css'
import { useAdvancements } from './nodeLook'
import { selectSeveral, useSelection } from './selection'
import { openDialog } from './treeActions'

const ROWS = { rowSize: 48, padding: 6 }
const ABOUT =
  'An advancement without a display is never shown. Packs use one to run a function when something happens to a player.'

export function HookList({ ids }: { ids: readonly ResourceId[] }): ReactElement {
  const [index, selected] = [useAdvancements(), useSelection()]
  const [query, setQuery] = useState('')
  const matches = useMemo(() => {
    const entries = ids.map((id) => {
      const { triggers = [], rewardFunction = '' } = index.get(id) ?? {}
      return { id, label: id, keywords: `${triggers.join(' ')} ${rewardFunction}` }
    })
    return search(entries, query)
  }, [ids, index, query])

  const add = (
    <Button variant="primary" icon={Plus} onPress={() => openDialog({ kind: 'addHook' })}>
      New event hook
    </Button>
  )
  if (ids.length === 0) {
    return (
      <EmptyState icon={Zap} title="No event hooks yet" actions={add}>
        {ABOUT}
      </EmptyState>
    )
  }
  return (
    <section aria-label="Event hooks" className={css.hooks}>
      <Stack gap={8} className={css.head}>
        <Row>
          <TextField
            label="Search event hooks"
            hideLabel
            type="search"
            placeholder="Search by id, trigger or function"
            className={css.search}
            value={query}
            onChange={setQuery}
          />
          {add}
        </Row>
        <Hint>{ABOUT}</Hint>
      </Stack>
      <Virtualizer layout={ListLayout} layoutOptions={ROWS}>
        <ListBox
          data-tree-focus
          aria-label="Event hooks"
          items={matches}
          selectionMode="multiple"
          selectionBehavior="replace"
          selectedKeys={selected}
          onSelectionChange={(keys) =>
            selectSeveral(keys === 'all' ? matches.map(({ id }) => id) : Array.from(keys, String))
          }
          renderEmptyState={() => <p className={css.empty}>Nothing matches. Try another word.</p>}
          className={css.list}
        >
          {renderRow}
        </ListBox>
      </Virtualizer>
    </section>
  )
}

/** With no text value, letters stay shortcuts and do not jump through the list. */
function renderRow({ id }: { id: ResourceId }): ReactElement {
  return (
    <ListBoxItem id={id} textValue=" " data-advancement={id} className={css.row}>
      <Hook id={id} />
    </ListBoxItem>
  )
}

function Hook({ id }: { id: ResourceId }): ReactElement {
  const [index, badge] = [useAdvancements(), useBadge(id)]
  const { triggers = [], rewardFunction } = useOpenPack(() => index.get(id)) ?? {}
  return (
    <>
      <Zap aria-hidden />
      <span className={css.text}>
        <code>{id}</code>
        <small>
          {triggers.map(shortId).join(', ') || 'No trigger'}
          {rewardFunction && ` → ${rewardFunction}`}
        </small>
      </span>
      {badge && <ToneIcon tone={badge} />}
    </>
  )
}
