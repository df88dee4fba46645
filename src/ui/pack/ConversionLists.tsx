import { useMemo, type ReactElement } from 'react'
import type { ConvertedFile, Task } from '../../convert/convertPack'
import { groupTasks } from '../../convert/groupTasks'
import { fileNameOf } from '../../pack/filePaths'
import { ToneIcon } from '../kit/Layout'
import { VirtualRows } from '../kit/VirtualRows'
import css from './Conversion.module.css'

const ROW = 28
const HEADING = 52

interface ListProps<Item> {
  readonly picked?: object | undefined
  readonly onPick: (item: Item) => void
}

export function TaskList(props: ListProps<Task> & { tasks: readonly Task[] }): ReactElement {
  const { tasks, picked, onPick } = props
  const rows = useMemo(
    () =>
      groupTasks(tasks).flatMap(([heading, members]) =>
        new Array<Task | { heading: string; count: number }>().concat(
          { heading, count: members.length },
          members,
        ),
      ),
    [tasks],
  )
  return (
    <VirtualRows
      label="Needs a person"
      className={css.list}
      rows={rows}
      heightOf={(row) => ('heading' in row ? HEADING : ROW)}
    >
      {(row) =>
        'heading' in row ? (
          <div className={css.heading} title={row.heading}>
            <ToneIcon tone="warning" />
            <p>{row.heading}</p>
            {row.count > 1 && <span>{row.count.toLocaleString('en')}</span>}
          </div>
        ) : (
          <Place {...row} isPicked={row === picked} onPick={() => onPick(row)} />
        )
      }
    </VirtualRows>
  )
}

export function FileList(
  props: ListProps<ConvertedFile> & { files: readonly ConvertedFile[] },
): ReactElement {
  const { files, picked, onPick } = props
  return (
    <VirtualRows label="Changed files" className={css.list} rows={files} heightOf={() => ROW}>
      {(file) => <Place path={file.path} isPicked={file === picked} onPick={() => onPick(file)} />}
    </VirtualRows>
  )
}

interface PlaceProps {
  readonly path: string
  readonly line?: number
  readonly isPicked: boolean
  readonly onPick: () => void
}

function Place({ path, line, isPicked, onPick }: PlaceProps): ReactElement {
  const name = fileNameOf(path)
  return (
    <button
      type="button"
      className={css.place}
      title={path}
      aria-current={isPicked}
      onClick={onPick}
    >
      {line ? `${name}:${line}` : name} <span>{path.slice(0, -name.length)}</span>
    </button>
  )
}
