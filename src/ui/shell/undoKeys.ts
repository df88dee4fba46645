import { redo, undo, usePackStore } from '../../store/openPack'

/** Places whose text is not in the pack, where the keys keep their usual job. */
const OWN_UNDO = [
  '[role=dialog]',
  '[role=alertdialog]',
  '[data-trigger]',
  '[data-own-undo]',
  'input[type=search]',
  '[role=searchbox]',
  '.find-widget',
  '.rename-box',
  '.quick-input-widget',
].join()

/** Sends the undo and redo keys to the pack's one history before any field or editor sees them. */
export function listenForUndoKeys(): void {
  window.addEventListener(
    'keydown',
    (event) => {
      const action = actionOf(event)
      if (!action || !usePackStore.getState().open) return
      if (event.target instanceof Element && event.target.closest(OWN_UNDO)) return
      event.preventDefault()
      event.stopPropagation()
      action()
    },
    { capture: true },
  )
}

/** The letter pressed with Ctrl or Command, if one is. */
export function shortcutLetter(event: KeyboardEvent): string | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return undefined
  // A layout without Latin letters has its shortcuts where a US keyboard does.
  const isLatin = /^[ -~]+$/.test(event.key)
  return (isLatin ? event.key : event.code.replace('Key', '')).toLowerCase()
}

function actionOf(event: KeyboardEvent): (() => void) | undefined {
  const letter = shortcutLetter(event)
  if (letter === 'z') return event.shiftKey ? redo : undo
  return letter === 'y' && event.ctrlKey && !event.shiftKey ? redo : undefined
}
