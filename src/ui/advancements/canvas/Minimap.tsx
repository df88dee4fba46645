import { memo, useLayoutEffect, useMemo, useRef, type PointerEvent, type ReactElement } from 'react'
import { FRAME_SIZE, type TreeLayout } from '../../../advancement/layout'
import type { ResourceId } from '../../../game/resourceId'
import css from './canvas.module.css'
import type { Viewport } from './useViewport'

const [WIDTH, HEIGHT, PADDING] = [98, 130, 5]
const [MIN_DOT, MAX_SCALE] = [1.5, 0.3]

interface MinimapProps {
  readonly layout: TreeLayout
  readonly selected: ReadonlySet<ResourceId>
  readonly viewport: Viewport
}

/**
 * Shown while part of the tree is out of view. Each axis has its own scale, since a large tab is
 * often a hundred times as tall as it is wide.
 */
export const Minimap = memo(function Minimap({
  layout,
  selected,
  viewport,
}: MinimapProps): ReactElement {
  const [map, dots, frame] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLDivElement>(null),
  ]
  const { across, down, left, top } = useMemo(() => scalesOf(layout), [layout])

  useLayoutEffect(() => {
    const context = dots.current?.getContext('2d')
    if (!context) return
    context.setTransform(2, 0, 0, 2, 0, 0)
    context.clearRect(0, 0, WIDTH, HEIGHT)
    const [wide = 0, tall = 0] = [across, down].map((scale) =>
      Math.max(MIN_DOT, FRAME_SIZE * scale * 0.75),
    )
    const paint = (ids: Iterable<ResourceId>, colour: string): void => {
      context.fillStyle = colour
      for (const id of ids) {
        const node = layout.nodes.get(id)
        if (node) context.fillRect(left + node.x * across, top + node.y * down, wide, tall)
      }
    }
    paint(layout.nodes.keys(), '#a9b0ac')
    paint(selected, '#ffd24a')
  }, [dots, layout, selected, across, down, left, top])

  useLayoutEffect(
    () =>
      viewport.watch((view) => {
        if (!map.current || !frame.current) return
        const { bounds } = layout
        map.current.hidden =
          view.left <= bounds.left &&
          view.right >= bounds.right &&
          view.top <= bounds.top &&
          view.bottom >= bounds.bottom
        const [x, y] = [Math.max(0, left + view.left * across), Math.max(0, top + view.top * down)]
        const width = Math.min(WIDTH, left + view.right * across) - x
        const height = Math.min(HEIGHT, top + view.bottom * down) - y
        frame.current.style.cssText = `translate: ${x}px ${y}px; width: ${Math.max(0, width)}px; height: ${Math.max(0, height)}px`
      }),
    [map, frame, viewport, layout, across, down, left, top],
  )

  const goTo = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return
    const box = currentTarget.getBoundingClientRect()
    viewport.centreOn((clientX - box.left - left) / across, (clientY - box.top - top) / down)
  }
  return (
    <div
      ref={map}
      role="presentation"
      title="Minimap"
      className={css.minimap}
      onPointerDown={(event) => {
        if (event.button === 0) event.currentTarget.setPointerCapture(event.pointerId)
        goTo(event)
      }}
      onPointerMove={goTo}
    >
      <canvas
        ref={dots}
        width={WIDTH * 2}
        height={HEIGHT * 2}
        style={{ width: WIDTH, height: HEIGHT }}
      />
      <div ref={frame} />
    </div>
  )
})

function scalesOf({ bounds }: TreeLayout): Record<'across' | 'down' | 'left' | 'top', number> {
  const across = Math.min(MAX_SCALE, (WIDTH - 2 * PADDING) / (bounds.right - bounds.left))
  const down = Math.min(MAX_SCALE, (HEIGHT - 2 * PADDING) / (bounds.bottom - bounds.top))
  const left = (WIDTH - (bounds.left + bounds.right) * across) / 2
  return { across, down, left, top: (HEIGHT - (bounds.top + bounds.bottom) * down) / 2 }
}
