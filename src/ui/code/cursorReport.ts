import type { editor } from 'monaco-editor/editor'
import { useEffect, useEffectEvent, useState } from 'react'
import { usageAt, type Usage } from '../../mcfunction/usage'
import type { PackFile } from '../../pack/packFile'
import { notifyError } from '../../store/notices'
import { usePackStore } from '../../store/openPack'
import { dialectOf } from './assistContext'
import { offsetInFile } from './modelRanges'
import { PAUSE_MS } from './typingWaits'

/** Follows the cursor in a function, and gives the usage of the command where it comes to rest. */
export function useCursorReport(
  view: editor.ICodeEditor | undefined,
  path: string,
  onCursor: ((offset: number, file: PackFile) => void) | undefined,
): Usage | undefined {
  const [usage, setUsage] = useState<Usage>()
  const tell = useEffectEvent((offset: number, file: PackFile) => onCursor?.(offset, file))
  useEffect(() => {
    if (!view || !path.endsWith('.mcfunction')) return undefined
    let timer: ReturnType<typeof setTimeout> | undefined
    const report = async (): Promise<void> => {
      const file = usePackStore.getState().open?.pack.files.get(path)
      const [model, position] = [view.getModel(), view.getPosition()]
      if (!file || !model || !position) return
      tell(offsetInFile(file.text, position), file)
      const [text, offset] = [model.getValue(), model.getOffsetAt(position)]
      setUsage(usageAt(text, offset, await dialectOf(path)))
    }
    const later = (): void => {
      clearTimeout(timer)
      timer = setTimeout(() => void report().catch(notifyError), PAUSE_MS)
    }
    const listeners = [
      view.onDidChangeCursorPosition(later),
      view.onDidChangeModelContent(later),
      // A button that acts at the cursor may be pressed within the pause.
      view.onDidBlurEditorText(() => void report().catch(notifyError)),
    ]
    later()
    return () => {
      clearTimeout(timer)
      for (const listener of listeners) listener.dispose()
    }
  }, [view, path])
  return usage
}
