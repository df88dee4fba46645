import type { languages } from 'monaco-editor/editor'
import type { TokenName } from './tokens'

type Rule = [RegExp, TokenName]

const NUMBER = /-?\d*\.?\d+(?:[eE][-+]?\d+)?(?![\w:-])/
const BOOLEAN: Rule = [/(?:true|false)\b/, 'boolean']

const JSON_RULES: Rule[] = [
  [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'property'],
  [/"#?[a-z_][\w.-]*:[\w./-]+"/, 'resource'],
  [/"(?:[^"\\]|\\.)*"?/, 'string'],
  [NUMBER, 'number'],
  BOOLEAN,
  [/\/\/.*|\/\*.*?\*\//, 'comment'],
  [/[{}[\],:]/, 'operator'],
  [/\s+|\w+/, 'name'],
]

export const JSON_GRAMMAR: languages.IMonarchLanguage = {
  defaultToken: 'name',
  tokenizer: { root: JSON_RULES },
}
