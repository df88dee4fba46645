import type { Range } from './textEdit'
import { MAX_DEPTH, type Entry, type StringNode, type ValueNode } from './value'

/** A departure from strict JSON whose meaning is still plain. Which of them the game accepts depends on its version. */
export type QuirkKind =
  | 'comment'
  | 'unquoted'
  | 'single-quoted'
  | 'trailing-comma-in-object'
  | 'trailing-comma-in-array'
  | 'escaped-apostrophe'
  | 'raw-control-character'
  | 'keyword-case'
  | 'trailing-text'

export interface Quirk extends Range {
  readonly kind: QuirkKind
}

export interface SyntaxFault extends Range {
  readonly message: string
}

export interface ParsedJson {
  readonly root: ValueNode
  /** Faults that no version accepts. Where there are any, `root` is a best guess. */
  readonly errors: readonly SyntaxFault[]
  readonly quirks: readonly Quirk[]
}

/** A value from an earlier parse that is known to stand, without fault, in the text. */
export interface KnownValue {
  readonly node: ValueNode
  readonly depth: number
}

/** Reads all that the game's most lenient reader does. Never throws, and always gives a tree. */
export function parseJson(
  text: string,
  start = 0,
  known?: ReadonlyMap<number, KnownValue>,
): ParsedJson {
  return new JsonParser(text, start, known).parse()
}

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/
const WORD = /[^ \t\r\n{}[\]:,"/\\#;=]+/y
const COMMENT = /(?:\/\/|#)[^\r\n]*|\/\*[^]*?\*\//y
const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
)

function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09
}

class JsonParser {
  private abandoned = false
  private readonly errors: SyntaxFault[] = []
  private readonly quirks: Quirk[] = []

  constructor(
    private readonly text: string,
    private position: number,
    private readonly known: ReadonlyMap<number, KnownValue> | undefined,
  ) {}

  parse(): ParsedJson {
    const root = this.value(0)
    const rest = this.text.slice(this.position)
    if (this.errors.length === 0 && /[^ \t\r\n]/.test(rest)) {
      const start = this.position + rest.search(/[^ \t\r\n]/)
      this.quirks.push({ kind: 'trailing-text', start, end: this.text.length })
    }
    return { root, errors: this.errors, quirks: this.quirks }
  }

  private fail(message: string, start = this.position, end = start + 1): void {
    if (this.abandoned || this.errors.at(-1)?.start === start) return
    this.errors.push({ message, start, end: Math.min(end, this.text.length) })
  }

  private quirk(kind: QuirkKind, start: number, end = start + 1): void {
    this.quirks.push({ kind, start, end })
  }

  /** Skips blanks and comments, and gives the next character, or '' at the end. */
  private peek(): string {
    const { text } = this
    for (;;) {
      let start = this.position
      while (start < text.length && isBlank(text.charCodeAt(start))) start++
      this.position = start
      const char = text.charAt(start)
      if (char !== '/' && char !== '#') return char
      if (this.match(COMMENT)) this.quirk('comment', start, this.position)
      else if (text[start + 1] === '*') this.abandon('This comment is never closed')
      else return char
    }
  }

  private abandon(message: string): void {
    this.fail(message)
    this.abandoned = true
    this.position = this.text.length
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.position
    const found = pattern.exec(this.text)?.[0] ?? ''
    this.position += found.length
    return found
  }

  private value(depth: number): ValueNode {
    const char = this.peek()
    const start = this.position
    if (char === '"' || char === "'") return this.string(char)
    if (char === '{' || char === '[') {
      const known = this.known?.get(start)
      if (known?.depth === depth) {
        this.position = known.node.end
        return known.node
      }
      if (depth < MAX_DEPTH) return char === '{' ? this.object(depth + 1) : this.array(depth + 1)
      this.abandon(`Nested more than ${MAX_DEPTH} deep`)
    }
    const word = this.match(WORD)
    const end = this.position
    if (!word) {
      this.fail('Expected a value')
      return { type: 'missing', start, end }
    }
    if (NUMBER.test(word)) return { type: 'number', value: Number(word), start, end }
    const keyword = word.toLowerCase()
    if (keyword !== 'true' && keyword !== 'false' && keyword !== 'null') {
      this.quirk('unquoted', start, end)
      return { type: 'string', value: word, start, end }
    }
    if (keyword !== word) this.quirk('keyword-case', start, end)
    if (keyword === 'null') return { type: 'null', start, end }
    return { type: 'boolean', value: keyword === 'true', start, end }
  }

