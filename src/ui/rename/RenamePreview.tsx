import { ArrowRight } from 'lucide-react'
import { useMemo, useState, type ReactElement } from 'react'
import { editOfUse } from '../../analysis/rename/renameEdit'
import type { Survey, SurveyedFile } from '../../analysis/rename/survey'
import { renamedPath } from '../../analysis/rename/target'
import { differenceOf, type TextEdit } from '../../syntax/textEdit'
import { counted } from '../kit/counted'
import { Excerpt } from '../kit/Excerpt'
import { Hint } from '../kit/Layout'
import { Segmented } from '../kit/Toggles'
import { VirtualRows } from '../kit/VirtualRows'
import css from './rename.module.css'

const PARTS = ['uses', 'unsure', 'mentions'] as const
type Part = (typeof PARTS)[number]

const LABELS: Record<Part, string> = {
  uses: 'Will change',
  unsure: 'Built by macros',
  mentions: 'Left as they are',
}

/** Without a place, it is the file's heading. */
interface Row {
  readonly of: SurveyedFile
  readonly place?: number
}

/** Only the parts of an id that differ, so that old and new fit on one row. */
function narrowed(text: string, edit: TextEdit): TextEdit {
  const old = text.slice(edit.start, edit.end)
  const { start, end } = differenceOf(old, edit.text)
  const head = old.slice(0, start).replace(/[^:/]*$/, '').length
  const tail = old.slice(end).replace(/^[^:/]*/, '').length
  return {
    start: edit.start + head,
    end: edit.end - tail,
    text: edit.text.slice(head, edit.text.length - tail),
  }
}

/** Without `to`, it shows where the name is used. */
export function RenamePreview({
  survey,
  to,
}: {
  survey: Survey
  to: string | undefined
}): ReactElement {
  const [part, setPart] = useState<Part>('uses')
  const { target, files } = survey
  const rows = useMemo(
    () =>
      files.flatMap((of): Row[] =>
        of[part].length > 0 || (part === 'uses' && of.moves)
          ? [{ of }, ...of[part].map((_, place) => ({ of, place }))]
          : [],
      ),
    [files, part],
  )
  const countOf = (which: Part): number => files.reduce((sum, file) => sum + file[which].length, 0)
  const options = PARTS.filter((each) => each === 'uses' || countOf(each) > 0).map((value) => ({
    value,
    label: `${LABELS[value]} (${countOf(value).toLocaleString('en')})`,
  }))
  const moved = files.filter(({ moves }) => moves).length
  const changed = files.filter(({ uses }) => uses.length > 0).length
  const hints: Record<Part, string> = {
    uses:
      (moved > 0 ? `${counted(moved, 'file moves', 'files move')}. ` : '') +
      (changed > 0
        ? `${counted(countOf('uses'), 'use')} in ${counted(changed, 'file')}.`
        : 'No command or JSON field uses it.'),
    unsure: 'A macro variable decides these names, so they stay. Check what their callers pass.',
    mentions: 'Comments, plain strings and fields of unknown meaning. Check these yourself.',
  }

  const draw = ({ of: { path, file, moves, uses, ...left }, place }: Row): ReactElement => {
    const range = place === undefined ? undefined : (part === 'uses' ? uses : left[part])[place]
    if (!range) {
      const newPath = part === 'uses' && moves && to !== undefined && renamedPath(target, to, path)
      return (
        <div className={css.file}>
          <span title={path}>{path}</span>
          {newPath && <ArrowRight aria-label="moves to" />}
          {newPath && <ins title={newPath}>{newPath}</ins>}
        </div>
      )
    }
    const use = part === 'uses' ? uses[place ?? 0] : undefined
    const edit =
      use && to !== undefined
        ? narrowed(file.text, editOfUse(file.text, use, target, to))
        : undefined
    return (
      <div className={css.place}>
        <Excerpt file={file} range={edit ?? range} replacement={edit?.text} lead={40} />
      </div>
    )
  }
  return (
    <>
      {options.length > 1 && (
        <Segmented label="Show" options={options} value={part} onChange={setPart} />
      )}
      <Hint>{hints[part]}</Hint>
      <VirtualRows
        key={part}
        label={LABELS[part]}
        rows={rows}
        heightOf={() => 24}
        className={css.list}
      >
        {draw}
      </VirtualRows>
    </>
  )
}
