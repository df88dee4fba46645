import { StandaloneServices } from 'monaco-editor/editor/standalone/browser/standaloneServices'
import { IStorageService } from 'monaco-editor/platform/storage/common/storage'

const PROFILE_SCOPE = 0
const USER_TARGET = 0

/** Monaco keeps a suggestion's help folded until asked, and has no option for it, only this memory. */
export function showSuggestionHelp(): void {
  const storage = StandaloneServices.get(IStorageService)
  storage.store('expandSuggestionDocs', true, PROFILE_SCOPE, USER_TARGET)
}
