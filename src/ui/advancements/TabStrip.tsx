import { ChevronDown, Plus } from 'lucide-react'
import { useEffect, useRef, type ReactElement } from 'react'
import type { AdvancementTree } from '../../advancement/advancements'
import type { ResourceId } from '../../game/resourceId'
import { Button, IconButton } from '../kit/Button'
import { ItemIcon } from '../kit/ItemIcon'
import { Menu, MenuItem } from '../kit/Menu'
import { useNodeLook, useTabIcon } from './nodeLook'
import css from './screen.module.css'
import { askToAdd } from './treeActions'
import { NEW_TAB, useDropState } from './TreeDrag'

/** How long a drag rests on a tab before the tab opens. */
const OPEN_AFTER_MS = 600
/** With more tabs than this, some may be scrolled out of sight, so a menu lists them all. */
const FEW_TABS = 3
const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 }

interface TabStripProps {
  readonly tabs: readonly AdvancementTree[]
  readonly current: ResourceId
  readonly onOpen: (root: ResourceId) => void
}

export function TabStrip({ tabs, current, onOpen }: TabStripProps): ReactElement {
  return (
    <div className={css.strip}>
      <div
        role="tablist"
        aria-label="Advancement tabs"
        className={css.tabs}
        onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
      >
        {tabs.map(({ root }, index) => (
          <Tab
            key={root}
            root={root}
            isCurrent={root === current}
            onOpen={onOpen}
            onStep={(step) => onOpen(tabs.at((index + step) % tabs.length)?.root ?? root)}
          />
        ))}
      </div>
      {tabs.length > FEW_TABS && (
        <Menu trigger={<IconButton icon={ChevronDown} label={`All ${tabs.length} tabs`} />}>
          {tabs.map(({ root }) => (
            <TabMenuItem key={root} root={root} onOpen={onOpen} />
          ))}
        </Menu>
      )}
      <span className={css.newTab} data-drop={NEW_TAB} data-over={useDropState(NEW_TAB)}>
        <Button variant="quiet" icon={Plus} onPress={() => askToAdd()}>
          New tab
        </Button>
      </span>
    </div>
  )
}

interface TabProps extends Pick<TabStripProps, 'onOpen'> {
  readonly root: ResourceId
  readonly isCurrent: boolean
  readonly onStep: (step: number) => void
}

function TabMenuItem({ root, onOpen }: Pick<TabProps, 'root' | 'onOpen'>): ReactElement {
  return <MenuItem label={useNodeLook(root).name} detail={root} onAction={() => onOpen(root)} />
}

function Tab({ root, isCurrent, onOpen, onStep }: TabProps): ReactElement {
  const { name } = useNodeLook(root)
  const icon = useTabIcon(root)
  const over = useDropState(root)
  const ref = useRef<HTMLButtonElement>(null)
  useEffect(() => {
    if (!isCurrent) return
    ref.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    if (ref.current?.parentElement?.contains(document.activeElement)) ref.current.focus()
  }, [isCurrent])
  useEffect(() => {
    if (!over || isCurrent) return undefined
    const timer = setTimeout(() => onOpen(root), OPEN_AFTER_MS)
    return () => clearTimeout(timer)
  }, [over, isCurrent, onOpen, root])
  return (
    <button
      ref={ref}
      type="button"
      role="tab"
      aria-selected={isCurrent}
      tabIndex={isCurrent ? 0 : -1}
      title={root}
      className={css.tab}
      data-drop={root}
      data-over={over}
      onClick={() => onOpen(root)}
      onKeyDown={({ key }) => STEPS[key] && onStep(STEPS[key])}
    >
      <ItemIcon id={icon ?? ''} size={24} />
      <span className={css.tabName}>{name}</span>
    </button>
  )
}
