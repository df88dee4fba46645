import type { ReactElement } from 'react'
import { ChangeVersionDialog } from './ChangeVersionDialog'
import { showVersionDialog, useConversion } from './conversionState'
import { ChecklistDialog } from './ChecklistDialog'

const close = (): void => showVersionDialog(undefined)

export function VersionDialogs(): ReactElement {
  const { dialog } = useConversion()
  if (dialog === 'change') return <ChangeVersionDialog onClose={close} />
  return <ChecklistDialog onClose={close} />
}
