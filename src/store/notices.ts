import { create } from 'zustand'
import { messageOf } from '../pack/errorMessage'

export interface Notice {
  readonly id: number
  readonly tone: 'info' | 'error'
  readonly message: string
  readonly action?: { readonly label: string; readonly run: () => void }
}

/** Passing messages, shown at the foot of the window. */
export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }))

const MAX_SHOWN = 3
let nextId = 1

export function notify(notice: Omit<Notice, 'id'>): void {
  useNotices.setState(({ notices }) => ({
    notices: [
      ...notices.filter(({ message }) => message !== notice.message),
      { ...notice, id: nextId++ },
    ].slice(-MAX_SHOWN),
  }))
}

/** Shows the message until the work ends. */
export function notifyDuring<Result>(message: string, work: Promise<Result>): Promise<Result> {
  const id = nextId
  notify({ tone: 'info', message })
  return work.finally(() => dismissNotice(id))
}

export function notifyError(error: unknown): void {
  notify({ tone: 'error', message: messageOf(error) })
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }))
}
