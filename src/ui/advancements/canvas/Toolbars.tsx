import {
  CornerDownRight,
  Eye,
  ImageDown,
  Keyboard,
  ListPlus,
  Maximize,
  PanelTop,
  Plus,
  Terminal,
  Trash2,
  ZoomIn,
  ZoomOut,
} from 'lucide-react'
import type { ReactElement } from 'react'
import type { AdvancementTab } from '../../../advancement/advancements'
import type { ResourceId } from '../../../game/resourceId'
import { useOpenPack } from '../../../store/openPack'
import { Button, IconButton } from '../../kit/Button'
import { useAdvancements, useNodeLook } from '../nodeLook'
import { showPanel, useTreePanel } from '../panels'
import { exportTabPng } from '../picture/exportTab'
import { askToAdd, askToDelete, move, openDialog } from '../treeActions'
import css from './canvas.module.css'
import type { Viewport } from './useViewport'

const ZOOM_STEP = 1.5

export function ViewToolbar({ viewport }: { viewport: Viewport }): ReactElement {
  return (
    <div role="group" aria-label="View" className={css.viewToolbar}>
      <IconButton icon={ZoomOut} label="Zoom out" onPress={() => viewport.zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon={ZoomIn} label="Zoom in" onPress={() => viewport.zoomBy(ZOOM_STEP)} />
      <IconButton icon={Maximize} label="Fit to view" onPress={() => viewport.fit()} />
    </div>
  )
}

export function SelectionToolbar({ id }: { id: ResourceId }): ReactElement {
  const { isLocked } = useNodeLook(id)
  const index = useAdvancements()
  const hasParent = useOpenPack(() => index.get(id)?.parent !== undefined)
  return (
    <div role="group" aria-label="Selected advancement" className={css.selectionToolbar}>
      <Button variant="quiet" icon={Plus} onPress={() => askToAdd(id)}>
        Add child
      </Button>
      <IconButton icon={Terminal} label="Grant or revoke…" onPress={() => showPanel('command')} />
      {!isLocked && (
        <IconButton
          icon={CornerDownRight}
          label="Move to…"
          onPress={() => openDialog({ kind: 'move', ids: [id] })}
        />
      )}
      {hasParent && (
        <IconButton
          icon={PanelTop}
          label="Move to its own tab"
          onPress={() => move([id], undefined)}
        />
      )}
      {!isLocked && (
        <IconButton icon={Trash2} label="Delete advancement" onPress={() => askToDelete([id])} />
      )}
    </div>
  )
}

export function TabToolbar({ tab }: { tab: AdvancementTab }): ReactElement {
  const isPlayerView = useTreePanel() === 'player'
  return (
    <div role="group" aria-label="Tab" className={css.tabToolbar}>
      <Button
        variant="quiet"
        icon={Eye}
        aria-pressed={isPlayerView}
        onPress={() => showPanel(isPlayerView ? undefined : 'player')}
      >
        Player view
      </Button>
      <IconButton
        icon={ListPlus}
        label="Add under…"
        isDisabled={isPlayerView}
        onPress={() => openDialog({ kind: 'addUnder' })}
      />
      <IconButton icon={ImageDown} label="Export as PNG" onPress={() => void exportTabPng(tab)} />
      <IconButton
        icon={Keyboard}
        label="Keyboard shortcuts"
        onPress={() => openDialog({ kind: 'keys' })}
      />
    </div>
  )
}

export function SelectionHint({ isSeveral }: { isSeveral: boolean }): ReactElement {
  return (
    <p className={css.hint}>
      {isSeveral
        ? 'Drag one to move them all. Ctrl-click adds or removes one.'
        : 'Click an advancement to edit it, drag it onto another to move it, or right-click for more.'}
    </p>
  )
}
