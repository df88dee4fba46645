// Breakpoints in the margin of a function, and the line that the debugger has stopped at.
import { editor, KeyCode, Range } from 'monaco-editor/editor'
import { readLines } from '../../mcfunction/lines'
import { setBreakpoints, useDebug } from '../../store/debug'
import './breakpoints.css'

const BREAKPOINT: editor.IModelDecorationOptions = {
  glyphMarginClassName: 'breakpoint',
  stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
}
const STOPPED: editor.IModelDecorationOptions = { isWholeLine: true, className: 'stopped-line' }

/** Gives a function that takes them away again. */
export function showBreakpointsIn(view: editor.IStandaloneCodeEditor, path: string): () => void {
  const [dots, stopped] = [view.createDecorationsCollection(), view.createDecorationsCollection()]
  const lines = (): readonly number[] => useDebug.getState().breakpoints.get(path) ?? []
  // On the first character, so that it moves down with its command when Enter is pressed before it.
  const rangeOf = (line: number): Range => new Range(line, 1, line, 2)
  const drawDots = (): void =>
    void dots.set(lines().map((line) => ({ range: rangeOf(line), options: BREAKPOINT })))
  const drawStop = (): void => {
    const { pause, focused } = useDebug.getState()
    const at = pause?.calls[focused]?.at
    stopped.set(at?.address === path ? [{ range: rangeOf(at.line), options: STOPPED }] : [])
    if (at?.address === path) view.revealLineInCenterIfOutsideViewport(at.line)
  }
  const toggle = (clicked: number): void => {
    const model = view.getModel()
    if (!model) return
    const offset = model.getOffsetAt({ lineNumber: clicked, column: 1 })
    // Only a command can be stopped at, so a click on a comment or a continuation goes to one.
    const command = readLines(model.getValue()).find(
      ({ kind, end }) => kind !== 'comment' && end > offset,
    )
    const line = lines().includes(clicked) ? clicked : command?.number
    if (line === undefined) return
    setBreakpoints(
      path,
      lines().includes(line) ? lines().filter((each) => each !== line) : [...lines(), line],
    )
  }
  drawDots()
  drawStop()
  const listeners = [
    view.onMouseDown(({ target: { type, position } }) => {
      if (type === editor.MouseTargetType.GUTTER_GLYPH_MARGIN && position)
        toggle(position.lineNumber)
    }),
    view.onDidChangeModelContent(() => {
      if (dots.length > 0)
        setBreakpoints(path, [...new Set(dots.getRanges().map((range) => range.startLineNumber))])
    }),
    view.addAction({
      id: 'packwright.toggleBreakpoint',
      label: 'Toggle breakpoint',
      keybindings: [KeyCode.F9],
      contextMenuGroupId: 'navigation',
      run: () => toggle(view.getPosition()?.lineNumber ?? 1),
    }),
  ]
  const unsubscribe = useDebug.subscribe((now, before) => {
    if (now.breakpoints !== before.breakpoints) drawDots()
    if (now.pause !== before.pause || now.focused !== before.focused) drawStop()
  })
  return () => {
    unsubscribe()
    for (const listener of listeners) listener.dispose()
    dots.clear()
    stopped.clear()
  }
}
