import { useState, type DOMAttributes, type PointerEvent } from 'react'
import { nodesIn, type Box, type TreeLayout } from '../../../advancement/layout'
import type { ResourceId } from '../../../game/resourceId'
import { selection, selectSeveral } from '../selection'
import { addsToSelection, type Viewport } from './useViewport'

interface Marquee {
  /** In the game's pixels, while one is being dragged out. */
  readonly box: Box | undefined
  readonly caught: ReadonlySet<ResourceId>
  readonly handlers: DOMAttributes<HTMLElement>
}

/** The selection changes on release, since that may open the side pane and move the canvas. */
export function useMarquee(layout: TreeLayout, viewport: Viewport | undefined): Marquee {
  const [corners, setCorners] =
    useState<readonly [x: number, y: number, toX: number, toY: number]>()
  const box = corners && {
    left: Math.min(corners[0], corners[2]),
    top: Math.min(corners[1], corners[3]),
    right: Math.max(corners[0], corners[2]),
    bottom: Math.max(corners[1], corners[3]),
  }
  const caught = new Set(box && nodesIn(layout, box).map(({ id }) => id))
  const handlers = viewport && {
    onPointerDown: (event: PointerEvent) => {
      if (event.target !== event.currentTarget || event.button !== 0 || !addsToSelection(event))
        return
      event.currentTarget.setPointerCapture(event.pointerId)
      const point = viewport.pointAt(event)
      setCorners([...point, ...point])
    },
    onPointerMove: (event: PointerEvent) => {
      if (corners) setCorners([corners[0], corners[1], ...viewport.pointAt(event)])
    },
    onPointerUp: () => {
      if (caught.size > 0) selectSeveral([...selection(), ...caught])
    },
    onLostPointerCapture: () => setCorners(undefined),
  }
  return { box, caught, handlers: handlers ?? {} }
}
