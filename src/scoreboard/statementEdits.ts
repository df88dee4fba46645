// Changes to single lines that leave the rest of their files as they are.
import { withoutLine } from '../mcfunction/lineEdits'
import { editedFile } from '../mcfunction/writing/commandSite'
import { EditError, type Draft } from '../pack/edit'
import { applyTextEdits, lineEndingOf } from '../syntax/textEdit'
import type { Statement } from './statements'

export type LineChange = { readonly at: Statement } & (
  | { readonly type: 'before' | 'after'; readonly commands: readonly string[] }
  /** No commands delete the line. */
  | { readonly type: 'replace'; readonly commands: readonly string[] }
  /** Of the innermost command's words, `from` and up to `to`, or else to the end of the line. */
  | { readonly type: 'words'; readonly from: number; readonly to?: number; readonly text: string }
)

export function deletion(at: Statement): LineChange {
  return { at, type: 'replace', commands: [] }
}

/** Call it before other writes to those files. A line takes one change. */
export function changeLines(draft: Draft, changes: readonly LineChange[]): Draft {
  for (const { at } of changes) {
    if (draft.file(at.path)?.text !== at.file)
      throw new EditError(`${at.path} changed while the form was open. Open the form again.`)
  }
  // Last first, so that each range still holds when its turn comes.
  for (const change of changes.toSorted((a, b) => b.at.line.start - a.at.line.start)) {
    const { path } = change.at
    draft.write(path, changed(draft.file(path)?.text ?? '', change))
  }
  return draft
}

function changed(file: string, change: LineChange): string {
  const { at } = change
  const { line, steps, text } = at
  if (change.type === 'words') {
    if (line.kind === 'macro' && change.text.includes('$('))
      throw new EditError('This command is on a macro line, where $( would start a variable.')
    const start = steps[change.from - 1]?.end ?? text.length
    const end = change.to === undefined ? text.length : (steps[change.to - 1]?.end ?? text.length)
    return editedFile({ ...at, file }, [{ start, end, text: change.text && ` ${change.text}` }])
      .file
  }
  if (change.commands.length === 0)
    return change.type === 'replace' ? withoutLine(file, line) : file
  let margin = line.start
  while (file[margin - 1] === ' ' || file[margin - 1] === '\t') margin--
  const gap = lineEndingOf(file) + file.slice(margin, line.start)
  const block = change.commands.join(gap)
  const edits = {
    before: { start: line.start, end: line.start, text: block + gap },
    // A dangling backslash joins the blank line below it, and would swallow a command put there.
    after: {
      start: line.end,
      end: line.end,
      text: (file[line.end - 1] === '\\' ? gap : '') + gap + block,
    },
    replace: { start: line.start, end: line.end, text: block },
  }
  return applyTextEdits(file, [edits[change.type]])
}
