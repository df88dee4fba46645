import { ListTodo } from 'lucide-react'
import { useMemo, type ReactElement } from 'react'
import { useOpenPack } from '../../store/openPack'
import { Button } from '../kit/Button'
import { showVersionDialog } from './conversionState'

/** Opens the checklist, for as long as any of it is open. */
export function ChecklistButton(): ReactElement | null {
  const checklist = useOpenPack(({ pack }) => pack.checklist)
  const left = useMemo(() => checklist.filter(({ isDone }) => !isDone).length, [checklist])
  if (left === 0) return null
  return (
    <Button variant="quiet" icon={ListTodo} onPress={() => showVersionDialog('tasks')}>
      {left.toLocaleString('en')} to check
    </Button>
  )
}
