// Shows the pack's problems in every Monaco model, and offers their fixes as quick fixes.
import 'monaco-editor/features/codeAction/register'
import 'monaco-editor/features/gotoError/register'
import { editor, languages, MarkerSeverity, Range } from 'monaco-editor/editor'
import './markers.css'
import { onFilesChanged, usePackStore } from '../../store/openPack'
import { applyFix } from '../../store/fixes'
import { fileProblems, useProblems } from '../../store/problems'
import { lineStarts } from '../../syntax/lineIndex'
import type { Fix, Problem } from '../../syntax/problem'
import { afterPaint } from '../../workers/afterPaint'
import { pathOfModel } from './documents'
import { lineRangeOf, type LineRange } from './lineEdits'

const OWNER = 'packwright'
const APPLY_FIX = 'packwright.applyFix'
/** Monaco draws no more than this in one file. */
const MOST_MARKERS = 500
const MARKER_SEVERITIES = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  info: MarkerSeverity.Info,
}

function placedProblems(model: editor.ITextModel): { problem: Problem; range: LineRange }[] {
  const path = pathOfModel(model)
  const file = path === undefined ? undefined : usePackStore.getState().open?.pack.files.get(path)
  if (path === undefined || !file) return []
  const problems = fileProblems(path).slice(0, MOST_MARKERS)
  const reach = Math.max(0, ...problems.map(({ end }) => end))
  const starts = lineStarts(file.text.slice(0, reach + 1))
  return problems.map((problem) => ({
    problem,
    range: lineRangeOf(file.text, problem.start, problem.end, starts),
  }))
}

function mark(model: editor.ITextModel): void {
  const markers = placedProblems(model).map(({ problem: { severity, message, code }, range }) => ({
    ...range,
    message,
    code,
    severity: MARKER_SEVERITIES[severity],
  }))
  editor.setModelMarkers(model, OWNER, markers)
}

function markModels(isChanged: (path: string) => boolean): void {
  for (const model of editor.getModels()) {
    const path = pathOfModel(model)
    if (path !== undefined && isChanged(path)) mark(model)
  }
}

function quickFixes(model: editor.ITextModel, asked: Range): languages.CodeActionList {
  const actions = placedProblems(model)
    .filter(({ range }) => Range.areIntersectingOrTouching(range, asked))
    .flatMap(({ problem }) => problem.fixes ?? [])
    .map((fix, index) => ({
      title: fix.label,
      kind: 'quickfix',
      isPreferred: index === 0,
      command: { id: APPLY_FIX, title: fix.label, arguments: [model, model.getVersionId(), fix] },
    }))
  return { actions, dispose: () => undefined }
}

export function showProblemsAsMarkers(): void {
  editor.onDidCreateModel(mark)
  useProblems.subscribe(({ files }, before) => {
    if (files !== before.files) markModels((path) => files.get(path) !== before.files.get(path))
  })
  // A marker's hover and quick fix go by the place that it was given, not by its squiggle.
  // Monaco moves the squiggle itself, so the frame need not wait.
  onFilesChanged((paths) => {
    void afterPaint().then(() =>
      markModels((path) => useProblems.getState().files.has(path) && paths.includes(path)),
    )
  })
  editor.registerCommand(APPLY_FIX, (_, model: editor.ITextModel, version: number, fix: Fix) => {
    const path = pathOfModel(model)
    if (path !== undefined && model.getVersionId() === version) applyFix(path, fix)
  })
  languages.registerCodeActionProvider('*', { provideCodeActions: quickFixes })
}
