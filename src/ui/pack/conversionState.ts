import { create } from 'zustand'
import type { Task } from '../../convert/convertPack'
import type { GameVersion } from '../../game/versions'
import type { Pack } from '../../pack/pack'
import { usePackStore } from '../../store/openPack'

export interface AppliedConversion {
  /** A copy of the pack just after, which the tasks' lines refer to. */
  readonly converted: Pack
  readonly to: GameVersion
  readonly tasks: readonly Task[]
}

interface ConversionState {
  readonly dialog?: 'change' | 'tasks' | undefined
  readonly applied?: AppliedConversion
}

export const useConversion = create<ConversionState>(() => ({}))

usePackStore.subscribe(({ open }, before) => {
  if (open?.pack !== before.open?.pack) useConversion.setState({}, true)
})

export function showVersionDialog(dialog: ConversionState['dialog']): void {
  useConversion.setState({ dialog })
}
