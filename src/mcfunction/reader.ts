// A cursor over one command, with the primitives of the game's own reader.
import type { GameData } from '../game/gameData'
import type { Fix, Problem } from '../syntax/problem'
import { isBlankCode, isWordCode } from '../syntax/snbt'
import type { Range } from '../syntax/textEdit'
import type { OfferSource, Reading, TokenType, Use } from './command'
import { overlapsAny, touchesAny } from './macroHoles'

export interface ReadOptions {
  readonly withTokens?: boolean
  /** The text ends at the cursor, and what could stand there is wanted. */
  readonly withOffers?: boolean
  /** Where macro variables stand, each overwritten with `_` so that words read straight through. */
  readonly holes?: readonly Range[]
}

/** Ends the reading of an argument. One shared object, since making an error costs a stack trace. */
export const STOP = new Error('The command cannot be read any further')

export function emptyReading(): Reading {
  return { problems: [], uses: [], structures: [], embedded: [], tokens: [], offers: [] }
}

export class CommandReader {
  at = 0
  reading = emptyReading()
  /** Why `STOP` was last thrown. */
  failure: Problem | undefined

  constructor(
    readonly text: string,
    readonly game: GameData,
    readonly options: ReadOptions,
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.text.length
  }

  get isAtGap(): boolean {
    return this.at >= this.text.length || this.text.charCodeAt(this.at) === 0x20
  }

  /** '' at the end. */
  peek(): string {
    return this.text.charAt(this.at)
  }

  take(char: string): boolean {
    if (this.text[this.at] !== char) return false
    this.at++
    return true
  }

  /** `others` could have stood here too. */
  expect(char: string, ...others: readonly string[]): void {
    if (this.take(char)) return
    this.offer(this.at, { words: [...others, char], type: 'operator' })
    const names = [...others, char].map((each) => (each === ' ' ? 'a space' : `“${each}”`))
    this.fail('command-syntax', `Expected ${names.join(' or ')} here.`)
  }

  skipBlanks(): void {
    while (isBlankCode(this.text.charCodeAt(this.at))) this.at++
  }

  readWhile(accepts: (code: number) => boolean): string {
    const { text, at: start } = this
    let end = start
    while (end < text.length && accepts(text.charCodeAt(end))) end++
    this.at = end
    return text.slice(start, end)
  }

  /** Letters, digits and `_ - . +`. May be empty. */
  readWord(): string {
    return this.readWhile(isWordCode)
  }

  readToGap(): string {
    const { text, at: start } = this
    const gap = text.indexOf(' ', start)
    this.at = gap < 0 ? text.length : gap
    return text.slice(start, this.at)
  }

  /** A word, or quoted text in which only the quote and `\` may be escaped. */
  readString(): string {
    const quote = this.peek()
    if (quote !== '"' && quote !== "'") return this.readWord()
    const start = this.at++
    let value = ''
    while (!this.isAtEnd) {
      let char = this.text.charAt(this.at++)
      if (char === quote) return value
      if (char === '\\' && !this.isAtEnd) {
        char = this.text.charAt(this.at++)
        if (char !== quote && char !== '\\') {
          this.report('command-syntax', `\\${char} is no escape here.`, this.since(this.at - 2))
        }
      }
      value += char
    }
    return this.fail('command-syntax', 'This text is never closed with a quote.', this.since(start))
  }

  since(start: number): Range {
    return { start, end: this.at }
  }

  touchesHole(range: Range): boolean {
    return this.options.holes !== undefined && touchesAny(this.options.holes, range)
  }

  overlapsHole(range: Range): boolean {
    return this.options.holes !== undefined && overlapsAny(this.options.holes, range)
  }

  /** An error after which reading can go on. */
  report(code: string, message: string, { start, end }: Range, fix?: Fix | false): void {
    this.reading.problems.push({
      start,
      end,
      severity: 'error',
      code,
      message,
      ...(fix && { fixes: [fix] }),
    })
  }

  /** By default it points at the next character. */
  fail(code: string, message: string, range?: Range, fix?: Fix | false): never {
    const { start, end } = range ?? { start: this.at, end: Math.min(this.at + 1, this.text.length) }
    this.failure = { start, end, severity: 'error', code, message, ...(fix && { fixes: [fix] }) }
    throw STOP
  }

  /** Colours the text from `start` to the cursor. */
  token(start: number, type: TokenType, end = this.at): void {
    if (this.options.withTokens && end > start) this.reading.tokens.push({ start, end, type })
  }

  /** Call it having read the word that starts at `start`. It counts if that word ends the text. */
  offer(start: number, source: OfferSource): void {
    if (this.isOffering) this.reading.offers.push({ ...source, start })
  }

  get isOffering(): boolean {
    return this.options.withOffers === true && this.isAtEnd
  }

  use(use: Use): void {
    this.reading.uses.push(use)
  }
}
