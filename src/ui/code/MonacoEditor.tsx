import './setup'
import { editor } from 'monaco-editor/editor'
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react'
import type { PackFile } from '../../pack/packFile'
import { locate } from '../../pack/resourcePath'
import { useOpenPack } from '../../store/openPack'
import { useIsDark } from '../../store/theme'
import { showBreakpointsIn } from './breakpoints'
import css from './CodeEditor.module.css'
import { documentOf } from './documents'
import { lineRangeOf } from './lineEdits'
import { leaveByTab } from './leaveByTab'
import { addNameActions } from './navigation'
import { useCursorReport } from './cursorReport'
import { useRevealRequest } from './reveal'
import { themeName } from './themes'
import { UsageBar } from './UsageBar'

export interface CodeEditorProps {
  readonly path: string
  /** The accessible name. */
  readonly label: string
  /** For a narrow pane. */
  readonly compact?: boolean
  /** Shown while the file is empty. */
  readonly placeholder?: string
  /** Hears where the cursor has come to rest, as an offset in the file's own text. */
  readonly onCursor?: (offset: number, file: PackFile) => void
}

/** Monaco's models read these by their full names, and ignore the nested option. */
interface Settings {
  readonly 'bracketPairColorization.enabled': boolean
}

const OPTIONS: editor.IStandaloneEditorConstructionOptions & Settings = {
  model: null,
  automaticLayout: true,
  fixedOverflowWidgets: true,
  padding: { top: 10, bottom: 10 },
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, useShadows: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  // Monaco draws only the first 10,000 characters of a line that is not wrapped.
  wordWrap: 'on',
  wrappingIndent: 'indent',
  tabSize: 2,
  quickSuggestions: { other: 'on', strings: 'on', comments: 'off' },
  // Left on, each frame parses the brackets again, and each row walks all those of a long command.
  'bracketPairColorization.enabled': false,
  renderWhitespace: 'none',
  // Colouring sets its own limit, and Monaco's would only add a note to each hover.
  maxTokenizationLineLength: Number.MAX_SAFE_INTEGER,
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'smart',
  suggest: { snippetsPreventQuickSuggestions: false },
  occurrencesHighlight: 'off',
  unusualLineTerminators: 'off',
  readOnlyMessage: { value: 'This pack is open in another tab. Take over to edit it here.' },
}

export function createEditor(
  box: HTMLElement,
  options?: editor.IStandaloneEditorConstructionOptions,
): editor.IStandaloneCodeEditor {
  const fontFamily = getComputedStyle(box).getPropertyValue('--font-code')
  return editor.create(box, { ...OPTIONS, fontFamily, ...options })
}

export function sizeOptions(compact: boolean): editor.IEditorOptions {
  return {
    fontSize: compact ? 12 : 13,
    lineHeight: compact ? 18 : 21,
    lineNumbersMinChars: compact ? 3 : 4,
    lineDecorationsWidth: compact ? 8 : 4,
    folding: !compact,
    minimap: { enabled: !compact, renderCharacters: false, maxColumn: 60 },
  }
}

export function MonacoEditor(props: CodeEditorProps): ReactElement {
  const { path, label, compact = false, placeholder, onCursor } = props
  const box = useRef<HTMLDivElement>(null)
  const [view, setView] = useState<editor.IStandaloneCodeEditor>()
  const pack = useOpenPack((open) => open.pack)
  const readOnly = useOpenPack((open) => open.readOnly)
  const isText = useOpenPack(
    (open) => (open.pack.files.get(path)?.encoding ?? 'binary') !== 'binary',
  )
  const isDark = useIsDark()
  const request = useRevealRequest()
  const hasBreakpoints = !compact && locate(path)?.kind === 'function'

  useLayoutEffect(() => editor.setTheme(themeName(isDark)), [isDark])

  useEffect(() => {
    if (!box.current) return undefined
    const created = createEditor(box.current)
    const actions = addNameActions(created)
    const stopLeaving = leaveByTab(box.current)
    setView(created)
    return () => {
      stopLeaving()
      for (const action of actions) action.dispose()
      created.dispose()
    }
  }, [])

  // Before the file is shown, since each change of width wraps all its lines again.
  useLayoutEffect(() => {
    view?.updateOptions({
      ...sizeOptions(compact),
      glyphMargin: hasBreakpoints,
      ariaLabel: label,
      readOnly,
      placeholder,
    })
  }, [view, compact, hasBreakpoints, label, readOnly, placeholder])

  // A layout effect, so that no key press can reach the file that was shown before.
  useLayoutEffect(() => {
    const document = isText ? documentOf(path) : undefined
    if (view && document) return document.showIn(view)
    view?.setModel(null)
    return undefined
  }, [view, pack, path, isText])

  useEffect(() => {
    if (!view || request?.path !== path) return
    const text = pack.files.get(path)?.text ?? ''
    const range = lineRangeOf(text, request.range.start, request.range.end)
    view.setSelection(range)
    view.revealRangeInCenterIfOutsideViewport(range)
    view.focus()
    useRevealRequest.setState(undefined, true)
  }, [view, pack, path, request])

  useEffect(
    () => (view && hasBreakpoints ? showBreakpointsIn(view, path) : undefined),
    [view, pack, path, isText, hasBreakpoints],
  )

  const usage = useCursorReport(view, path, onCursor)

  return (
    <>
      <div className={css.text}>
        <div ref={box} className={css.editor} />
      </div>
      {path.endsWith('.mcfunction') && <UsageBar path={path} usage={usage} compact={compact} />}
    </>
  )
}
