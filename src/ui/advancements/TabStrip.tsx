import { ChevronDown, Lock, Plus, Search, Zap } from 'lucide-react'
import { memo, useEffect, useRef, type ReactElement } from 'react'
import type { AdvancementTab } from '../../advancement/advancements'
import type { ResourceId } from '../../game/resourceId'
import { useGameData } from '../../store/gameData'
import { useOpenPack } from '../../store/openPack'
import { Button, IconButton } from '../kit/Button'
import { ItemIcon } from '../kit/ItemIcon'
import { ToneIcon } from '../kit/Layout'
import { Picker } from '../kit/Picker'
import { useTabFault, useWorstBadge } from './badges'
import { tabIconOf, tabNameOf, useAdvancements } from './nodeLook'
import css from './screen.module.css'
import { askToAdd, openDialog } from './treeActions'
import { NEW_TAB, useDropState } from './TreeDrag'

/** The key of the page of event hooks. A tab's key has a colon. */
export const HOOKS = 'hooks'
/** How long a drag rests on a tab before the tab opens. */
const OPEN_AFTER_MS = 600
/** With more tabs than this, some may be scrolled out of sight, so a list has them all. */
const FEW_TABS = 3

interface TabStripProps {
  readonly tabs: readonly AdvancementTab[]
  readonly hooks: readonly ResourceId[]
  readonly current: string
  readonly onOpen: (key: string) => void
}

export function TabStrip({ tabs, hooks, current, onOpen }: TabStripProps): ReactElement {
  const at = tabs.findIndex(({ key }) => key === current)
  const steps: Record<string, number> = {
    ArrowLeft: Math.max(at, 0) - 1,
    ArrowRight: at + 1,
    Home: 0,
    End: -1,
  }
  const hooksBadge = useWorstBadge(hooks)
  return (
    <div className={css.strip}>
      {tabs.length > 0 && (
        <div
          role="tablist"
          aria-label="Advancement tabs"
          tabIndex={-1}
          className={css.tabs}
          onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
          onKeyDown={({ key }) => {
            const step = steps[key]
            if (step !== undefined) onOpen(tabs.at(step % tabs.length)?.key ?? current)
          }}
        >
          {tabs.map((tab, place) => (
            <Tab
              key={tab.key}
              tab={tab}
              isCurrent={place === at}
              isTabStop={place === Math.max(at, 0)}
              onOpen={onOpen}
            />
          ))}
        </div>
      )}
      {tabs.length > FEW_TABS && <AllTabs tabs={tabs} current={current} onOpen={onOpen} />}
      <span className={css.newTab} data-drop={NEW_TAB} data-over={useDropState(NEW_TAB)}>
        <Button variant="quiet" icon={Plus} onPress={() => askToAdd()}>
          New tab
        </Button>
      </span>
      <button
        type="button"
        aria-pressed={current === HOOKS}
        className={css.hooksTab}
        onClick={() => onOpen(HOOKS)}
      >
        <Zap aria-hidden />
        Event hooks
        {hooks.length > 0 && <span className={css.count}>{hooks.length.toLocaleString('en')}</span>}
        {hooksBadge && <ToneIcon tone={hooksBadge} />}
      </button>
      <IconButton
        icon={Search}
        label="Find an advancement"
        onPress={() => openDialog({ kind: 'search' })}
      />
    </div>
  )
}

function AllTabs({ tabs, current, onOpen }: Omit<TabStripProps, 'hooks'>): ReactElement {
  const [index, game] = [useAdvancements(), useGameData()]
  const byKey = new Map(tabs.map((tab) => [tab.key, tab]))
  return (
    <Picker
      label="Tab"
      picked={[current]}
      getOptions={() =>
        tabs.map((tab) => ({ value: tab.key, label: tabNameOf(tab, index, game), detail: tab.key }))
      }
      renderIcon={(key) => {
        const tab = byKey.get(key)
        return tab && <ItemIcon id={tabIconOf(tab, index, game)} size={20} />
      }}
      onPick={onOpen}
    >
      <IconButton icon={ChevronDown} label={`All ${tabs.length} tabs`} />
    </Picker>
  )
}

interface TabProps extends Pick<TabStripProps, 'onOpen'> {
  readonly tab: AdvancementTab
  readonly isCurrent: boolean
  readonly isTabStop: boolean
}

const Tab = memo(function Tab({ tab, isCurrent, isTabStop, onOpen }: TabProps): ReactElement {
  const { key, root } = tab
  const [index, game] = [useAdvancements(), useGameData()]
  const name = useOpenPack(() => tabNameOf(tab, index, game))
  const icon = useOpenPack(() => tabIconOf(tab, index, game))
  const [worst, fault] = [useWorstBadge(tab.members), useTabFault(tab)]
  const badge = worst ?? (fault && 'warning')
  const over = useDropState(root)
  const ref = useRef<HTMLButtonElement>(null)
  useEffect(() => {
    if (!isCurrent) return
    ref.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    if (ref.current?.parentElement?.contains(document.activeElement)) ref.current.focus()
  }, [isCurrent])
  useEffect(() => {
    if (!over || isCurrent) return undefined
    const timer = setTimeout(() => onOpen(key), OPEN_AFTER_MS)
    return () => clearTimeout(timer)
  }, [over, isCurrent, onOpen, key])
  const isOutside = !index.get(root)
  return (
    <button
      ref={ref}
      type="button"
      role="tab"
      aria-selected={isCurrent}
      tabIndex={isTabStop ? 0 : -1}
      title={isOutside ? `What this pack adds to ${key}` : root}
      className={css.tab}
      data-drop={root}
      data-over={over}
      onClick={() => onOpen(key)}
    >
      <ItemIcon id={icon} size={24} />
      <span className={css.tabName}>{name}</span>
      {badge ? <ToneIcon tone={badge} /> : isOutside && <Lock aria-hidden />}
    </button>
  )
})
