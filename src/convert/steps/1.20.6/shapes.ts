// Pieces of an item's data, each described once for both directions. Undefined means that it has no sure form.
import { toResourceId } from '../../../game/resourceId'
import type { NumberTag } from '../../../syntax/value'
import type { Move } from '../../rules'
import { intArrayOf, withTag } from '../../value/numbers'
import {
  booleanOf,
  isUnread,
  List,
  numberOf,
  respelt,
  Scalar,
  shortIdOf,
  stringOf,
  Struct,
  toValue,
  type Input,
  type Value,
} from '../../value/tree'

export type Direction = 'up' | 'down'
export type Change = (value: Value, move: Move) => Input | undefined
export type Shape = Readonly<Record<Direction, Change>>

export function both(change: Change): Shape {
  return { up: change, down: change }
}

export const same: Shape = both((value) => value)

export function number(older: NumberTag, newer = older): Shape {
  return { up: (value) => withTag(value, newer), down: (value) => withTag(value, older) }
}

export const int: Shape = number('int')
export const flag: Shape = both((value) => (isUnread(value) ? value : booleanOf(value)))
export const text: Shape = both((value) =>
  stringOf(value) !== undefined || isUnread(value) ? value : undefined,
)

export function idOf(registry: string): Shape {
  return both((value, move) => {
    const id = stringOf(value)
    if (id === undefined) return isUnread(value) ? value : undefined
    return respelt(value, toResourceId(move.renamedId(registry, id) ?? id))
  })
}

/** Numbers that became names. */
export function numbered(names: readonly string[], tag: NumberTag = 'int'): Shape {
  return {
    up: (value) => names[numberOf(value) ?? -1],
    down: (value) => {
      const index = names.indexOf(stringOf(value) ?? '')
      return index < 0 ? undefined : new Scalar(index, undefined, tag)
    },
  }
}

export function listOf(item: Shape): Shape {
  const change =
    (direction: Direction): Change =>
    (value, move) => {
      if (!(value instanceof List)) return undefined
      const items = value.items.map((each) => item[direction](each, move))
      return items.every((each) => each !== undefined) ? toValue(items) : undefined
    }
  return { up: change('up'), down: change('down') }
}

export const intArray: Shape = both((value) =>
  value instanceof List ? intArrayOf(value.items) : undefined,
)

/** Each field is its old key, its new key and its shape. `needed` are what the new form cannot go without. */
export function record(
  fields: readonly (readonly [string, string, Shape])[],
  needed: Readonly<Record<string, Input | undefined>> = {},
): Shape {
  const change =
    (direction: Direction): Change =>
    (value, move) => {
      if (!(value instanceof Struct)) return undefined
      const [from, to] = direction === 'up' ? ([0, 1] as const) : ([1, 0] as const)
      const result = new Struct([])
      for (const key of value.keys) {
        const field = fields.find((each) => each[from] === key)
        const inner = value.get(key)
        const changed = inner && field?.[2][direction](inner, move)
        if (!field || changed === undefined) return undefined
        result.set(field[to], changed)
      }
      for (const [key, fallback] of direction === 'up' ? Object.entries(needed) : []) {
        if (result.has(key)) continue
        if (fallback === undefined) return undefined
        result.set(key, fallback)
      }
      return result
    }
  return { up: change('up'), down: change('down') }
}

/** Old words and the ids that they became. */
export function coded(codes: Readonly<Record<string, string>>): Shape {
  const pairs = Object.entries(codes)
  return {
    up: (value) => {
      const id = pairs.find(([code]) => code === stringOf(value))?.[1]
      return id && toResourceId(id)
    },
    down: (value) => pairs.find(([, id]) => id === shortIdOf(value))?.[0],
  }
}
