import type { ReactElement } from 'react'
import { taskLines } from '../../convert/groupTasks'
import type { Checklist, ChecklistEntry } from '../../pack/checklist'
import { notify } from '../../store/notices'
import { openPack, useOpenPack } from '../../store/openPack'
import { show } from '../../store/route'
import { changeSettings } from '../../store/session'
import { showFile } from '../../store/showFile'
import { lineStarts } from '../../syntax/lineIndex'
import { revealInEditor } from '../code/reveal'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { saveFile } from '../kit/saveFile'
import { lineNow } from './checklistEntries'
import css from './Conversion.module.css'
import { TickList } from './ConversionLists'

function tick(entries: Checklist, isDone: boolean): void {
  const ticked = new Set(entries)
  changeSettings((pack) => {
    pack.checklist = pack.checklist.map((each) => (ticked.has(each) ? { ...each, isDone } : each))
  })
}

export function ChecklistDialog({ onClose }: { onClose: () => void }): ReactElement {
  const checklist = useOpenPack(({ pack }) => pack.checklist)
  const left = checklist.filter(({ isDone }) => !isDone)
  const open = (entry: ChecklistEntry): void => {
    const { path } = entry
    const text = openPack().pack.files.get(path)?.text
    if (text === undefined) return notify({ tone: 'info', message: `${path} is no longer there.` })
    const start = lineStarts(text)[lineNow(entry, text) - 1] ?? 0
    onClose()
    // Other screens open on a form, which has no lines.
    if (path.endsWith('.mcfunction')) showFile(path)
    else show('files', path)
    revealInEditor(path, { start, end: start })
  }
  const save = (): void => saveFile('to-check.txt', new Blob([taskLines(left).join('\n')]))
  const actions = (
    <>
      <Button isDisabled={left.length === 0} onPress={save}>
        Save as text
      </Button>
      <Button onPress={onClose}>Done</Button>
    </>
  )
  const [done, all] = [checklist.length - left.length, checklist.length]
  return (
    <Dialog title="To check after converting" width={900} onClose={onClose} actions={actions}>
      <p>
        Open each place, and tick it off once it is right.{' '}
        <span role="status">
          {done.toLocaleString('en')} of {all.toLocaleString('en')} done.
        </span>
      </p>
      <div className={css.alone}>
        <TickList checklist={checklist} onPick={open} onTick={tick} />
      </div>
    </Dialog>
  )
}
