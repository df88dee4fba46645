// The providers of 26.3 that 26.2 can say exactly. Each function gives undefined for one that it cannot.
import { childOf } from '../../../syntax/value'
import type { ValueRules, ValueSite } from '../../rules'
import { isWithin } from '../../sites'
import {
  copyOf,
  itemsOf,
  List,
  numberOf,
  stringOf,
  Struct,
  structOf,
  toValue,
  type Value,
} from '../../value/tree'
import { setId } from '../shared/edits'
import { typed, typeOf } from './shapes'

type Convert = (value: Value | undefined) => Value | undefined

function withParts(provider: Struct, parts: Readonly<Record<string, Convert>>): Value | undefined {
  const copy = copyOf(provider)
  for (const [key, convert] of Object.entries(parts)) {
    const part = convert(copy.get(key))
    if (!part) return undefined
    copy.set(key, part)
  }
  return copy
}

function withoutFallback(provider: Struct): Value | undefined {
  const copy = copyOf(provider)
  const fallback = copy.take('fallback')
  return !fallback || numberOf(fallback) === 0 ? copy : undefined
}

function all(values: readonly (Value | undefined)[]): Value[] | undefined {
  const known = values.filter((value) => value !== undefined)
  return known.length === values.length ? known : undefined
}

/** Of a provider that is in 26.2's form already, where only a score has a scale. */
function times(value: Value | undefined, factor: number): Value | undefined {
  const number = numberOf(value)
  if (number !== undefined) return toValue(number * factor)
  if (!(value instanceof Struct) || typeOf(value) !== 'score') return undefined
  const score = copyOf(value)
  const scale = score.has('scale') ? numberOf(score.get('scale')) : 1
  if (scale === undefined) return undefined
  score.set('scale', scale * factor)
  return score
}

/** `read` gives an operand as a provider to be read as a decimal. */
function arithmetic(provider: Struct, read: Convert): Value | undefined {
  const inputs = provider.get('inputs')
  switch (typeOf(provider)) {
    case 'add': {
      const summands = all(itemsOf(inputs).map(read))
      if (!summands) return undefined
      const sum = copyOf(provider)
      setId(sum, 'type', 'sum')
      sum.rename('inputs', 'summands', (old) =>
        old instanceof List
          ? new List(
              old.members.map((member, index) => ({
                ...member,
                value: summands[index] ?? member.value,
              })),
              old.spacing,
            )
          : summands,
      )
      return sum
    }
    case 'sub': {
      const summands = all([read(provider.get('left')), times(read(provider.get('right')), -1)])
      return summands && typed('sum', { summands })
    }
    case 'mul': {
      const factors = all(itemsOf(inputs).map(read))
      const [varying = toValue(1), another] =
        factors?.filter((each) => numberOf(each) === undefined) ?? []
      const product = factors?.reduce((total, each) => total * (numberOf(each) ?? 1), 1)
      return product === undefined || another ? undefined : times(varying, product)
    }
    case 'negate':
      return times(read(provider.get('input')), -1)
    default:
      return undefined
  }
}

/** A whole number that stays one where 26.2 reads it as a decimal, as a random range does not. */
const fromWhole: Convert = (value) => {
  if (!(value instanceof Struct)) {
    if (stringOf(value) !== undefined) return undefined
    const number = numberOf(value)
    return number === undefined || Number.isInteger(number) ? value : toValue(Math.trunc(number))
  }
  switch (typeOf(value)) {
    case 'constant':
      return withParts(value, { value: fromWhole })
    case 'binomial':
      return withParts(value, { n: fromInt, p: fromFloat })
    case 'score':
      return withoutFallback(value)
    default:
      return arithmetic(value, fromWhole)
  }
}

const ROUNDED_WHEN_READ = new Set([
  'constant',
  'score',
  'enchantment_level',
  'environment_attribute',
])

function fromRounding(rounding: Struct | undefined): Value | undefined {
  const input = fromFloat(rounding?.get('input'))
  if (!input) return undefined
  const type = typeOf(input) ?? 'constant'
  if (typeOf(rounding) === 'round') return ROUNDED_WHEN_READ.has(type) ? input : undefined
  if (typeOf(rounding) !== 'floor') return undefined
  return type === 'sum' ? input : typed('sum', { summands: [input] })
}

const fromInt: Convert = (value) => {
  if (!(value instanceof Struct)) return fromWhole(value)
  switch (typeOf(value)) {
    case 'uniform':
      return withParts(value, { min: fromInt, max: fromInt })
    case 'storage':
      return withoutFallback(value)
    case 'environment_attribute':
      return value
    case 'from_float':
      return fromRounding(structOf(value.get('input')))
    default:
      return fromWhole(value)
  }
}

const fromFloat: Convert = (value) => {
  if (!(value instanceof Struct)) return stringOf(value) === undefined ? value : undefined
  switch (typeOf(value)) {
    case 'uniform':
      return withParts(value, { min: fromFloat, max: fromFloat })
    case 'storage':
      return withoutFallback(value)
    case 'constant':
    case 'enchantment_level':
    case 'environment_attribute':
      return value
    case 'from_int':
      return fromWhole(value.get('input'))
    default:
      return arithmetic(value, fromFloat)
  }
}

/** A formula is converted whole or not at all, since how a part is read depends on what holds it. */
function outermost(convert: Convert): (site: ValueSite) => void {
  return (site) => {
    if (site.parent && isWithin(site.parent, 'intProvider', 'floatProvider')) return
    const converted = convert(site.value)
    if (converted) site.replace(converted)
    else
      site.note(
        'Before 26.3 no number provider gives exactly this number. Work it out in a function, and read it from a score or storage.',
      )
  }
}

function isRandom(value: Value): boolean {
  if (!(value instanceof Struct || value instanceof List)) return false
  return (
    ['uniform', 'binomial'].includes(typeOf(value) ?? '') ||
    value.members.some((each) => isRandom(each.value))
  )
}

export const numbersDown: ValueRules = {
  intProvider: outermost(fromInt),
  floatProvider: outermost(fromFloat),
  intLimits(site) {
    const { node, value } = site
    if (node.type !== 'string' && !childOf(node, 'type')) return
    if (node.type === 'string' || isRandom(value))
      site.note(
        'Before 26.3 this must be a number, or have "min" and "max", which are worked out apart.',
      )
    else site.replace({ min: value, max: value })
  },
}
