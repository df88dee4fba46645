import { CircleStop, Plus, Trash2 } from 'lucide-react'
import { useState, type ReactElement } from 'react'
import { idFromName } from '../../game/resourceId'
import { addCancel, fixTaskLine, removeTask, setDelay } from '../../schedule/taskEdits'
import type { Task, TaskLine } from '../../schedule/tasks'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { Button, IconButton } from '../kit/Button'
import { Callout, Hint } from '../kit/Layout'
import { ParsedField } from '../kit/ParsedField'
import { TextField } from '../kit/TextField'
import { openScheduleDialog } from './dialogState'
import { Card, LineLink, Paged, TargetLink } from './parts'
import css from './Schedule.module.css'
import { tryEdit } from './tryEdit'

const PAGE = 12

export function TasksCard({ tasks }: { tasks: readonly Task[] | undefined }): ReactElement {
  const [filter, setFilter] = useState('')
  const found = tasks?.filter(({ target }) => target.includes(filter.trim().toLowerCase())) ?? []
  const add = (
    <Button icon={Plus} onPress={() => openScheduleDialog({ type: 'task' })}>
      Add task
    </Button>
  )
  return (
    <Card
      title="Timed tasks"
      hint="Run a function once after a delay, or again and again. 20t (ticks) make 1s, and 1d is a game day of 20 minutes."
      action={add}
    >
      {!tasks && <Hint>Reading the pack…</Hint>}
      {((tasks?.length ?? 0) > PAGE || filter !== '') && (
        <TextField
          hideLabel
          label="Filter tasks"
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
        />
      )}
      {filter !== '' && found.length === 0 && <Hint>No task matches.</Hint>}
      <Paged items={found} size={PAGE}>
        {(shown) => shown.map((task) => <TaskBox key={task.target} task={task} />)}
      </Paged>
    </Card>
  )
}

function askToCancel(target: string): void {
  const { namespace } = openPack()
  openScheduleDialog({
    type: 'name',
    request: {
      title: `Cancel ${target}`,
      label: 'Function that cancels it',
      submitLabel: 'Add',
      initial: '',
      placeholder: `${target.replace('#', '')}_stop`,
      help: 'A new function, or one that you have. Running it cancels the task until it is started again.',
      makeEdit: (pack, name) => addCancel(pack, target, idFromName(name, namespace)),
      onDone: () => undefined,
    },
  })
}

function TaskBox({ task }: { task: Task }): ReactElement {
  const { target, lines, isMacro } = task
  const repeats = lines.some(({ role }) => role === 'repeat')
  const remove = (): void => {
    if (applyEdit((pack) => removeTask(pack, task)))
      notifyUndoable(`${target} is no longer scheduled.`)
  }
  return (
    <div role="group" aria-label={target} className={css.box}>
      <div className={css.line}>
        <div className={`${css.line} ${css.grow}`}>
          <TargetLink target={target} />
          <span className={css.note}>{repeats ? 'repeats' : 'once'}</span>
        </div>
        <Button variant="quiet" icon={CircleStop} onPress={() => askToCancel(target)}>
          Cancel from…
        </Button>
        <IconButton icon={Trash2} label="Remove task" onPress={remove} />
      </div>
      {isMacro && (
        <Callout tone="warning">
          It has macro lines, and a schedule cannot pass arguments, so it never runs.
        </Callout>
      )}
      <Paged items={lines} size={6}>
        {(shown) =>
          shown.map((line) => <LineRow key={`${line.path} ${line.line.number}`} line={line} />)
        }
      </Paged>
    </div>
  )
}

function LineRow({ line }: { line: TaskLine }): ReactElement {
  const { role, delay, fault, isOnLoad, isConditional } = line
  const time = delay.includes('$(') ? (
    <code>{delay}</code>
  ) : (
    <ParsedField
      code
      hideLabel
      onBlurOnly
      label={role === 'repeat' ? 'Period' : 'Delay'}
      className={css.time}
      value={delay}
      onText={(text) => tryEdit((pack) => setDelay(pack, line, text.trim()))}
    />
  )
  const fix = fault?.fix && (
    <Button onPress={() => applyEdit((pack) => fixTaskLine(pack, line))}>{fault.fix.label}</Button>
  )
  return (
    <>
      <div className={css.line}>
        {role === 'start' && (
          <>
            Runs {time} after <LineLink place={line} />
          </>
        )}
        {role === 'repeat' && <>Then every {time}</>}
        {role === 'cancel' && (
          <>
            Cancelled by <LineLink place={line} />
          </>
        )}
        {isOnLoad && role !== 'repeat' && <span className={css.note}>on load</span>}
        {isConditional && <span className={css.note}>if its condition holds</span>}
      </div>
      {fault && (
        <Callout tone="warning" actions={fix}>
          {fault.message}
        </Callout>
      )}
    </>
  )
}
