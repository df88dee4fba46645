// Up to 26.2 one provider is read as a whole number or a decimal, by where it stands. 26.3 has a kind for each.
import type { ValueRules } from '../../rules'
import { itemsOf, numberOf, Scalar, Struct, structOf, toValue, type Value } from '../../value/tree'
import { onStruct, setId } from '../shared/edits'
import { typed, typeOf } from './shapes'

function change(struct: Struct, key: string, convert: (value: Value) => Value): void {
  struct.rename(key, key, convert)
}

function withType(provider: Struct): string | undefined {
  if (!provider.has('type'))
    provider.members.unshift({ key: new Scalar('type'), value: toValue('minecraft:uniform') })
  return typeOf(provider)
}

/** Whether reading it as a decimal gives the same as reading it as a whole number. */
function isWhole(value: Value): boolean {
  if (!(value instanceof Struct)) return Number.isInteger(numberOf(value))
  switch (typeOf(value)) {
    case 'binomial':
      return true
    case 'constant':
      return itemsOf(value.get('value')).every(isWhole)
    case 'score':
      return itemsOf(value.get('scale')).every(isWhole)
    case 'sum':
      return itemsOf(value.get('summands')).every(isWhole)
    default:
      return false
  }
}

/** 26.3 would cut off the fraction that 26.2 rounds. */
function rounded(value: Value): Value {
  const number = numberOf(value)
  return number === undefined || Number.isInteger(number)
    ? value
    : toValue(Math.round(Math.fround(number)))
}

function scaled(score: Struct, read: (score: Value) => Value): Value {
  const scale = score.take('scale')
  return scale && numberOf(scale) !== 1
    ? typed('mul', { inputs: [read(score), scale] })
    : read(score)
}

function added(sum: Struct, convert: (value: Value) => Value): Value {
  const summands = sum.get('summands')
  if (summands && itemsOf(summands).length === 0) return toValue(0)
  if (summands && !(summands instanceof Scalar))
    for (const member of summands.members) member.value = convert(member.value)
  setId(sum, 'type', 'add')
  sum.rename('summands', 'inputs')
  return sum
}

function viaFloat(rounding: 'round' | 'floor', provider: Value): Value {
  return typed('from_float', { input: typed(rounding, { input: asFloat(provider) }) })
}

function fromInt(input: Value): Value {
  return typed('from_int', { input })
}

function asInt(value: Value): Value {
  const provider = structOf(value)
  if (!provider) return rounded(value)
  switch (withType(provider)) {
    case 'constant':
      change(provider, 'value', rounded)
      return provider
    case 'uniform':
      change(provider, 'min', asInt)
      change(provider, 'max', asInt)
      return provider
    case 'binomial':
      change(provider, 'n', asInt)
      change(provider, 'p', asFloat)
      return provider
    case 'score':
      return isWhole(provider) ? scaled(provider, (score) => score) : viaFloat('round', provider)
    case 'sum':
      return isWhole(provider) ? added(provider, asInt) : viaFloat('floor', provider)
    case 'enchantment_level':
    case 'environment_attribute':
      return viaFloat('round', provider)
    default:
      return provider
  }
}

function asFloat(value: Value): Value {
  const provider = structOf(value)
  if (!provider) return value
  switch (withType(provider)) {
    case 'uniform':
      change(provider, 'min', asFloat)
      change(provider, 'max', asFloat)
      return provider
    case 'binomial':
      return fromInt(asInt(provider))
    case 'score':
      return scaled(provider, fromInt)
    case 'sum':
      return added(provider, asFloat)
    default:
      return provider
  }
}

export const numbersUp: ValueRules = {
  intProvider: (site) => site.replace(asInt(site.value)),
  floatProvider: (site) => site.replace(asFloat(site.value)),
  intLimits: onStruct((limits) => {
    change(limits, 'min', rounded)
    change(limits, 'max', rounded)
  }),
}
