import { useCallback, useEffect, useState, type ReactElement } from 'react'
import { readAdvancements, type AdvancementTab } from '../../advancement/advancements'
import type { ResourceId } from '../../game/resourceId'
import { useGameData } from '../../store/gameData'
import { useOpenPack } from '../../store/openPack'
import { useRoute } from '../../store/route'
import { useReadAhead } from '../../store/slices'
import { Callout, Loading } from '../kit/Layout'
import { Split } from '../kit/Split'
import { useTabFault } from './badges'
import { TreeCanvas } from './canvas/TreeCanvas'
import { useClipboardEvents } from './clipboard'
import { ContextMenu } from './ContextMenu'
import { HookList } from './HookList'
import { useTools } from './loadTools'
import { useAdvancements } from './nodeLook'
import { NoTabs } from './NoTabs'
import { showPanel, useTreePanel } from './panels'
import css from './screen.module.css'
import { focusTree, select, useSelection } from './selection'
import { SelectionPane } from './SelectionPane'
import { HOOKS, TabStrip } from './TabStrip'
import { runShortcut, type TreePage } from './treeCommands'
import { TreeDialogs } from './TreeDialogs'
import { TreeDrag } from './TreeDrag'

export function AdvancementsScreen(): ReactElement {
  useReadAhead(
    readAdvancements,
    useOpenPack(({ pack }) => pack),
  )
  // Waits for it now, or the first selection would hide the screen for a moment and lose the focus.
  useGameData()
  const index = useAdvancements()
  const [tabs, hooks] = [useOpenPack(() => index.tabs), useOpenPack(() => index.hooks)]
  const current = useRoute(({ resource }) => resource)
  const [page, openPage] = usePage(current, tabs, hooks.length > 0)
  const tab = page === 'hooks' ? undefined : page
  const own = [...useSelection()].filter((id) => index.get(id))
  const panel = useTreePanel()
  const tools = useTools()
  useClipboardEvents(page)
  const isOrphaned = panel === 'player' ? !tab : panel === 'command' && current === undefined
  useEffect(() => {
    if (isOrphaned) showPanel()
  }, [isOrphaned])
  useEffect(() => () => showPanel(), [])

  let side =
    own[0] === undefined ? undefined : tools ? <tools.Inspector id={own[0]} /> : <Loading />
  if (own.length > 1) side = <SelectionPane ids={own} page={page} />
  if (panel === 'player' && tab)
    side = tools ? <tools.PlayerPanel tree={tab} onClose={closePanel} /> : <Loading />
  return (
    <>
      <Split sideAt="right" sideWidth={380} side={side}>
        <div
          data-tree-screen
          role="presentation"
          className={css.screen}
          onKeyDownCapture={(event) => runShortcut(event, page)}
        >
          <TreeDrag>
            {page && (
              <TabStrip tabs={tabs} hooks={hooks} current={tab?.key ?? HOOKS} onOpen={openPage} />
            )}
            <ContextMenu page={page}>
              {tab && <TabPanel key={tab.key} tab={tab} />}
              {page === 'hooks' && <HookList ids={hooks} />}
              {!page && <NoTabs />}
              {panel === 'command' && current !== undefined && tools && (
                <div data-own-keys>
                  <tools.CommandPanel id={current} onClose={closePanel} />
                </div>
              )}
            </ContextMenu>
          </TreeDrag>
        </div>
      </Split>
      <TreeDialogs />
    </>
  )
}

function closePanel(): void {
  showPanel()
  focusTree()
}

/** The page that the selected advancement is on. With none, the last one in view stays. */
function usePage(
  id: ResourceId | undefined,
  tabs: readonly AdvancementTab[],
  hasHooks: boolean,
): [page: TreePage, open: (key: string) => void] {
  const index = useAdvancements()
  const [lastKey, setLastKey] = useState<string>()
  const key = useOpenPack(() => {
    if (id === undefined) return lastKey
    const [summary, tab] = [index.get(id), index.tabOf(id)]
    // A root without a display, or a broken file, is on both pages.
    const isHook = summary !== undefined && !summary.display
    if (isHook && lastKey === HOOKS) return HOOKS
    if (tab && index.layoutOf(tab).nodes.has(id)) return tab.key
    return isHook ? HOOKS : lastKey
  })
  const tab = key === HOOKS ? undefined : (tabs.find((each) => each.key === key) ?? tabs[0])
  const isHooks = !tab && (hasHooks || tabs.length > 0)
  const shownKey = isHooks ? HOOKS : tab?.key
  if (shownKey !== lastKey) setLastKey(shownKey)
  const open = useCallback((next: string) => {
    select(undefined)
    setLastKey(next)
  }, [])
  return [isHooks ? 'hooks' : tab, open]
}

function TabPanel({ tab }: { tab: AdvancementTab }): ReactElement {
  const fault = useTabFault(tab)
  return (
    <div role="tabpanel" aria-label="Advancement tree" className={css.panel}>
      {fault && (
        <Callout tone="warning" flush>
          {fault.message}
        </Callout>
      )}
      <TreeCanvas tab={tab} causes={fault?.causes} />
    </div>
  )
}
