import { create } from 'zustand'
import { notify } from '../../store/notices'
import { notifyUndoable, usePackStore } from '../../store/openPack'
import { counted } from '../kit/counted'

interface ConversionState {
  readonly dialog?: 'change' | 'tasks' | undefined
}

export const useConversion = create<ConversionState>(() => ({}))

usePackStore.subscribe(({ open }, before) => {
  if (open?.pack !== before.open?.pack) useConversion.setState({}, true)
})

export function showVersionDialog(dialog: ConversionState['dialog']): void {
  useConversion.setState({ dialog })
}

/** Says what the last edit did, and offers the list where it left something to check, or else undo. */
export function notifyConverted(message: string, toCheck: number): void {
  if (toCheck === 0) return notifyUndoable(message)
  notify({
    tone: 'info',
    message: `${message} ${counted(toCheck, 'thing')} to check by hand.`,
    action: { label: 'Show list', run: () => showVersionDialog('tasks') },
  })
}
