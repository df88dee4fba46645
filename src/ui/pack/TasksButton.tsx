import { ListTodo } from 'lucide-react'
import type { ReactElement } from 'react'
import { useOpenPack } from '../../store/openPack'
import { Button } from '../kit/Button'
import { showVersionDialog, useConversion } from './conversionState'

/** Reopens the last conversion's list, unless that conversion was undone. */
export function TasksButton(): ReactElement | null {
  const { applied } = useConversion()
  const version = useOpenPack(({ pack }) => pack.version)
  if (applied?.to !== version || applied.tasks.length === 0) return null
  return (
    <Button variant="quiet" icon={ListTodo} onPress={() => showVersionDialog('tasks')}>
      {applied.tasks.length.toLocaleString('en')} to check
    </Button>
  )
}
