// What a bare word of SNBT means as a number, before and after 1.21.5 rewrote the grammar.
import type { NumberNode, NumberTag } from './value'

export type NumberValue = Pick<NumberNode, 'value' | 'tag' | 'long'>
type IntegerTag = 'byte' | 'short' | 'int' | 'long'

const BITS = { byte: 8, short: 16, int: 32, long: 64 }
const INTEGER_TAGS: Record<string, IntegerTag> = { b: 'byte', s: 'short', i: 'int', l: 'long' }
const SMALL_INTEGER = /^-?(?:0|[1-9]\d{0,8})$/

const OLD_INTEGER = /^([-+]?(?:0|[1-9]\d*))([bsl]?)$/i
const OLD_FLOAT = /^([-+]?(?:\d+\.?|\d*\.\d+)(?:e[-+]?\d+)?)([fd]?)$/i

/** Undefined where the word is a string, as any that is no number in range was. */
export function readOldNumber(word: string): NumberValue | undefined {
  if (SMALL_INTEGER.test(word)) return { value: Number(word) | 0, tag: 'int' }
  const [, digits, suffix = ''] = OLD_INTEGER.exec(word) ?? []
  if (digits) return integerOf(BigInt(digits), INTEGER_TAGS[suffix.toLowerCase()] ?? 'int', true)
  const [, decimal, letter = ''] = OLD_FLOAT.exec(word) ?? []
  return decimal && (letter || decimal.includes('.')) ? floatOf(decimal, letter) : undefined
}

const DIGITS = String.raw`\d(?:[\d_]*\d)?`
const INTEGER = new RegExp(
  String.raw`^([-+]?)(0x[\da-f](?:[\da-f_]*[\da-f])?|0b[01](?:[01_]*[01])?|0|[1-9](?:[\d_]*\d)?)(?:([su]?)([bsil]))?$`,
  'i',
)
const FLOAT = new RegExp(
  String.raw`^([-+]?(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[-+]?${DIGITS})?)([fd]?)$`,
  'i',
)

/** A string is the reason why the game refuses the word. `plainTag` is for one without a suffix. */
export function readNumber(word: string, plainTag: IntegerTag = 'int'): NumberValue | string {
  if (plainTag === 'int' && SMALL_INTEGER.test(word)) return { value: Number(word) | 0, tag: 'int' }
  const [, sign, digits, signedness, suffix = ''] = INTEGER.exec(word) ?? []
  if (digits) {
    const tag = INTEGER_TAGS[suffix.toLowerCase()] ?? plainTag
    const isSigned = signedness ? signedness.toLowerCase() === 's' : !/^0[xb]/i.test(digits)
    const size = BigInt(digits.replaceAll('_', ''))
    return (
      integerOf(sign === '-' ? -size : size, tag, isSigned) ??
      `${word} does not fit in ${article(tag)}`
    )
  }
  const [, decimal, letter = ''] = FLOAT.exec(word) ?? []
  if (!decimal || (!letter && !/[.e]/i.test(decimal))) {
    return `${word} is no number, and text that starts with a digit, sign or dot needs quotes`
  }
  const float = floatOf(decimal.replaceAll('_', ''), letter)
  return Number.isFinite(float.value) &&
    (float.tag === 'double' || Number.isFinite(Math.fround(float.value)))
    ? float
    : `${word} does not fit in ${article(float.tag ?? 'double')}`
}

function article(tag: NumberTag): string {
  return tag === 'int' ? 'an int' : `a ${tag}`
}

function integerOf(written: bigint, tag: IntegerTag, isSigned: boolean): NumberValue | undefined {
  const exact = BigInt.asIntN(BITS[tag], written)
  if ((isSigned ? exact : BigInt.asUintN(BITS[tag], written)) !== written) return undefined
  return tag === 'long' ? { value: Number(exact), tag, long: exact } : { value: Number(exact), tag }
}

/** A float keeps its written value here, so that `0.1f` is not past a limit of 0.1. */
function floatOf(decimal: string, letter: string): NumberValue {
  return { value: Number(decimal), tag: letter.toLowerCase() === 'f' ? 'float' : 'double' }
}
