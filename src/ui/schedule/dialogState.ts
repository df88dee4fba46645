import { create } from 'zustand'
import type { Requirement } from '../../schedule/lanternStatus'
import type { NameRequest } from '../kit/NameDialog'

export type ScheduleDialog =
  | { readonly type: 'task' | 'uninstall' }
  | { readonly type: 'require'; readonly initial?: Requirement }
  | { readonly type: 'name'; readonly request: NameRequest }

export const useScheduleDialog = create<{ dialog?: ScheduleDialog }>(() => ({}))

export function openScheduleDialog(dialog: ScheduleDialog): void {
  useScheduleDialog.setState({ dialog })
}

export function closeScheduleDialog(): void {
  useScheduleDialog.setState({ dialog: undefined })
}
