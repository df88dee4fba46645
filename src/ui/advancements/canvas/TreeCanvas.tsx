import { useLayoutEffect, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import {
  neighbourOf,
  nodesIn,
  type Direction,
  type PlacedNode,
  type TreeLayout,
} from '../../../advancement/layout'
import type { ResourceId } from '../../../game/resourceId'
import { useGameData } from '../../../store/gameData'
import { useTileImage } from '../art/tileArt'
import { lookOf, useAdvancements } from '../nodeLook'
import { askToAdd, askToDelete, select } from '../treeActions'
import { useDrag } from '../TreeDrag'
import { CommandPanel } from '../commands/CommandPanel'
import { showPanel, useTreePanel } from '../panels'
import css from './canvas.module.css'
import { Connectors } from './Connectors'
import { AddHandle, NodeCard } from './NodeOverlays'
import { SelectionHint, SelectionToolbar, ViewToolbar } from './Toolbars'
import { TreeNode } from './TreeNode'
import { useViewport } from './useViewport'

const DIRECTIONS: Readonly<Record<string, Direction>> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
}

interface TreeCanvasProps {
  readonly layout: TreeLayout
  readonly background: string | undefined
  readonly selected: ResourceId | undefined
  /** Those that get a warning badge. */
  readonly marked: ReadonlySet<ResourceId> | undefined
}

export function TreeCanvas({
  layout,
  background,
  selected,
  marked,
}: TreeCanvasProps): ReactElement {
  const [element, setElement] = useState<HTMLElement | null>(null)
  const [world, setWorld] = useState<HTMLElement | null>(null)
  const { viewport, drawn } = useViewport(element, world)
  const [hoveredId, setHovered] = useState<ResourceId>()
  const panel = useTreePanel()
  const isDragging = useDrag(({ id }) => id !== undefined)
  const [index, game, tile] = [useAdvancements(), useGameData(), useTileImage(background)]

  const current = selected === undefined ? undefined : layout.nodes.get(selected)
  const hovered = hoveredId === undefined || isDragging ? undefined : layout.nodes.get(hoveredId)
  const tabStop = current ?? layout.columns[0]?.[0]
  const inView = useMemo(() => nodesIn(layout, drawn), [layout, drawn])
  useLayoutEffect(() => viewport?.follow(layout, current), [viewport, layout, current])

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!tabStop || event.altKey || event.ctrlKey || event.metaKey) return
    const { key } = event
    const direction = DIRECTIONS[key]
    const summary = current && index.get(current.id)
    flushSync(() => {
      if (direction)
        select((neighbourOf(layout, tabStop, direction) ?? tabStop).id, { replace: true })
      else if (key === 'Escape' && !isDragging) select(undefined)
      else if (key === '+' || key === 'Insert') askToAdd(tabStop.id)
      else if ((key === 'Delete' || key === 'Backspace') && current && summary) {
        askToDelete(current.id, lookOf(current.id, summary, game).name)
      } else return
      event.preventDefault()
    })
    // The focus follows the selection, unless a dialog has taken it.
    if (event.defaultPrevented && !element?.closest('[inert]')) {
      element?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true })
    }
  }

  return (
    <div className={css.window}>
      <div
        ref={setElement}
        role="presentation"
        className={css.canvas}
        style={{ backgroundImage: `url(${tile})` }}
        onKeyDown={onKeyDown}
        onClick={({ target }) => target === element && select(undefined)}
      >
        <div ref={setWorld} className={css.world}>
          <Connectors layout={layout} box={drawn} />
          {distinct(...inView, tabStop).map((node) => (
            <TreeNode
              key={node.id}
              node={node}
              isSelected={node === current}
              isTabStop={node === tabStop}
              isMarked={marked?.has(node.id) ?? false}
              onHover={setHovered}
            />
          ))}
          {hovered && viewport && (
            <NodeCard node={hovered} isSelected={hovered === current} viewport={viewport} />
          )}
          {!isDragging &&
            distinct(current, hovered).map((node) => (
              <AddHandle
                key={node.id}
                node={node}
                isHovered={node === hovered}
                onLeave={() => setHovered(undefined)}
              />
            ))}
        </div>
      </div>
      {current ? <SelectionToolbar id={current.id} /> : <SelectionHint />}
      {panel === 'command' && current && (
        <CommandPanel id={current.id} onClose={() => showPanel()} />
      )}
      {viewport && <ViewToolbar viewport={viewport} />}
    </div>
  )
}

function distinct(...nodes: (PlacedNode | undefined)[]): PlacedNode[] {
  return [...new Set(nodes)].filter((node) => node !== undefined)
}
