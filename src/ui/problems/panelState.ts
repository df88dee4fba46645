import { create } from 'zustand'
import type { Severity } from '../../syntax/problem'

interface PanelState {
  readonly isOpen: boolean
  readonly hidden: readonly Severity[]
}

export const useProblemsPanel = create<PanelState>(() => ({ isOpen: false, hidden: [] }))

export function showProblems(): void {
  useProblemsPanel.setState({ isOpen: true, hidden: [] })
}
