import { create } from 'zustand'
import type { Range } from '../../syntax/textEdit'

interface RevealRequest {
  readonly path: string
  /** Offsets in the file's own text. */
  readonly range: Range
}

export const useRevealRequest = create<RevealRequest | undefined>(() => undefined)

/** Has the editor of a file select a range and take the focus, now or when it next opens. */
export function revealInEditor(path: string, range: Range): void {
  useRevealRequest.setState({ path, range }, true)
}
