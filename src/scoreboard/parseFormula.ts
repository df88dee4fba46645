// Reads `total = (kills * 10 - deaths) / 2`, and works out whatever has no score in it.
import { MAX_SCORE, MIN_SCORE } from '../mcfunction/criteria'
import { EditError } from '../pack/edit'
import { nameRefusal } from './setup'

export interface Score {
  readonly holder: string
  readonly objective: string
}

/** As `scoreboard players operation` spells them: `<` is the lesser and `>` the greater. */
export type Operator = '+=' | '-=' | '*=' | '/=' | '%=' | '<' | '>'
export type Term =
  | number
  | Score
  | { readonly operator: Operator; readonly left: Term; readonly right: Term }

export interface Formula {
  readonly target: Score
  readonly value: Term
}

/** It also bounds the depth of recursion. */
const MAX_LENGTH = 1000

const ARITHMETIC: Record<Operator, (a: number, b: number) => number> = {
  '+=': (a, b) => (a + b) | 0,
  '-=': (a, b) => (a - b) | 0,
  '*=': Math.imul,
  '/=': (a, b) => Math.floor(a / b) | 0,
  '%=': (a, b) => (((a % b) + b) % b) | 0,
  '<': Math.min,
  '>': Math.max,
}
const SIGNS: Readonly<Record<string, Operator>> = {
  '+': '+=',
  '-': '-=',
  '*': '*=',
  '/': '/=',
  '%': '%=',
}

/** Throws an `EditError` that says what is wrong, and where. */
export function parseFormula(text: string): Formula {
  if (text.length > MAX_LENGTH)
    throw new EditError('A formula has at most 1,000 characters. Split it in two.')
  return new FormulaReader(text).formula()
}

function combine(operator: Operator, left: Term, right: Term): Term {
  if (right === 0 && (operator === '/=' || operator === '%='))
    throw new EditError('This divides by 0, which the game refuses.')
  if (typeof left !== 'number') return { operator, left, right }
  if (typeof right === 'number') return ARITHMETIC[operator](left, right)
  // With the number on the right, the score needs no temporary copy.
  const isOrdered = operator === '-=' || operator === '/=' || operator === '%='
  return isOrdered ? { operator, left, right } : { operator, left: right, right: left }
}

class FormulaReader {
  #at = 0

  constructor(private readonly text: string) {}

  formula(): Formula {
    const target = this.#score() ?? this.#expected('the score to set, as in total = kills * 10')
    const sign = this.#take(/[-+*/%]?=/y) ?? this.#expected('=')
    const sum = this.#sum()
    if (this.#take(/$/y) === undefined) this.#expected('one of + - * / %')
    const operator = SIGNS[sign.charAt(0)]
    return { target, value: operator ? combine(operator, target, sum) : sum }
  }

  #sum(): Term {
    return this.#chain(/[-+]/y, () => this.#chain(/[*/%]/y, () => this.#factor()))
  }

  #chain(signs: RegExp, operand: () => Term): Term {
    let term = operand()
    for (let operator; (operator = SIGNS[this.#take(signs) ?? '']);)
      term = combine(operator, term, operand())
    return term
  }

  #factor(): Term {
    const number = this.#take(/(-\s*)?\d+(\.\d+)?(?![\w.])/y)
    if (number !== undefined) return wholeNumber(number.replace(/\s/g, ''))
    if (this.#take(/-/y)) return combine('*=', this.#factor(), -1)
    if (this.#take(/\+/y)) return this.#factor()
    if (this.#take(/\(/y)) return this.#closed(this.#sum())
    const call = this.#take(/\w+\s*\(/y)
      ?.slice(0, -1)
      .trim()
    if (call === undefined) return this.#score() ?? this.#expected('a number, an objective or (')
    if (call !== 'min' && call !== 'max')
      throw new EditError(`There is no function ${call}, only min and max. To multiply, write *.`)
    let term = this.#sum()
    if (!this.#take(/,/y)) this.#expected(`a comma, since ${call} takes two values or more`)
    do term = combine(call === 'min' ? '<' : '>', term, this.#sum())
    while (this.#take(/,/y))
    return this.#closed(term)
  }

  #closed(term: Term): Term {
    return this.#take(/\)/y) ? term : this.#expected(')')
  }

  #score(): Score | undefined {
    const objective = this.#take(/"[^"]*"|[A-Za-z_][\w.]*/y)?.replaceAll('"', '')
    if (objective === undefined) {
      const holder = this.#take(/[$#@][\w.]*/y)
      if (holder) throw new EditError(`Put the holder after its objective, as in coins[${holder}].`)
      return undefined
    }
    const reason = nameRefusal(objective)
    if (reason) throw new EditError(`"${objective}" is no objective. ${reason}`)
    if (!this.#take(/\[/y)) return { holder: '@s', objective }
    const holder =
      this.#take(/@\w\[(?:[^[\]\r\n]|\[[^[\]\r\n]*\])*\]|[^\s[\]]+/y) ??
      this.#expected('a holder, such as $global')
    return this.#take(/\]/y) ? { holder, objective } : this.#expected(']')
  }

  #take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text.charAt(this.#at))) this.#at++
    pattern.lastIndex = this.#at
    const found = pattern.exec(this.text)?.[0]
    this.#at += found?.length ?? 0
    return found
  }

  #expected(what: string): never {
    const found = /^([\w.]+|.)/su.exec(this.text.slice(this.#at))?.[0]
    throw new EditError(
      found
        ? `Expected ${what}, but found “${found}” at character ${this.#at + 1}.`
        : `The formula ends too soon. Expected ${what}.`,
    )
  }
}

function wholeNumber(text: string): number {
  if (text.includes('.'))
    throw new EditError(
      `Scores are whole numbers, and ${text} is not. For a half, multiply first and then divide by 2.`,
    )
  const value = Number(text)
  if (value < MIN_SCORE || value > MAX_SCORE)
    throw new EditError(
      `${text} does not fit in a score, which runs from -2,147,483,648 to 2,147,483,647.`,
    )
  return value | 0
}
