import { languages } from 'monaco-editor/editor'
import { JSON_GRAMMAR, MCFUNCTION_GRAMMAR } from './grammars'

const BRACKETS: languages.LanguageConfiguration = {
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
  colorizedBracketPairs: [],
  autoClosingPairs: [
    { open: '{', close: '}', notIn: ['string'] },
    { open: '[', close: ']', notIn: ['string'] },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
}

export function languageOf(path: string): string {
  if (/\.mcfunction$/i.test(path)) return 'mcfunction'
  return /\.(json|mcmeta)$/i.test(path) ? 'json' : 'plaintext'
}

export function registerLanguages(): void {
  languages.register({ id: 'mcfunction' })
  languages.setMonarchTokensProvider('mcfunction', MCFUNCTION_GRAMMAR)
  languages.setLanguageConfiguration('mcfunction', { ...BRACKETS, comments: { lineComment: '#' } })
  languages.register({ id: 'json' })
  languages.setMonarchTokensProvider('json', JSON_GRAMMAR)
  languages.setLanguageConfiguration('json', BRACKETS)
}
