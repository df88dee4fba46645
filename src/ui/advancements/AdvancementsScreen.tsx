import { Plus, Trophy } from 'lucide-react'
import { useCallback, useMemo, useState, type ReactElement } from 'react'
import { Advancements, type AdvancementTree } from '../../advancement/advancements'
import { faultOfTree } from '../../advancement/treeFaults'
import type { ResourceId } from '../../game/resourceId'
import { useGameData } from '../../store/gameData'
import { useOpenPack } from '../../store/openPack'
import { useRoute } from '../../store/route'
import { Button } from '../kit/Button'
import { Callout, EmptyState } from '../kit/Layout'
import { Split } from '../kit/Split'
import { TreeCanvas } from './canvas/TreeCanvas'
import { Inspector } from './inspector/Inspector'
import { useAdvancements } from './nodeLook'
import { showPanel, useTreePanel } from './panels'
import { PlayerPanel } from './playerView/PlayerPanel'
import { exportTabPng } from './picture/exportTab'
import css from './screen.module.css'
import { TabStrip } from './TabStrip'
import { askToAdd, select } from './treeActions'
import { TreeDialogs } from './TreeDialogs'
import { TreeDrag } from './TreeDrag'

export function AdvancementsScreen(): ReactElement {
  const selected = useRoute(({ resource }) => resource)
  const tabs = useOpenPack(({ pack }) => pack.view(Advancements).tabs)
  const isInPack = useOpenPack(({ pack }) => !!selected && !!pack.view(Advancements).get(selected))
  const index = useAdvancements()
  const panel = useTreePanel()

  // With nothing selected, the tab that was last in view stays.
  const [lastRoot, setLastRoot] = useState<ResourceId>()
  const candidates = [selected, lastRoot].map((id) => (id ? index.treeOf(id) : undefined))
  const tree = candidates.find((each) => each?.isTab) ?? tabs[0]
  if (tree && tree.root !== lastRoot) setLastRoot(tree.root)
  const openTab = useCallback((root: ResourceId) => {
    select(undefined)
    setLastRoot(root)
  }, [])

  return (
    <>
      <Split
        sideAt="right"
        sideWidth={380}
        side={
          panel === 'player' && tree ? (
            <PlayerPanel tree={tree} onClose={() => showPanel()} />
          ) : selected && isInPack ? (
            <Inspector id={selected} />
          ) : undefined
        }
      >
        <div className={css.screen}>
          {tree ? (
            <TreeDrag>
              <TabStrip tabs={tabs} current={tree.root} onOpen={openTab} />
              <TabPanel key={tree.root} tree={tree} selected={selected} />
            </TreeDrag>
          ) : (
            <NoTabs />
          )}
        </div>
      </Split>
      <TreeDialogs />
    </>
  )
}

interface TabPanelProps {
  readonly tree: AdvancementTree
  readonly selected: ResourceId | undefined
}

function TabPanel({ tree, selected }: TabPanelProps): ReactElement {
  const game = useGameData()
  const index = useAdvancements()
  const root = useOpenPack(() => index.get(tree.root))
  const fault = useMemo(
    () => (root?.display && tree.loop.size === 0 ? undefined : faultOfTree(index, tree, game)),
    [index, tree, game, root],
  )
  return (
    <div role="tabpanel" aria-label="Advancement tree" className={css.panel}>
      {fault && (
        <Callout tone="warning" flush>
          {fault.message}
        </Callout>
      )}
      <div>
        <Button onPress={() => showPanel('player')}>Player view</Button>
        <Button onPress={() => void exportTabPng(tree)}>Export as PNG</Button>
      </div>
      <TreeCanvas
        layout={index.layoutOf(tree)}
        background={root?.display?.background}
        selected={selected}
        marked={fault?.causes}
      />
    </div>
  )
}

function NoTabs(): ReactElement {
  return (
    <EmptyState
      icon={Trophy}
      title="Start your first advancement tab"
      actions={
        <Button variant="primary" icon={Plus} onPress={() => askToAdd()}>
          New tab
        </Button>
      }
    >
      A tab is a page in the game’s advancement screen. Name it, then grow a tree of goals and
      rewards from its first advancement.
    </EmptyState>
  )
}
