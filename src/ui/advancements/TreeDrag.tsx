import {
  DndContext,
  DragOverlay,
  PointerSensor,
  useSensor,
  useSensors,
  type DragMoveEvent,
  type DragStartEvent,
} from '@dnd-kit/core'
import type { ReactElement, ReactNode } from 'react'
import { create } from 'zustand'
import type { ResourceId } from '../../game/resourceId'
import { DRAG_SENSOR_OPTIONS, underPointer } from '../kit/underPointer'
import { FramedIcon } from './art/FramedIcon'
import { useNodeLook } from './nodeLook'
import css from './screen.module.css'
import { advancements, move, ownSelection } from './treeActions'

/** The `data-drop` of the place that makes a new tab. Any other is the id of the new parent. */
export const NEW_TAB = 'new-tab'

interface Drag {
  /** The one under the pointer. */
  readonly id?: ResourceId
  /** All that are dragged, and all that move with them. */
  readonly ids?: ReadonlySet<ResourceId>
  readonly moved?: ReadonlySet<ResourceId>
  readonly target?: string
  readonly isRefused?: boolean
}

export const useDrag = create<Drag>(() => ({}))

/** For the `data-over` of a drop target. */
export function useDropState(target: string): 'allowed' | 'refused' | undefined {
  return useDrag((drag) => {
    if (drag.target !== target || drag.id === target) return undefined
    return drag.isRefused ? 'refused' : 'allowed'
  })
}

function startDrag({ active }: DragStartEvent): void {
  const [id, selected] = [String(active.id), ownSelection()]
  const ids = new Set(selected.includes(id) ? selected : [id])
  useDrag.setState({ id, ids, moved: advancements().branchesOf(ids) }, true)
}

function hover({ collisions }: DragMoveEvent): void {
  const target = collisions?.[0]?.id.toString()
  if (target === useDrag.getState().target) return
  const isRefused = target !== undefined && useDrag.getState().moved?.has(target)
  useDrag.setState({ target, isRefused })
}

function endDrag(): void {
  useDrag.setState({}, true)
}

function drop({ active, collisions }: DragMoveEvent): void {
  const [id, target] = [String(active.id), collisions?.[0]?.id.toString()]
  const { ids = [id] } = useDrag.getState()
  endDrag()
  if (target !== undefined && target !== id) move([...ids], target === NEW_TAB ? undefined : target)
}

/** Lets the nodes inside it be dragged onto anything that has a `data-drop`. */
export function TreeDrag({ children }: { children: ReactNode }): ReactElement {
  return (
    <DndContext
      sensors={useSensors(useSensor(PointerSensor, DRAG_SENSOR_OPTIONS))}
      autoScroll={false}
      collisionDetection={underPointer}
      onDragStart={startDrag}
      onDragMove={hover}
      onDragEnd={drop}
      onDragCancel={endDrag}
    >
      {children}
      <DragOverlay dropAnimation={null} className={css.dragged}>
        <Dragged />
      </DragOverlay>
    </DndContext>
  )
}

function Dragged(): ReactElement {
  const { id = '', ids, target, isRefused } = useDrag()
  const { display } = useNodeLook(id)
  const { name } = useNodeLook(target ?? id)
  const several = ids && ids.size > 1 ? `${ids.size} ` : ''
  let hint = isRefused ? 'Cannot go under its own branch' : `Put ${several}under ${name}`
  if (target === NEW_TAB) hint = several ? 'Make each branch a tab' : 'Make it a tab'
  if (target === undefined || target === id) hint = 'Drop on an advancement or a tab'
  return (
    <>
      <FramedIcon frame={display.frame} tone="gold" icon={display.icon} glint={display.hasGlint} />
      <span className={css.dragHint} data-refused={(isRefused && target !== id) || undefined}>
        {hint}
      </span>
    </>
  )
}
