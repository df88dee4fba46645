import type { ReactElement } from 'react'
import type { Task } from '../../convert/convertPack'
import { taskLines } from '../../convert/groupTasks'
import { lineMap } from '../../convert/lineMap'
import { notify } from '../../store/notices'
import { openPack } from '../../store/openPack'
import { show } from '../../store/route'
import { showFile } from '../../store/showFile'
import { lineStarts } from '../../syntax/lineIndex'
import { revealInEditor } from '../code/reveal'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Hint } from '../kit/Layout'
import { saveFile } from '../kit/saveFile'
import css from './Conversion.module.css'
import type { AppliedConversion } from './conversionState'
import { TaskList } from './ConversionLists'

interface TasksDialogProps {
  readonly applied: AppliedConversion
  readonly onClose: () => void
}

export function TasksDialog({ applied, onClose }: TasksDialogProps): ReactElement {
  const { converted, to, tasks } = applied
  const open = ({ path, line }: Task): void => {
    const text = openPack().pack.files.get(path)?.text
    if (text === undefined) return notify({ tone: 'info', message: `${path} is no longer there.` })
    const now = lineMap(converted.files.get(path)?.text ?? '', text, true)(line)
    const start = lineStarts(text)[now - 1] ?? 0
    onClose()
    // Other screens open on a form, which has no lines.
    if (path.endsWith('.mcfunction')) showFile(path)
    else show('files', path)
    revealInEditor(path, { start, end: start })
  }
  const save = (): void => saveFile(`to-check-${to}.txt`, new Blob([taskLines(tasks).join('\n')]))
  const actions = (
    <>
      <Button onPress={save}>Save as text</Button>
      <Button onPress={onClose}>Done</Button>
    </>
  )
  return (
    <Dialog
      title={`To check after converting to ${to}`}
      width={760}
      onClose={onClose}
      actions={actions}
    >
      <Hint>
        Pick a place to open it. This list lasts until the pack is closed or the page reloads.
      </Hint>
      <div className={css.alone}>
        <TaskList tasks={tasks} onPick={open} />
      </div>
    </Dialog>
  )
}
