import { useDraggable } from '@dnd-kit/core'
import clsx from 'clsx'
import { EyeOff, Lock, TriangleAlert } from 'lucide-react'
import { memo, type CSSProperties, type ReactElement } from 'react'
import type { PlacedNode } from '../../../advancement/layout'
import type { ResourceId } from '../../../game/resourceId'
import { FramedIcon, GUI_SCALE } from '../art/FramedIcon'
import { useTreeMarks } from '../marks'
import { useNodeLook } from '../nodeLook'
import { select } from '../treeActions'
import { useDropState } from '../TreeDrag'
import css from './canvas.module.css'

export function positionOf({ x, y }: PlacedNode): CSSProperties {
  return { left: x * GUI_SCALE, top: y * GUI_SCALE }
}

interface TreeNodeProps {
  readonly node: PlacedNode
  readonly isSelected: boolean
  readonly isTabStop: boolean
  readonly isMarked: boolean
  readonly onHover: (id: ResourceId | undefined) => void
}

export const TreeNode = memo(function TreeNode(props: TreeNodeProps): ReactElement {
  const { node, isSelected, isTabStop, isMarked, onHover } = props
  const { id } = node
  const { name, display, isLocked, isBroken } = useNodeLook(id)
  const { setNodeRef, listeners, isDragging } = useDraggable({ id, disabled: isLocked })
  const mark = useTreeMarks(({ marks }) => marks?.get(id))
  const isFaulty = isMarked || isBroken
  const Badge = (isFaulty && TriangleAlert) || (isLocked && Lock) || (display.hidden && EyeOff)
  return (
    <button
      {...listeners}
      ref={setNodeRef}
      type="button"
      aria-label={mark?.note ? `${name}: ${mark.note}` : name}
      aria-pressed={isSelected}
      tabIndex={isTabStop ? 0 : -1}
      className={clsx(css.node, isDragging && css.lifted)}
      style={positionOf(node)}
      data-drop={id}
      data-over={useDropState(id)}
      data-look={mark?.look}
      onClick={() => (useTreeMarks.getState().onPress ?? select)(id)}
      onPointerEnter={({ pointerType }) => pointerType !== 'touch' && onHover(id)}
      onPointerLeave={({ relatedTarget: next }) => {
        if (!(next instanceof Element && next.closest(`.${css.add}`))) onHover(undefined)
      }}
    >
      <FramedIcon
        frame={display.frame}
        tone={(mark ? mark.look === 'done' : isSelected) ? 'gold' : 'grey'}
        icon={display.icon}
        glint={display.hasGlint}
      />
      {Badge && (
        <span className={clsx(css.badge, isFaulty && css.faulty)}>
          <Badge aria-hidden />
        </span>
      )}
    </button>
  )
})
