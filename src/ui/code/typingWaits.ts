// Moments at which work that a key press causes does not hold up the typing.
import type { editor } from 'monaco-editor/editor'
import { afterPaint } from '../../workers/afterPaint'

export const PAUSE_MS = 200

/**
 * Resolves once the last key is on the screen, or else just before Monaco hears the next one,
 * which may be an Enter that takes a suggestion.
 */
export async function keyDrawn(): Promise<void> {
  const listening = new AbortController()
  const nextKey = new Promise((resolve) =>
    addEventListener('keydown', resolve, { capture: true, signal: listening.signal }),
  )
  await Promise.race([afterPaint(), nextKey])
  listening.abort()
}

export async function typingPaused(model: editor.ITextModel): Promise<void> {
  for (let seen: number | undefined; !model.isDisposed() && seen !== model.getVersionId();) {
    seen = model.getVersionId()
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
  }
}
