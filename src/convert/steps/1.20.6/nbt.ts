// NBT as a tree: reading it from JSON, and writing it back.
import { parseSnbt } from '../../../syntax/snbt'
import type { NumberTag } from '../../../syntax/value'
import { printValue, unspelt, type Syntax } from '../../value/print'
import { readValue } from '../../value/read'
import {
  copyOf,
  List,
  Scalar,
  stringOf,
  Struct,
  structOf,
  toValue,
  type Input,
  type Value,
} from '../../value/tree'

export function snbtOf(input: Input): string {
  return printValue(toValue(input), { syntax: 'snbt', version: '1.20.6' })
}

/** A compound that is written as one, or as SNBT in a string. */
export function compoundOf(value: Value | undefined, syntax: Syntax): Struct | undefined {
  const text = stringOf(value)?.trim()
  if (text === undefined) return structOf(value && syntax === 'json' ? fromJson(value) : value)
  const { root, broken } = parseSnbt(text, '1.20.4')
  return broken || root.end < text.length ? undefined : structOf(readValue(text, root))
}

/** The game reads a number in JSON as the smallest type that holds it. */
function fromJson(value: Value): Value {
  if (value instanceof Scalar) {
    const tag = typeof value.value === 'number' ? smallestTag(value.value) : undefined
    return value.value === undefined ? value : new Scalar(value.value, undefined, tag)
  }
  const members = value.members.map(({ key, value: inner }) => ({
    key: key && new Scalar(key.value),
    value: fromJson(inner),
  }))
  return value instanceof List ? new List(members) : new Struct(members)
}

function smallestTag(number: number): NumberTag {
  if (!Number.isInteger(number)) return Math.fround(number) === number ? 'float' : 'double'
  const fits = (bits: number): boolean => number >= -(2 ** bits) && number < 2 ** bits
  return fits(7) ? 'byte' : fits(15) ? 'short' : fits(31) ? 'int' : 'long'
}

export const FREE_NBT: readonly string[] = ['custom_data', 'entity_data', 'block_entity_data']

/** In JSON, free NBT goes in a string, which alone keeps the types of its numbers. */
export function writtenAs(components: Struct, syntax: Syntax): Value {
  if (syntax === 'snbt') return components
  const copy = copyOf(components)
  for (const key of FREE_NBT) {
    const nbt = copy.get(key)
    if (nbt) copy.set(key, snbtOf(nbt))
  }
  return unspelt(copy)
}
