import { DndContext, DragOverlay, PointerSensor, useSensor, useSensors } from '@dnd-kit/core'
import type { DragMoveEvent } from '@dnd-kit/core'
import { useState, type ReactElement, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { fileNameOf } from '../../pack/filePaths'
import css from './PathTree.module.css'
import { canMoveInto, entryOfKey, type TreeEntry } from './PathTreeRows'
import { DRAG_SENSOR_OPTIONS, underPointer } from './underPointer'

interface PathTreeDragProps {
  readonly onMove: ((entry: TreeEntry, folder: string) => void) | undefined
  /** Is given the folder that a drop would land in. */
  readonly children: (target: string | undefined) => ReactNode
}

interface Drag {
  readonly entry: TreeEntry
  readonly folder: string | undefined
}

function dragOf({ active, collisions }: DragMoveEvent): Drag {
  const entry = entryOfKey(String(active.id))
  const folder = collisions?.[0]?.id.toString()
  return { entry, folder: folder !== undefined && canMoveInto(entry, folder) ? folder : undefined }
}

/** Lets rows be dragged onto a folder, or onto any file in it. */
export function PathTreeDrag({ onMove, children }: PathTreeDragProps): ReactElement {
  const [drag, setDrag] = useState<Drag>()
  return (
    <DndContext
      sensors={useSensors(useSensor(PointerSensor, DRAG_SENSOR_OPTIONS))}
      collisionDetection={underPointer}
      onDragMove={(event) => setDrag(dragOf(event))}
      onDragCancel={() => setDrag(undefined)}
      onDragEnd={(event) => {
        const { entry, folder } = dragOf(event)
        setDrag(undefined)
        if (folder !== undefined) onMove?.(entry, folder)
      }}
    >
      {children(drag?.folder)}
      {createPortal(
        <DragOverlay dropAnimation={null} className={css.dragged}>
          {drag && (
            <span>
              {fileNameOf(drag.entry.path)}
              {drag.folder !== undefined && ` → ${drag.folder}`}
            </span>
          )}
        </DragOverlay>,
        document.body,
      )}
    </DndContext>
  )
}
