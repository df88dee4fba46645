// Sets Monaco up once, with only the features that the editor uses.
import 'monaco-editor/features/bracketMatching/register'
import 'monaco-editor/features/clipboard/register'
import 'monaco-editor/features/codeEditor/register'
import 'monaco-editor/features/codicon/register'
import 'monaco-editor/features/comment/register'
import 'monaco-editor/features/contextmenu/register'
import 'monaco-editor/features/find/register'
import 'monaco-editor/features/folding/register'
import 'monaco-editor/features/gotoLine/register'
import 'monaco-editor/features/gotoSymbol/register'
import 'monaco-editor/features/hover/register'
import 'monaco-editor/features/linesOperations/register'
import 'monaco-editor/features/multicursor/register'
import 'monaco-editor/features/placeholderText/register'
import 'monaco-editor/features/readOnlyMessage/register'
import 'monaco-editor/features/referenceSearch/register'
import 'monaco-editor/features/snippet/register'
// `features/suggest` leaves out the suggestion list itself.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController'
import 'monaco-editor/features/toggleTabFocusMode/register'
import 'monaco-editor/features/wordHighlighter/register'
import 'monaco-editor/features/wordOperations/register'
import { registerCompletion } from './completion'
import { keepDocumentsInStep } from './documents'
import { registerHover } from './hover'
import { registerLanguages } from './languages'
import { showProblemsAsMarkers } from './markers'
import { registerNavigation } from './navigation'
import { showSuggestionHelp } from './suggestionHelp'
import { defineThemes } from './themes'

globalThis.MonacoEnvironment = {
  getWorker: () => new Worker(new URL('./editor.worker.ts', import.meta.url), { type: 'module' }),
}
registerLanguages()
registerCompletion()
registerHover()
registerNavigation()
showSuggestionHelp()
defineThemes()
keepDocumentsInStep()
showProblemsAsMarkers()
