import { Maximize, PanelTop, Plus, Terminal, Trash2, ZoomIn, ZoomOut } from 'lucide-react'
import type { ReactElement } from 'react'
import type { ResourceId } from '../../../game/resourceId'
import { useOpenPack } from '../../../store/openPack'
import { Button, IconButton } from '../../kit/Button'
import { useAdvancements, useNodeLook } from '../nodeLook'
import { askToAdd, askToDelete, move } from '../treeActions'
import { showPanel } from '../panels'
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
  const { name, isLocked } = useNodeLook(id)
  const index = useAdvancements()
  const hasParent = useOpenPack(() => index.get(id)?.parent !== undefined)
  return (
    <div role="group" aria-label="Selected advancement" className={css.selectionToolbar}>
      <Button variant="quiet" icon={Plus} onPress={() => askToAdd(id)}>
        Add child
      </Button>
      <IconButton icon={Terminal} label="Grant or revoke…" onPress={() => showPanel('command')} />
      {hasParent && (
        <IconButton
          icon={PanelTop}
          label="Move to its own tab"
          onPress={() => move(id, undefined)}
        />
      )}
      {!isLocked && (
        <IconButton
          icon={Trash2}
          label="Delete advancement"
          onPress={() => askToDelete(id, name)}
        />
      )}
    </div>
  )
}

export function SelectionHint(): ReactElement {
  return (
    <p className={css.hint}>Click an advancement to edit it. Drag it onto another to move it.</p>
  )
}
