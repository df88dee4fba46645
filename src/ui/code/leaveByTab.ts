/**
 * Lets Tab move the focus on straight after an Escape that had nothing to close, so that the keyboard is never trapped.
 * Gives a function that stops it.
 */
export function leaveByTab(box: HTMLElement): () => void {
  const listening = new AbortController()
  const { signal } = listening
  let escape: KeyboardEvent | undefined
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Shift') return
    if (event.key === 'Tab' && escape && !escape.defaultPrevented) event.stopPropagation()
    escape = event.key === 'Escape' ? event : undefined
  }
  box.addEventListener('keydown', onKeyDown, { capture: true, signal })
  box.addEventListener('pointerdown', () => (escape = undefined), { capture: true, signal })
  return () => listening.abort()
}
