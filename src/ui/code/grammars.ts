import type { languages } from 'monaco-editor/editor'
import type { TokenName } from './tokens'

type Rule = [RegExp, TokenName | TokenName[]] | [RegExp, TokenName, string]

const MACRO: Rule = [/\$\(\w*\)?/, 'macro']
const CONTINUATION = /\\\s*$/
const NUMBER = /[-+]?(?:0x[\da-fA-F_]+|\d*\.?\d+(?:[eE][-+]?\d+)?)[bBsSlLfFdDtu]{0,2}(?![\w:-])/
const BOOLEAN: Rule = [/(?:true|false)\b/, 'boolean']

/** What looks the same among a command's arguments and inside its brackets. */
const VALUES: Rule[] = [
  [/\s+/, 'name'],
  MACRO,
  [/"/, 'string', '@doubleQuoted'],
  [/'/, 'string', '@singleQuoted'],
  [/[[{]/, 'operator', '@brackets'],
  [/@[aenprs]\b/, 'selector'],
  [/[~^](?:-?\d*\.?\d+)?|\.\./, 'number'],
  [NUMBER, 'number'],
  BOOLEAN,
]

/**
 * Monarch carries its state over a line's end, but only a backslash carries a command over.
 * So the first character of each line leaves whatever was open, unless `continued` took it.
 */
function withinLine(rules: Rule[]): languages.IMonarchLanguageRule[] {
  return [
    [/^./, { token: '@rematch', next: '@popall' }],
    [CONTINUATION, 'macro', '@continued'],
    ...rules,
  ]
}

function quoted(quote: string): languages.IMonarchLanguageRule[] {
  return withinLine([MACRO, [new RegExp(quote), 'string', '@pop'], [/[^\\"'$]+|\\?./, 'string']])
}

const COMMAND = /[a-z][\w-]*/

/** Colours by the look of the text alone; it knows nothing of the command tree. */
export const MCFUNCTION_GRAMMAR: languages.IMonarchLanguage = {
  defaultToken: 'name',
  tokenizer: {
    root: [
      [/\s+/, 'name'],
      [/#.*\\\s*$/, 'comment', '@continuedComment'],
      [/#.*/, 'comment'],
      [/\$\(\w*\)?/, 'macro', '@arguments'],
      [/\$/, 'macro'],
      [/(?:say|me|teammsg|tm)(?=\s)/, 'command', '@message'],
      [COMMAND, 'command', '@arguments'],
      [/./, 'name', '@arguments'],
    ],
    arguments: withinLine([
      [/run(?=\s+[a-z])/, 'literal', '@popall'],
      ...VALUES,
      [/#?[\w.-]+:[\w./-]*/, 'resource'],
      [/[#$.][\w.-]+|\w+\.[\w.-]+/, 'name'],
      [/[a-z_]+(?![\w-])/, 'literal'],
      [/\w[\w-]*/, 'name'],
      [/[-+*/%<>=!]+/, 'operator'],
    ]),
    brackets: withinLine([
      [/[\]}]/, 'operator', '@pop'],
      [/[\w.:/-]+(?=\s*=)/, 'property'],
      [/#?minecraft:[\w./-]+|#[\w.-]+:[\w./-]+/, 'resource'],
      [/(=!?)([a-z_][\w.-]*:[\w./-]+)/, ['operator', 'resource']],
      [/(?:[\w.+-]+|"[^"\\]*")(?=\s*:)/, 'property'],
      ...VALUES,
      [/\w[\w.-]*/, 'name'],
      [/[,:;=!|]/, 'operator'],
    ]),
    message: withinLine([MACRO, [/@[aenprs]\b/, 'selector'], [/[^@$\\]+|./, 'string']]),
    doubleQuoted: quoted('"'),
    singleQuoted: quoted("'"),
    continued: [
      [/\s*\\\s*$/, 'macro'],
      [/\s+/, 'name', '@pop'],
      [/run(?=\s+[a-z])/, 'literal', '@popall'],
      [/\w+|./, 'name', '@pop'],
    ],
    continuedComment: [
      [/.*\\\s*$/, 'comment'],
      [/.+/, 'comment', '@pop'],
    ],
  },
}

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