  private object(depth: number): ValueNode {
    const start = this.position
    const entries: Entry[] = []
    this.members('}', () => {
      const key = this.key()
      if (!key) return
      if (this.peek() === ':') {
        this.position++
        entries.push({ key, value: this.value(depth) })
      } else {
        this.fail('Expected ":" after the key', key.start, key.end)
        entries.push({ key, value: { type: 'missing', start: key.end, end: key.end } })
      }
    })
    // A list that was pushed to keeps room for 16 more, which would be over a quarter of a tree's memory.
    return { type: 'object', entries: entries.slice(), start, end: this.position }
  }

  private key(): StringNode | undefined {
    const char = this.peek()
    if (char === '"' || char === "'") return this.string(char)
    const start = this.position
    const value = this.match(WORD)
    if (!value) {
      this.fail('Expected a key in quotes')
      return undefined
    }
    this.quirk('unquoted', start, this.position)
    return { type: 'string', value, start, end: this.position }
  }

  private array(depth: number): ValueNode {
    const start = this.position
    const items: ValueNode[] = []
    this.members(']', () => items.push(this.value(depth)))
    return { type: 'array', items: items.slice(), start, end: this.position }
  }

  private members(closer: '}' | ']', readMember: () => void): void {
    const opener = this.position++
    let comma = -1
    for (let first = true; ; first = false) {
      const char = this.peek()
      if (char === closer) {
        const kind = closer === '}' ? 'trailing-comma-in-object' : 'trailing-comma-in-array'
        if (comma >= 0) this.quirk(kind, comma)
        this.position++
        return
      }
      if (char === '' || char === '}' || char === ']') {
        this.fail(`This "${this.text.charAt(opener)}" is never closed with "${closer}"`, opener)
        return
      }
      if (!first && comma < 0) this.fail('Expected a comma before this')
      const before = this.position
      readMember()
      comma = this.peek() === ',' ? this.position++ : -1
      if (this.position === before) this.position++
    }
  }

  private string(quote: string): StringNode {
    const { text } = this
    const start = this.position++
    const quoteCode = quote.charCodeAt(0)
    let value = ''
    let from = this.position
    for (; this.position < text.length; this.position++) {
      const code = text.charCodeAt(this.position)
      if (code === quoteCode) {
        value += text.slice(from, this.position++)
        if (quote === "'") this.quirk('single-quoted', start, this.position)
        return { type: 'string', value, start, end: this.position }
      }
      if (code === 0x5c) {
        value += text.slice(from, this.position) + this.escape(quote)
        from = this.position + 1
      } else if (code < 0x20) {
        this.quirk('raw-control-character', this.position)
      }
    }
    this.position = text.length
    this.fail('This text is never closed with a quote', start)
    return { type: 'string', value: value + text.slice(from), start, end: text.length }
  }

  /** Leaves the position on the escape's last character. */
  private escape(quote: string): string {
    const start = this.position++
    const char = this.text.charAt(this.position)
    const simple = ESCAPES.get(char)
    if (simple) return simple
    if (char === "'") {
      if (quote === '"') this.quirk('escaped-apostrophe', start, start + 2)
      return char
    }
    const digits = this.text.slice(start + 2, start + 6)
    if (char === 'u' && /^[0-9a-f]{4}$/i.test(digits)) {
      this.position += 4
      return String.fromCharCode(Number.parseInt(digits, 16))
    }
    this.fail(`"\\${char}" is not an escape; write "\\\\" for a backslash`, start, start + 2)
    return char
  }
}
