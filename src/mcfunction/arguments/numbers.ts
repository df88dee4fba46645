import { changeTo, replacement } from '../../syntax/problem'
import type { NumberRange } from '../command'
import type { CommandReader } from '../reader'
import type { ArgumentType } from './argumentType'

const INTEGER = /^-?\d+$/
const DECIMAL = /^-?(?:\d+\.?\d*|\.\d+)$/
const DOT = 0x2e

/** In a range, `..` ends a number. NaN stands for one that a macro variable hides. */
export function readNumber(reader: CommandReader, isInteger: boolean, inRange = false): number {
  const { text, at: start } = reader
  for (; ; reader.at++) {
    const code = text.charCodeAt(reader.at)
    const isDot = code === DOT && !(inRange && text.charCodeAt(reader.at + 1) === DOT)
    if (isDot || code === 0x2d || (code >= 0x30 && code <= 0x39)) continue
    if (code !== 0x5f || !reader.overlapsHole({ start: reader.at, end: reader.at + 1 })) break
  }
  const written = text.slice(start, reader.at)
  reader.token(start, 'number')
  if (written.includes('_')) return Number.NaN
  const value = Number(written)
  if (!(isInteger ? INTEGER : DECIMAL).test(written)) {
    const wanted = isInteger ? 'a whole number' : 'a number'
    if (!written) reader.readWord()
    const whole = String(Math.trunc(value))
    const fix = DECIMAL.test(written) && changeTo(reader.since(start), whole)
    reader.fail(
      'invalid-number',
      `Expected ${wanted} here.`,
      reader.at > start ? reader.since(start) : undefined,
      fix,
    )
  }
  if (isInteger && (value | 0) !== value) {
    reader.report(
      'out-of-range',
      'A whole number must be from -2147483648 to 2147483647.',
      reader.since(start),
    )
  }
  return isInteger ? value | 0 : value
}

export function checkBounds(
  reader: CommandReader,
  start: number,
  value: number,
  min: unknown,
  max?: unknown,
): void {
  const isLow = typeof min === 'number' && value < min
  if (!isLow && !(typeof max === 'number' && value > max)) return
  const message = isLow ? `This must be at least ${min}.` : `This must be at most ${String(max)}.`
  reader.report('out-of-range', message, reader.since(start))
}

export function bounded(type: 'integer' | 'float' | 'double'): ArgumentType {
  return (reader, { node: { properties } }) => {
    const start = reader.at
    const read = readNumber(reader, type === 'integer')
    checkBounds(reader, start, read, properties?.min, properties?.max)
    return type === 'float' ? Math.fround(read) : read
  }
}

/** `5`, `1..5`, `..5` or `1..`. An angle's range may wrap around, and so be swapped. */
export function readRange(reader: CommandReader, isInteger: boolean, mayWrap = false): NumberRange {
  const { text, at: start } = reader
  const min = text.startsWith('..', start) ? undefined : readNumber(reader, isInteger, true)
  if (!text.startsWith('..', reader.at)) return { kind: 'range', min, max: min }
  reader.at += 2
  const hasMax = min === undefined || /[-\d._]/.test(reader.peek())
  const max = hasMax ? readNumber(reader, isInteger, true) : undefined
  if (!mayWrap && min !== undefined && max !== undefined && min > max) {
    const range = reader.since(start)
    const fix = replacement('Swap them', range, `${max}..${min}`)
    reader.report('out-of-range', 'The smaller number of a range comes first.', range, fix)
  }
  return { kind: 'range', min, max }
}

export const TICKS_BY_UNIT: ReadonlyMap<string, number> = new Map([
  ['', 1],
  ['t', 1],
  ['s', 20],
  ['d', 24_000],
])

/** In ticks. */
export const time: ArgumentType = (reader, { node }) => {
  const start = reader.at
  reader.offer(start, { words: ['1t', '1s', '1d'], type: 'number' })
  const amount = readNumber(reader, false)
  const unitStart = reader.at
  const ticks = TICKS_BY_UNIT.get(reader.readWord())
  reader.token(unitStart, 'number')
  const units = [
    { value: 't', help: 'Ticks' },
    { value: 's', help: 'Seconds' },
    { value: 'd', help: 'Game days' },
  ]
  reader.offer(unitStart, { words: units, type: 'number' })
  if (!ticks)
    return reader.fail('unknown-value', 'The unit of a time is t, s or d.', reader.since(start))
  const value = Math.round(Math.fround(Math.fround(amount) * ticks))
  checkBounds(reader, start, value, node.properties?.min ?? 0)
  return value
}
