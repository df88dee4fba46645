import type { GameVersion } from '../../game/versions'
import type { JsonLayout } from '../../syntax/jsonFormat'
import { quoteSnbt, snbtKey } from '../../syntax/snbtFormat'
import { indentAfter } from './read'
import { List, Scalar, Struct, type Value } from './tree'

export type Syntax = 'json' | 'snbt'

export interface Style {
  readonly syntax: Syntax
  /** The version that is being written for. */
  readonly version: GameVersion
  /** For a file. Without it, new parts are as compact as in a command. */
  readonly layout?: JsonLayout
}

const SUFFIXES = { byte: 'b', short: 's', int: '', long: 'L', float: 'f', double: 'd' }

export function printValue(value: Value, style: Style): string {
  return print(value, style, '', style.layout?.unit !== undefined)
}

/** `mayBreak` is whether what holds it has its members on lines of their own. */
function print(value: Value, style: Style, indent: string, mayBreak: boolean): string {
  if (value instanceof Scalar) return value.raw ?? printScalar(value, style)
  const { members } = value
  const { layout } = style
  // An empty one shows no layout to follow.
  const spacing =
    members.length > 0 && value.spacing?.leads[0] === undefined ? undefined : value.spacing
  const isStruct = value instanceof Struct
  const space = layout ? ' ' : ''
  const isNumbers = members.every(
    (member) =>
      member.value instanceof Scalar && !member.key && typeof member.value.value === 'number',
  )
  const line = !spacing && mayBreak && layout && !isNumbers ? layout.lineEnding + indent : undefined
  // A value that has moved to another depth takes its inner lines along.
  const shift = (blank: string): string =>
    !spacing || spacing.indent === indent
      ? blank
      : blank.replaceAll(`\n${spacing.indent}`, `\n${indent}`)
  const first = spacing?.leads[0] ?? (line === undefined ? '' : line + layout?.unit)
  const later = spacing?.leads[1] ?? (first || space)
  let lineIndent = indent
  const printed = members.map(
    ({ key, value: inner, lead: own, colon, trail = '', wasFirst }, index) => {
      // A member that has become the first, or has stopped being so, is spaced as its place is.
      const isMisplaced = (index === 0) !== wasFirst && /^[ \t]*$/.test(own ?? '')
      const lead = shift(own === undefined || isMisplaced ? (index === 0 ? first : later) : own)
      const name = key ? printKey(key, style) + shift(colon ?? spacing?.colon ?? `:${space}`) : ''
      lineIndent = indentAfter(lead + name, lineIndent)
      return lead + name + print(inner, style, lineIndent, /[\r\n]/.test(lead)) + shift(trail)
    },
  )
  const isEmptied = members.length === 0 && spacing?.leads[0] !== undefined
  const tail = isEmptied
    ? ''
    : spacing
      ? shift(spacing.tail)
      : members.length > 0
        ? (line ?? '')
        : ''
  return (
    (value.spacing?.open ?? (isStruct ? '{' : '[')) +
    printed.join(',') +
    tail +
    (isStruct ? '}' : ']')
  )
}

function printKey({ value, raw }: Scalar, { syntax, version }: Style): string {
  return raw ?? (syntax === 'json' ? JSON.stringify(value) : snbtKey(String(value), version))
}

function printScalar({ value, tag }: Scalar, { syntax, version }: Style): string {
  if (syntax === 'json') return JSON.stringify(value ?? null)
  return typeof value === 'string'
    ? quoteSnbt(value, version)
    : String(value) + (tag ? SUFFIXES[tag] : '')
}

/** The same value without its old spelling, for writing in the other syntax. What a macro hides keeps its text. */
export function unspelt(value: Value): Value {
  const bare = (scalar: Scalar): Scalar =>
    scalar.value === undefined ? scalar : new Scalar(scalar.value, undefined, scalar.tag)
  if (value instanceof Scalar) return bare(value)
  const members = value.members.map(({ key, value: inner }) => ({
    key: key && bare(key),
    value: unspelt(inner),
  }))
  return value instanceof List ? new List(members) : new Struct(members)
}
