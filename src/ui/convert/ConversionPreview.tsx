import { useMemo, useState, type ReactElement } from 'react'
import type { Conversion, ConvertedFile, Task } from '../../convert/convertPack'
import { groupTasks } from '../../convert/groupTasks'
import type { Pack } from '../../pack/pack'
import { counted } from '../kit/counted'
import { Hint } from '../kit/Layout'
import { Segmented } from '../kit/Toggles'
import css from './Conversion.module.css'
import { FileList, TaskList } from './ConversionLists'
import { FileDiff } from './FileDiff'

interface PreviewProps {
  readonly pack: Pack
  readonly conversion: Conversion
}

export function ConversionPreview({ pack, conversion }: PreviewProps): ReactElement {
  const { tasks, remarks } = conversion
  // Files that only move have nothing to read, so they come last.
  const files = useMemo(() => {
    const onlyMoves = ({ oldPath, file }: ConvertedFile): boolean =>
      pack.files.get(oldPath)?.equals(file) === true
    const sorted = conversion.files.toSorted((a, b) => (a.path < b.path ? -1 : 1))
    return sorted.filter((file) => !onlyMoves(file)).concat(sorted.filter(onlyMoves))
  }, [pack, conversion])
  const firstTask = useMemo(() => groupTasks(tasks)[0]?.[1][0], [tasks])
  const [picked, pick] = useState<Task | ConvertedFile | undefined>(firstTask ?? files[0])
  const list = picked && 'message' in picked ? 'tasks' : 'files'
  const lists = [
    { value: 'tasks', label: `To check (${tasks.length.toLocaleString('en')})` },
    { value: 'files', label: `Changes (${files.length.toLocaleString('en')})` },
  ] as const
  return (
    <>
      <p>
        {counted(files.length, 'file')} will change when you press Convert.{' '}
        {tasks.length === 0
          ? 'That leaves nothing to check by hand.'
          : `That leaves ${counted(tasks.length, 'thing')} to check by hand, in a list that stays with the pack.`}
      </p>
      {remarks.length > 0 && (
        <details className={css.remarks} open={remarks.length < 3}>
          <summary>Overlays and experiments ({remarks.length})</summary>
          <ul>
            {remarks.map((remark) => (
              <li key={remark}>{remark}</li>
            ))}
          </ul>
        </details>
      )}
      <div className={css.preview}>
        <div className={css.side}>
          <div className={css.bar}>
            {firstTask ? (
              <Segmented
                label="List"
                options={lists}
                value={list}
                onChange={(next) => pick(next === 'tasks' ? firstTask : files[0])}
              />
            ) : (
              <strong>{lists[1].label}</strong>
            )}
          </div>
          {list === 'tasks' ? (
            <TaskList tasks={tasks} picked={picked} onPick={pick} />
          ) : (
            <FileList files={files} picked={picked} onPick={pick} />
          )}
        </div>
        {picked && (
          <PickedFile
            pack={pack}
            conversion={conversion}
            path={picked.path}
            line={'line' in picked ? picked.line : undefined}
          />
        )}
      </div>
    </>
  )
}

function PickedFile(
  props: PreviewProps & { path: string; line: number | undefined },
): ReactElement {
  const { pack, conversion, path, line } = props
  const change = conversion.files.find((each) => each.path === path)
  const oldPath = change?.oldPath ?? path
  const before = pack.files.get(oldPath)?.text ?? ''
  const tasks = useMemo(
    () => conversion.tasks.filter((task) => task.path === path),
    [conversion, path],
  )
  return (
    <div className={css.side}>
      <div className={css.bar}>
        <strong>{path}</strong>
        {oldPath !== path && (
          <Hint>
            {change?.isCopy ? 'Made from' : 'Moves from'} {oldPath}
          </Hint>
        )}
        {!change && <Hint>Stays as it is</Hint>}
      </div>
      <FileDiff
        key={`${path}:${line}`}
        before={before}
        after={change?.file.text ?? before}
        tasks={tasks}
        line={line}
      />
    </div>
  )
}
