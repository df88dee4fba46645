import { atLeast, type GameVersion } from '../game/versions'
import type { SyntaxFault } from './json'
import { readNumber, readOldNumber } from './snbtNumber'
import { MAX_DEPTH, type ArrayNode, type Entry, type StringNode, type ValueNode } from './value'

export interface ParsedSnbt {
  /** It ends where the value does. Half-typed text gives as much as there is. */
  readonly root: ValueNode
  /** Where the structure broke, so that nothing after it could be read. */
  readonly broken?: SyntaxFault
  /** Values that the game refuses, although the text around them is clear. */
  readonly refused: readonly SyntaxFault[]
}

/** Reads one value that starts at an offset. Never throws. */
export function parseSnbt(text: string, version: GameVersion, start = 0): ParsedSnbt {
  const parser = new SnbtParser(text, start, atLeast(version, '1.21.5'))
  const root = parser.value(0)
  return { root, broken: parser.broken, refused: parser.refused }
}

/** The characters of a word that needs no quotes, in SNBT and in commands alike. */
export function isWordCode(code: number): boolean {
  const letter = code | 0x20
  if (letter >= 0x61 && letter <= 0x7a) return true
  return (
    (code >= 0x30 && code <= 0x39) ||
    code === 0x5f ||
    code === 0x2d ||
    code === 0x2e ||
    code === 0x2b
  )
}

/** Java's blanks, which leave out the no-break spaces. */
export function isBlankCode(code: number): boolean {
  if (code <= 0x20) return code >= 0x1c || (code >= 9 && code <= 13)
  return (
    code > 0xff &&
    code !== 0x2007 &&
    code !== 0x202f &&
    code !== 0xfeff &&
    /\s/.test(String.fromCharCode(code))
  )
}

const ARRAY_TYPES: Record<string, ArrayNode['arrayOf']> = { B: 'byte', I: 'int', L: 'long' }
const INTEGER_SIZES = ['byte', 'short', 'int', 'long']
const ESCAPES: Record<string, string> = {
  b: '\b',
  s: ' ',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  '\\': '\\',
  '"': '"',
  "'": "'",
}
const CODED_ESCAPE = /x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|N\{[-a-zA-Z0-9 ]+\}/y
const UUID = /^[\da-f]{1,8}(?:-[\da-f]{1,4}){3}-[\da-f]{1,12}$/i

/** The four ints of a UUID, or undefined for other text. */
export function uuidInts(text: string): number[] | undefined {
  if (!UUID.test(text)) return undefined
  const widths = [8, 4, 4, 4, 12]
  const hex = text
    .split('-')
    .map((part, index) => part.padStart(widths[index] ?? 0, '0'))
    .join('')
  return [0, 8, 16, 24].map((at) => Number.parseInt(hex.slice(at, at + 8), 16) | 0)
}

