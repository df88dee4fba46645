import { editor, KeyCode, KeyMod } from 'monaco-editor/editor'
import { notify } from '../../store/notices'
import { onFilesChanged, openPack, redo, undo } from '../../store/openPack'
import { pathOfModel } from './documents'

/**
 * Sends undo and redo to the pack's history in place of Monaco's own stack. Monaco stops a key
 * event that it has handled, so the page's shortcuts do not take the step a second time.
 */
export function bindHistoryKeys(): void {
  bind('pack.undo', [KeyMod.CtrlCmd | KeyCode.KeyZ], () =>
    step(undo, `Undone: ${openPack().history.undoLabel}.`),
  )
  bind(
    'pack.redo',
    [KeyMod.CtrlCmd | KeyCode.KeyY, KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyZ],
    () => step(redo, `Redone: ${openPack().history.redoLabel}.`),
  )
}

function bind(command: string, keys: readonly number[], run: () => void): void {
  editor.registerCommand(command, run)
  editor.addKeybindingRules(
    keys.map((keybinding) => ({ keybinding, command, when: 'editorTextFocus' })),
  )
}

/** A step that changes only other files would go unseen, so it is announced. */
function step(run: () => void, message: string): void {
  const model = editor
    .getEditors()
    .find((view) => view.hasTextFocus())
    ?.getModel()
  const shown = model && pathOfModel(model)
  const stopListening = onFilesChanged((paths) => {
    if (!paths.some((path) => path === shown)) notify({ tone: 'info', message })
  })
  run()
  stopListening()
}
