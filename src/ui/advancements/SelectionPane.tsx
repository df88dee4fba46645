import { X } from 'lucide-react'
import type { ReactElement } from 'react'
import type { ResourceId } from '../../game/resourceId'
import { usePackStore } from '../../store/openPack'
import { Button, IconButton } from '../kit/Button'
import { ItemIcon } from '../kit/ItemIcon'
import { Hint, Pane, PaneTitle, Stack } from '../kit/Layout'
import { useNodeLook } from './nodeLook'
import css from './screen.module.css'
import { select } from './selection'
import { selectionCommands, type TreePage } from './treeCommands'

const LISTED = 50

interface SelectionPaneProps {
  readonly ids: readonly ResourceId[]
  readonly page: TreePage
}

/** Stands in for the inspector while several advancements are selected. */
export function SelectionPane({ ids, page }: SelectionPaneProps): ReactElement {
  // Any edit may change which commands apply.
  usePackStore(({ revision }) => revision)
  return (
    <aside aria-label="Selection" className={css.screen}>
      <Pane
        bar={
          <>
            <PaneTitle>{ids.length.toLocaleString('en')} advancements selected</PaneTitle>
            <IconButton icon={X} label="Select none" onPress={() => select(undefined)} />
          </>
        }
      >
        <Stack className={css.selection}>
          <div className={css.actions}>
            {selectionCommands(page)
              .flat()
              .map(({ label, icon, run }) => (
                <Button key={label} icon={icon} onPress={run}>
                  {label}
                </Button>
              ))}
          </div>
          <Hint>To edit one of them, choose it here.</Hint>
          <Stack gap={0}>
            {ids.slice(0, LISTED).map((id) => (
              <Member key={id} id={id} />
            ))}
          </Stack>
          {ids.length > LISTED && (
            <Hint>And {(ids.length - LISTED).toLocaleString('en')} more.</Hint>
          )}
        </Stack>
      </Pane>
    </aside>
  )
}

function Member({ id }: { id: ResourceId }): ReactElement {
  const { name, display } = useNodeLook(id)
  return (
    <Button variant="quiet" className={css.member} onPress={() => select(id)}>
      <ItemIcon id={display.icon ?? ''} size={20} />
      <span className={css.tabName}>{name}</span>
    </Button>
  )
}
