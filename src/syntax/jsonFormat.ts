import { lineEndingOf } from './textEdit'
import type { JsonValue } from './value'

/** JSON text to write as it stands, so that a moved value keeps its `1.0` and its key order. */
export class RawJson {
  constructor(readonly text: string) {}
}

export type JsonInput =
  | JsonValue
  | RawJson
  | readonly JsonInput[]
  | { readonly [key: string]: JsonInput | undefined }

export interface JsonLayout {
  /** One level of indentation. Undefined writes everything on one line. */
  readonly unit: string | undefined
  readonly lineEnding: string
}

const DEFAULT_LAYOUT: JsonLayout = { unit: '  ', lineEnding: '\n' }

/** The indentation and line ending that a document uses. */
export function layoutOf(text: string): JsonLayout {
  const unit = /[\r\n]([ \t]+)[^\s]/.exec(text)?.[1] ?? DEFAULT_LAYOUT.unit
  return { unit, lineEnding: lineEndingOf(text) }
}

/** The whole text of a new file. */
export function formatJsonFile(value: JsonInput): string {
  return `${formatJson(value)}\n`
}

/** `indent` is that of the line on which the value starts. */
export function formatJson(value: JsonInput, layout = DEFAULT_LAYOUT, indent = ''): string {
  if (value instanceof RawJson) return reindent(value.text, layout, indent)
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const inner = indent + (layout.unit ?? '')
  const isList = isInputList(value)
  const members = isList
    ? value.map((item) => formatJson(item, layout, inner))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : `${JSON.stringify(key)}: ${formatJson(item, layout, inner)}`,
      )
  const [open, close] = isList ? '[]' : '{}'
  const isNumbers = isList && value.every((item) => typeof item === 'number')
  if (members.length === 0 || layout.unit === undefined || isNumbers) {
    return `${open}${members.join(', ')}${close}`
  }
  const newLine = layout.lineEnding + inner
  return `${open}${newLine}${members.join(`,${newLine}`)}${layout.lineEnding}${indent}${close}`
}

function isInputList(value: JsonInput): value is readonly JsonInput[] {
  return Array.isArray(value)
}

/** The last line of a multi-line value is its closing bracket, which shows its old indentation. */
function reindent(text: string, { lineEnding }: JsonLayout, indent: string): string {
  const [first = '', ...rest] = text.split(/\r\n|\n|\r/)
  const old = /^([ \t]*)[}\]]/.exec(rest.at(-1) ?? '')?.[1]
  if (old === undefined) return text
  const moved = rest.map((line) => (line.startsWith(old) ? indent + line.slice(old.length) : line))
  return [first, ...moved].join(lineEnding)
}
