import { useEffect, useRef, type PointerEvent as ReactPointerEvent } from 'react'
import { DRAG_SENSOR_OPTIONS } from '../kit/underPointer'

const HOLD_MS = 500

/**
 * Gives a handler for `pointerdown`. Safari sends no `contextmenu` for a finger that rests, so it is timed here.
 * `onHold` says whether it took the press.
 */
export function useLongPress(
  onHold: (press: PointerEvent) => boolean,
): (event: ReactPointerEvent) => void {
  const watching = useRef<AbortController>(undefined)
  useEffect(() => () => watching.current?.abort(), [])

  return ({ nativeEvent: press }) => {
    watching.current?.abort()
    if (press.pointerType !== 'touch') return
    // A second finger makes it a pinch.
    if (!press.isPrimary) return cancelDrag()
    const watch = (watching.current = new AbortController())
    const options = { capture: true, signal: watch.signal }
    const stop = (): void => watch.abort()
    const timer = setTimeout(() => {
      stop()
      if (!onHold(press)) return
      cancelDrag()
      watching.current = ignoreRelease()
    }, HOLD_MS)
    watch.signal.addEventListener('abort', () => clearTimeout(timer))
    const stopIfMoved = ({ clientX, clientY }: PointerEvent): void => {
      const moved = Math.hypot(clientX - press.clientX, clientY - press.clientY)
      if (moved > DRAG_SENSOR_OPTIONS.activationConstraint.distance) stop()
    }
    window.addEventListener('pointermove', stopIfMoved, options)
    window.addEventListener('pointerup', stop, options)
    window.addEventListener('pointercancel', stop, options)
  }
}

/** dnd-kit has no call for this, but lets go when the document gets the event. */
function cancelDrag(): void {
  document.dispatchEvent(new PointerEvent('pointercancel'))
}

/** Lifting the finger would otherwise click whatever has opened under it. */
function ignoreRelease(): AbortController {
  const watch = new AbortController()
  const options = { capture: true, passive: false, signal: watch.signal }
  window.addEventListener(
    'touchend',
    (event) => event.cancelable && event.preventDefault(),
    options,
  )
  window.addEventListener('pointerdown', () => watch.abort(), options)
  return watch
}
