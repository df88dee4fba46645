import { useDraggable } from '@dnd-kit/core'
import clsx from 'clsx'
import { CircleAlert, EyeOff, Lock, TriangleAlert } from 'lucide-react'
import { memo, type CSSProperties, type MouseEvent, type ReactElement } from 'react'
import type { PlacedNode } from '../../../advancement/layout'
import { FramedIcon, GUI_SCALE } from '../art/FramedIcon'
import { useBadge } from '../badges'
import { useTreeMarks } from '../marks'
import { useNodeLook } from '../nodeLook'
import { select, toggleSelected } from '../selection'
import { useDrag, useDropState } from '../TreeDrag'
import css from './canvas.module.css'
import { addsToSelection } from './useViewport'

export function positionOf({ x, y }: PlacedNode): CSSProperties {
  return { left: x * GUI_SCALE, top: y * GUI_SCALE }
}

const BADGES = {
  error: { Icon: CircleAlert, text: 'Has an error.' },
  warning: { Icon: TriangleAlert, text: 'Has a warning.' },
  locked: { Icon: Lock, text: 'Outside this pack.' },
  hidden: { Icon: EyeOff, text: 'Hidden until it is done.' },
}

interface TreeNodeProps {
  readonly node: PlacedNode
  readonly isSelected: boolean
  /** Lit as if selected, while marks say whether it is done. */
  readonly isPicked: boolean
  readonly isTabStop: boolean
  readonly isCause: boolean
  readonly onHover: (node: PlacedNode | undefined) => void
}

export const TreeNode = memo(function TreeNode(props: TreeNodeProps): ReactElement {
  const { node, isSelected, isPicked, isTabStop, isCause, onHover } = props
  const { id } = node
  const { name, display, isLocked, isStandIn } = useNodeLook(id)
  const mark = useTreeMarks(({ marks }) => marks?.get(id))
  const onPress = useTreeMarks((marks) => marks.onPress)
  const isUnseen = useTreeMarks(
    ({ showsAbsent }) => !showsAbsent && (mark?.look === 'absent' || mark?.look === 'linesOnly'),
  )
  const { setNodeRef, listeners } = useDraggable({
    id,
    disabled: isLocked || onPress !== undefined,
  })
  const isLifted = useDrag(({ ids }) => ids?.has(id) ?? false)
  const badge =
    useBadge(id) ??
    ((isCause && 'warning') || (isLocked && 'locked') || (display.hidden && 'hidden'))
  const { Icon, text } = badge ? BADGES[badge] : {}
  const isDone = onPress ? mark?.look === 'done' : isSelected

  const onClick = (event: MouseEvent<HTMLElement>): void => {
    // Safari does not focus a button that is clicked.
    event.currentTarget.focus({ preventScroll: true })
    if (onPress) onPress(id)
    else if (addsToSelection(event)) toggleSelected(id)
    else select(id)
  }
  return (
    <button
      {...listeners}
      ref={setNodeRef}
      type="button"
      aria-label={mark?.note ? `${name}: ${mark.note}` : name}
      // oxlint-disable-next-line jsx-a11y/role-supports-aria-props -- ARIA 1.3 allows it on every role
      aria-description={text}
      aria-pressed={isDone}
      tabIndex={isTabStop ? 0 : -1}
      className={clsx(
        css.node,
        (onPress ? isPicked : isSelected) && css.selected,
        isLifted && css.lifted,
        isUnseen && css.unseen,
      )}
      style={positionOf(node)}
      data-advancement={id}
      data-tree-focus={isTabStop || undefined}
      data-look={mark?.look}
      data-drop={id}
      data-over={useDropState(id)}
      onClick={onClick}
      // Not on entering, which also happens to a pointer at rest when a dialog closes over it.
      onPointerMove={({ pointerType }) => pointerType !== 'touch' && onHover(node)}
      onPointerLeave={({ relatedTarget: next }) => {
        if (!(next instanceof Element && next.closest(`.${css.add}`))) onHover(undefined)
      }}
    >
      <FramedIcon
        frame={display.frame}
        tone={isDone ? 'gold' : 'grey'}
        icon={display.icon}
        glint={display.hasGlint}
      />
      {isStandIn && <span className={css.caption}>{name}</span>}
      {Icon && (
        <span className={css.badge} data-badge={badge}>
          <Icon aria-hidden />
        </span>
      )}
    </button>
  )
})
