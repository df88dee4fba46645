import type { CollisionDetection } from '@dnd-kit/core'

/** A press that moves less than this is a click. */
export const DRAG_SENSOR_OPTIONS = { activationConstraint: { distance: 6 } }

/** Gives the `data-drop` under the pointer. Measured targets would go stale as a view scrolls or zooms. */
export const underPointer: CollisionDetection = ({ pointerCoordinates: at }) => {
  const element = at && document.elementFromPoint(at.x, at.y)
  const id = element?.closest('[data-drop]')?.getAttribute('data-drop')
  return id ? [{ id }] : []
}
