import type { ReactElement } from 'react'
import { ChangeVersionDialog } from './ChangeVersionDialog'
import { showVersionDialog, useConversion } from './conversionState'
import { TasksDialog } from './TasksDialog'

const close = (): void => showVersionDialog(undefined)

export function VersionDialogs(): ReactElement {
  const { dialog } = useConversion()
  if (dialog === 'change') return <ChangeVersionDialog onClose={close} />
  return <TasksDialog onClose={close} />
}