export function uuidOf(ints: readonly number[]): string {
  return ints
    .map((int) => (int >>> 0).toString(16).padStart(8, '0'))
    .join('')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

class SnbtParser {
  broken: SyntaxFault | undefined
  readonly refused: SyntaxFault[] = []

  constructor(
    private readonly text: string,
    private at: number,
    private readonly isModern: boolean,
  ) {}

  value(depth: number, plainTag?: ArrayNode['arrayOf']): ValueNode {
    const char = this.peek()
    const start = this.at
    if (char === '"' || char === "'") return this.quoted(char)
    if (depth >= MAX_DEPTH && (char === '{' || char === '[')) {
      this.break(`Nested more than ${MAX_DEPTH} deep`)
    } else if (char === '{') return this.compound(depth + 1)
    else if (char === '[') return this.list(depth + 1)
    const word = this.word()
    const end = this.at
    if (!word) {
      this.break('Expected a value')
      return { type: 'missing', start, end }
    }
    if (word.charCodeAt(0) <= 0x39) {
      const number = this.isModern ? readNumber(word, plainTag) : readOldNumber(word)
      if (typeof number === 'object') return { type: 'number', start, end, ...number }
      if (number) {
        this.refused.push({ start, end, message: number })
        return { type: 'missing', start, end }
      }
    } else if (this.isModern && this.text[end] === '(') {
      return this.operation(word, start, depth + 1)
    } else if (word.length === 4 || word.length === 5) {
      const keyword = word.toLowerCase()
      if (keyword === 'true' || keyword === 'false')
        return { type: 'boolean', value: keyword === 'true', start, end }
    }
    return { type: 'string', value: word, start, end }
  }

  private break(message: string, start = this.at): void {
    this.broken ??= { message, start, end: Math.min(start + 1, this.text.length) }
  }

  /** Skips blanks, and gives the next character, or '' at the end. */
  private peek(): string {
    while (isBlankCode(this.text.charCodeAt(this.at))) this.at++
    return this.text.charAt(this.at)
  }

  private take(char: string): boolean {
    const isNext = !this.broken && this.peek() === char
    if (isNext) this.at++
    return isNext
  }

  private close(char: string): void {
    if (!this.take(char)) this.break(`Expected a comma or ${char}`)
  }

  private word(): string {
    const start = this.at
    while (isWordCode(this.text.charCodeAt(this.at))) this.at++
    return this.text.slice(start, this.at)
  }

  private compound(depth: number): ValueNode {
    const start = this.at++
    const entries: Entry[] = []
    while (this.peek() !== '}') {
      const key = this.key()
      if (!key) break
      const hasColon = this.take(':')
      if (!hasColon) this.break('Expected a colon after the key')
      const value: ValueNode = hasColon
        ? this.value(depth)
        : { type: 'missing', start: key.end, end: key.end }
      entries.push({ key, value })
      if (!this.take(',')) break
    }
    this.close('}')
    return { type: 'object', entries, start, end: this.at }
  }

  private key(): StringNode | undefined {
    const char = this.peek()
    const start = this.at
    if (char === '"' || char === "'") {
      const key = this.quoted(char)
      if (key.value === '')
        this.refused.push({ start, end: key.end, message: 'A key cannot be empty' })
      return key
    }
    const value = this.word()
    if (value) return { type: 'string', value, start, end: this.at }
    this.break('Expected a key or }')
    return undefined
  }

  private list(depth: number): ValueNode {
    const start = this.at++
    const arrayOf =
      this.text[this.at + 1] === ';' ? ARRAY_TYPES[this.text.charAt(this.at)] : undefined
    if (arrayOf) this.at += 2
    const items: ValueNode[] = []
    while (this.peek() !== ']') {
      const item = this.value(depth, arrayOf)
      items.push(item)
      if (item.type !== 'missing') this.checkItem(item, items[0] ?? item, arrayOf)
      if (!this.take(',')) break
    }
    this.close(']')
    return { type: 'array', items, arrayOf, start, end: this.at }
  }

  private checkItem(item: ValueNode, first: ValueNode, arrayOf: ArrayNode['arrayOf']): void {
    const type = tagOf(item)
    let message: string | undefined
    if (arrayOf) {
      const size = INTEGER_SIZES.indexOf(type)
      const isSmaller = this.isModern && size >= 0 && size < INTEGER_SIZES.indexOf(arrayOf)
      if (type !== arrayOf && !isSmaller)
        message = `An array of type ${arrayOf} cannot hold a value of type ${type}`
    } else if (!this.isModern && type !== tagOf(first)) {
      message = `Before 1.21.5 a list of type ${tagOf(first)} cannot hold a value of type ${type}`
    }
    // The clash may be the first item's fault, so its range is part of the fault's.
    if (message)
      this.refused.push({ start: arrayOf ? item.start : first.start, end: item.end, message })
  }

  private operation(name: string, start: number, depth: number): ValueNode {
    this.at++
    if (depth >= MAX_DEPTH) this.break(`Nested more than ${MAX_DEPTH} deep`)
    const argument = this.broken ? undefined : this.value(depth)
    if (!this.take(')')) this.break('Expected )')
    const range = { start, end: this.at }
    if (name === 'bool' && (argument?.type === 'number' || argument?.type === 'boolean')) {
      return { ...range, type: 'boolean', value: Boolean(argument.value) }
    }
    const ints = name === 'uuid' && argument?.type === 'string' && uuidInts(argument.value)
    if (ints) {
      const items = ints.map((value): ValueNode => ({
        ...range,
        type: 'number',
        value,
        tag: 'int',
      }))
      return { ...range, type: 'array', arrayOf: 'int', items }
    }
    if (!this.broken)
      this.refused.push({ ...range, message: 'The only operations are bool(number) and uuid("…")' })
    return { ...range, type: 'missing' }
  }

  private quoted(quote: string): StringNode {
    const { text } = this
    const start = this.at++
    const quoteCode = quote.charCodeAt(0)
    let value = ''
    let from = this.at
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at++)
      if (code === quoteCode)
        return { type: 'string', value: value + text.slice(from, this.at - 1), start, end: this.at }
      if (code !== 0x5c || this.at === text.length) continue
      value += text.slice(from, this.at - 1) + this.escape(quote)
      from = this.at
    }
    this.break('This text is never closed with a quote', start)
    return { type: 'string', value: value + text.slice(from), start, end: this.at }
  }

  private escape(quote: string): string {
    const start = this.at - 1
    const char = this.text.charAt(this.at)
    if (this.isModern) {
      CODED_ESCAPE.lastIndex = this.at
      const [coded, byte, unit, point] = CODED_ESCAPE.exec(this.text) ?? []
      // We have no table of Unicode's names, so a named character stands as U+FFFD.
      const code = Number.parseInt(byte ?? unit ?? point ?? 'fffd', 16)
      if (coded && code <= 0x10ffff) {
        this.at += coded.length
        return String.fromCodePoint(code)
      }
    }
    this.at++
    const meant = this.isModern || char === quote || char === '\\' ? ESCAPES[char] : undefined
    if (meant !== undefined) return meant
    this.refused.push({
      start,
      end: this.at,
      message: `\\${char} is no escape here; write \\\\ for a backslash`,
    })
    return char
  }
}

function tagOf(node: ValueNode): string {
  if (node.type === 'number') return node.tag ?? 'int'
  if (node.type === 'array') return node.arrayOf ? `${node.arrayOf} array` : 'list'
  return node.type === 'boolean' ? 'byte' : node.type === 'object' ? 'compound' : node.type
}
