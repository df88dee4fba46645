// The operators of 26.3's number providers. An int never wraps: a result out of range is an error.
import { tableSineAndCosine } from '../math/trigonometry'

/** `compute` fails on this, and every other user of a provider takes 0. */
export class ArithmeticError extends Error {}

type Operator = (values: readonly number[]) => number
const float = Math.fround

export function exactInt(value: number): number {
  if (!(value >= -(2 ** 31) && value < 2 ** 31))
    throw new ArithmeticError(`${value} does not fit a 32-bit whole number`)
  return value | 0
}

function dividing(divide: (left: number, right: number) => number): Operator {
  return ([left = 0, right = 0]) => {
    if (right === 0) throw new ArithmeticError('Division by zero')
    return divide(left, right)
  }
}

function power([base = 0, exponent = 0]: readonly number[]): number {
  if (base === 0 && exponent === 0) throw new ArithmeticError('0 to the power of 0 has no value')
  return base ** exponent
}

const sum: Operator = (values) => values.reduce((a, b) => a + b, 0)
export const floatSum: Operator = (values) => values.reduce((a, b) => float(a + b), 0)

function unary(apply: (value: number) => number): Operator {
  return ([value = 0]) => apply(value)
}

const SHARED: Readonly<Record<string, Operator>> = {
  sub: ([left = 0, right = 0]) => left - right,
  min: (values) => values.reduce((a, b) => Math.min(a, b), Infinity),
  max: (values) => values.reduce((a, b) => Math.max(a, b), -Infinity),
  abs: unary(Math.abs),
  negate: unary((value) => -value),
}

export const INT_OPERATORS: Readonly<Record<string, Operator>> = {
  ...SHARED,
  add: sum,
  mul: (values) => Number(values.reduce((product, value) => product * BigInt(value), 1n)),
  avg: (values) => Math.trunc(sum(values) / values.length),
  // Java's plain division wraps for the least int over -1.
  div: dividing((left, right) => (left / right) | 0),
  mod: dividing((left, right) => left % right),
  floor_div: dividing((left, right) => Math.floor(left / right)),
  floor_mod: dividing((left, right) => ((left % right) + right) % right),
  pow: (values) => {
    if ((values[1] ?? 0) < 0) throw new ArithmeticError('A whole number has no negative power')
    return power(values)
  },
}

export const FLOAT_OPERATORS: Readonly<Record<string, Operator>> = {
  ...SHARED,
  add: floatSum,
  mul: (values) => values.reduce((a, b) => float(a * b), 1),
  avg: (values) => floatSum(values) / values.length,
  div: ([left = 0, right = 0]) => left / right,
  mod: ([left = 0, right = 0]) => left % right,
  pow: power,
  floor: unary(Math.floor),
  ceil: unary(Math.ceil),
  round: unary(Math.round),
  truncate: unary(Math.trunc),
  sqrt: unary(Math.sqrt),
  sin: unary((radians) => tableSineAndCosine(radians)[0]),
  cos: unary((radians) => tableSineAndCosine(radians)[1]),
  length: (values) => Math.sqrt(floatSum(values.map((value) => float(value * value)))),
}
