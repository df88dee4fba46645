import { useMemo, type ReactElement, type ReactNode } from 'react'
import { VisuallyHidden } from 'react-aria-components'
import type { ConvertedFile, Task } from '../../convert/convertPack'
import { groupTasks } from '../../convert/groupTasks'
import type { Checklist, ChecklistEntry } from '../../pack/checklist'
import { fileNameOf } from '../../pack/filePaths'
import { Button } from '../kit/Button'
import { counted } from '../kit/counted'
import { ToneIcon } from '../kit/Layout'
import { Checkbox } from '../kit/Toggles'
import { VirtualRows } from '../kit/VirtualRows'
import css from './Conversion.module.css'

const ROW = 28
const HEADING = 52

interface ListProps<Item> {
  readonly picked?: object | undefined
  readonly onPick: (item: Item) => void
}

interface Group<Item> {
  readonly heading: string
  readonly members: readonly Item[]
}

function useGroupedRows<Item extends Task>(tasks: readonly Item[]): (Item | Group<Item>)[] {
  return useMemo(
    () =>
      groupTasks(tasks).flatMap(([heading, members]) =>
        new Array<Item | Group<Item>>().concat({ heading, members }, members),
      ),
    [tasks],
  )
}

const heightOf = (row: object): number => ('heading' in row ? HEADING : ROW)

export function TaskList(props: ListProps<Task> & { tasks: readonly Task[] }): ReactElement {
  const { tasks, picked, onPick } = props
  const rows = useGroupedRows(tasks)
  return (
    <VirtualRows label="To check" className={css.list} rows={rows} heightOf={heightOf}>
      {(row) =>
        'heading' in row ? (
          <Heading text={row.heading}>
            {row.members.length > 1 && <span>{counted(row.members.length, 'place')}</span>}
          </Heading>
        ) : (
          <Place {...row} isPicked={row === picked} onPick={() => onPick(row)} />
        )
      }
    </VirtualRows>
  )
}

interface TickListProps extends ListProps<ChecklistEntry> {
  readonly checklist: Checklist
  readonly onTick: (entries: Checklist, isDone: boolean) => void
}

export function TickList({ checklist, onPick, onTick }: TickListProps): ReactElement {
  const rows = useGroupedRows(checklist)
  return (
    <VirtualRows label="To check" className={css.list} rows={rows} heightOf={heightOf}>
      {(row) => {
        if ('heading' in row) {
          const isDone = row.members.every((entry) => entry.isDone)
          return (
            <Heading text={row.heading}>
              {row.members.length > 1 && (
                <Button variant="link" onPress={() => onTick(row.members, !isDone)}>
                  {isDone ? 'Untick' : 'Tick'} all {row.members.length.toLocaleString('en')}
                </Button>
              )}
            </Heading>
          )
        }
        return (
          <div className={css.entry} data-done={row.isDone}>
            <Checkbox isSelected={row.isDone} onChange={(isDone) => onTick([row], isDone)}>
              <VisuallyHidden>{`Done: ${row.path}:${row.line}`}</VisuallyHidden>
            </Checkbox>
            <Place {...row} isPicked={false} onPick={() => onPick(row)} />
          </div>
        )
      }}
    </VirtualRows>
  )
}

export function FileList(
  props: ListProps<ConvertedFile> & { files: readonly ConvertedFile[] },
): ReactElement {
  const { files, picked, onPick } = props
  return (
    <VirtualRows label="Changed files" className={css.list} rows={files} heightOf={heightOf}>
      {(file) => <Place path={file.path} isPicked={file === picked} onPick={() => onPick(file)} />}
    </VirtualRows>
  )
}

function Heading({ text, children }: { text: string; children: ReactNode }): ReactElement {
  return (
    <div className={css.heading} title={text}>
      <ToneIcon tone="warning" />
      <p>{text}</p>
      {children}
    </div>
  )
}

interface PlaceProps {
  readonly path: string
  readonly line?: number
  readonly excerpt?: string
  readonly isPicked: boolean
  readonly onPick: () => void
}

function Place({ path, line, excerpt = '', isPicked, onPick }: PlaceProps): ReactElement {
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
      {/\w/.test(excerpt) && <code>{excerpt}</code>}
    </button>
  )
}
