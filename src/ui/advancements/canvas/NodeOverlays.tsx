import clsx from 'clsx'
import { Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import type { PlacedNode } from '../../../advancement/layout'
import { faultOfTree } from '../../../advancement/treeFaults'
import { useGameData } from '../../../store/gameData'
import { useFileProblems } from '../../../store/problems'
import { HoverCard } from '../art/HoverCard'
import { useTreeMarks } from '../marks'
import { useAdvancements, useNodeLook } from '../nodeLook'
import { askToAdd } from '../treeActions'
import css from './canvas.module.css'
import { positionOf } from './TreeNode'
import type { Viewport } from './useViewport'

interface NodeCardProps {
  readonly node: PlacedNode
  readonly isSelected: boolean
  readonly isCause: boolean
  readonly viewport: Viewport
}

export function NodeCard({ node, isSelected, isCause, viewport }: NodeCardProps): ReactElement {
  const { display, note } = useNodeLook(node.id)
  const [index, game] = [useAdvancements(), useGameData()]
  const mark = useTreeMarks(({ marks }) => marks?.get(node.id))
  const isDone = useTreeMarks(({ onPress }) => (onPress ? mark?.look === 'done' : isSelected))
  const problems = useFileProblems(index.get(node.id)?.path)
  const worst =
    problems.find(({ severity }) => severity === 'error') ??
    problems.find(({ severity }) => severity === 'warning')
  const tree = isCause ? index.treeOf(node.id) : undefined
  const fault = tree && faultOfTree(index, tree, game)
  const { across, down } = viewport.shareOf(node)
  const [opensLeft, opensUp] = [across > 0.58, down > 0.68]
  return (
    <div
      role="tooltip"
      className={clsx(css.cardAnchor, opensLeft && css.opensLeft, opensUp && css.opensUp)}
      style={positionOf(node)}
    >
      <div>
        <HoverCard
          display={display}
          game={game}
          tone={isDone ? 'gold' : 'grey'}
          note={mark?.note ?? fault?.message ?? worst?.message ?? note}
          opensLeft={opensLeft}
          opensUp={opensUp}
        />
      </div>
    </div>
  )
}

interface AddHandleProps {
  readonly node: PlacedNode
  readonly isHovered: boolean
  readonly onLeave: () => void
}

export function AddHandle({ node, isHovered, onLeave }: AddHandleProps): ReactElement {
  const label = `Add an advancement after ${useNodeLook(node.id).name}`
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(css.add, isHovered && css.overCard)}
      style={positionOf(node)}
      onClick={() => {
        onLeave()
        askToAdd(node.id)
      }}
      onPointerLeave={onLeave}
    >
      <Plus aria-hidden strokeWidth={3} />
    </button>
  )
}
