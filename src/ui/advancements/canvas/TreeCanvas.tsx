import {
  useCallback,
  useLayoutEffect,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react'
import type { AdvancementTab } from '../../../advancement/advancements'
import { neighbourOf, type Direction, type PlacedNode } from '../../../advancement/layout'
import type { ResourceId } from '../../../game/resourceId'
import { useOpenPack } from '../../../store/openPack'
import { useRoute } from '../../../store/route'
import { GUI_SCALE } from '../art/FramedIcon'
import { useTileImage } from '../art/tileArt'
import { useTreeMarks } from '../marks'
import { backgroundOfTab, useAdvancements } from '../nodeLook'
import { select, selectSeveral, useSelection } from '../selection'
import { askToAdd } from '../treeActions'
import { chordOf } from '../treeCommands'
import { useDrag } from '../TreeDrag'
import css from './canvas.module.css'
import { Connectors } from './Connectors'
import { Minimap } from './Minimap'
import { AddHandle, NodeCard } from './NodeOverlays'
import { NodesInView } from './NodesInView'
import { SelectionHint, SelectionToolbar, TabToolbar, ViewToolbar } from './Toolbars'
import { TreeNode } from './TreeNode'
import { useMarquee } from './useMarquee'
import { addsToSelection, useViewport } from './useViewport'

const DIRECTIONS: Readonly<Record<string, Direction>> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
}

interface TreeCanvasProps {
  readonly tab: AdvancementTab
  /** Where the tab's fault can be mended. */
  readonly causes: ReadonlySet<ResourceId> | undefined
  /** For another screen, which keeps its own current advancement and has no tools for editing. */
  readonly picking?: {
    readonly id: ResourceId | undefined
    readonly onPick: (id: ResourceId | undefined) => void
  }
}

export function TreeCanvas({ tab, causes, picking }: TreeCanvasProps): ReactElement {
  const [element, setElement] = useState<HTMLElement | null>(null)
  const [world, setWorld] = useState<HTMLElement | null>(null)
  const { viewport, drawn } = useViewport(element, world)
  const index = useAdvancements()
  const layout = index.layoutOf(tab)
  const tile = useTileImage(useOpenPack(({ pack }) => backgroundOfTab(tab, index, pack.version)))
  const isDragging = useDrag(({ id }) => id !== undefined)
  const isEditable = useTreeMarks(({ onPress }) => !onPress && !picking)
  const marquee = useMarquee(layout, isEditable ? viewport : undefined)

  const selected = useSelection()
  const routed = useRoute(({ resource }) => resource)
  const current = layout.nodes.get((picking ? picking.id : routed) ?? '')
  const choose: typeof select = picking?.onPick ?? select
  const tabStop = current ?? layout.columns[0]?.[0]
  // A new layout has new nodes, so the card closes and does not cover what was just added.
  const [pointedAt, setPointedAt] = useState<PlacedNode>()
  const isHovered = pointedAt && layout.nodes.get(pointedAt.id) === pointedAt && !isDragging
  const hovered = isHovered ? pointedAt : undefined
  const leave = useCallback(() => setPointedAt(undefined), [])
  useLayoutEffect(() => viewport?.follow(layout, current), [viewport, layout, current])
  // Read while rendering, because the focused node may be about to go.
  const hasFocus = element?.contains(document.activeElement) ?? false
  useLayoutEffect(() => {
    if (!hasFocus || !current) return
    element?.querySelector<HTMLElement>('[data-tree-focus]')?.focus({ preventScroll: true })
  }, [element, hasFocus, current])

  const onKeyDown = (event: KeyboardEvent): void => {
    const chord = chordOf(event)
    const direction = DIRECTIONS[chord.replace('Shift+', '')]
    leave()
    if (!tabStop) return
    if (direction) {
      const { id } = neighbourOf(layout, tabStop, direction) ?? tabStop
      if (event.shiftKey && !picking) selectSeveral([...selected, tabStop.id, id], id)
      else choose(id, { replace: true })
    } else if (chord === 'Escape' && !isDragging) choose(undefined)
    else if (chord === 'F') viewport?.fit()
    else if (['+', 'Insert'].includes(chord) && !current && isEditable) askToAdd(tabStop.id)
    else return
    event.preventDefault()
  }

  const { box } = marquee
  const only = selected.size === 1 ? current : undefined
  return (
    <div className={css.window}>
      <div
        {...marquee.handlers}
        ref={setElement}
        role="presentation"
        tabIndex={-1}
        className={css.canvas}
        style={{ backgroundImage: `url(${tile})` }}
        onKeyDown={onKeyDown}
        onContextMenu={leave}
        onClick={(event) =>
          event.target === element && !addsToSelection(event) && choose(undefined)
        }
      >
        <div ref={setWorld} className={css.world}>
          <Connectors layout={layout} box={drawn} />
          <NodesInView layout={layout} box={drawn} always={tabStop}>
            {(node) => (
              <TreeNode
                key={node.id}
                node={node}
                isSelected={selected.has(node.id) || marquee.caught.has(node.id)}
                isPicked={node.id === picking?.id}
                isTabStop={node === tabStop}
                isCause={causes?.has(node.id) ?? false}
                onHover={setPointedAt}
              />
            )}
          </NodesInView>
          {hovered && viewport && (
            <NodeCard
              node={hovered}
              isSelected={selected.has(hovered.id)}
              isCause={causes?.has(hovered.id) ?? false}
              viewport={viewport}
            />
          )}
          {!isDragging &&
            isEditable &&
            [...new Set([only, hovered])].map(
              (node) =>
                node && (
                  <AddHandle
                    key={node.id}
                    node={node}
                    isHovered={node === hovered}
                    onLeave={leave}
                  />
                ),
            )}
          {box && (
            <div
              className={css.marquee}
              style={{
                left: box.left * GUI_SCALE,
                top: box.top * GUI_SCALE,
                width: (box.right - box.left) * GUI_SCALE,
                height: (box.bottom - box.top) * GUI_SCALE,
              }}
            />
          )}
        </div>
      </div>
      {isEditable &&
        (only ? (
          <SelectionToolbar id={only.id} />
        ) : (
          <SelectionHint isSeveral={selected.size > 1} />
        ))}
      {!picking && <TabToolbar tab={tab} />}
      {viewport && !picking && <Minimap layout={layout} selected={selected} viewport={viewport} />}
      {viewport && <ViewToolbar viewport={viewport} />}
    </div>
  )
}
