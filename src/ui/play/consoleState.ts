import { create } from 'zustand'
import { withSession } from '../../store/play'

const MOST_REMEMBERED = 100

interface ConsoleState {
  /** Oldest first. */
  readonly history: readonly string[]
  /** What a click asked to have in the console, until the console takes it. */
  readonly suggested: string | undefined
}

export const useConsole = create<ConsoleState>(() => ({ history: [], suggested: undefined }))

export function suggestCommand(suggested: string): void {
  useConsole.setState({ suggested })
}

export function runCommand(command: string): void {
  void withSession((api) => api.command(command))
}

export function remember(command: string): void {
  useConsole.setState(({ history }) => ({
    history: [...history.filter((each) => each !== command), command].slice(-MOST_REMEMBERED),
  }))
}
