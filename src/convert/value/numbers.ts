// The types of NBT's numbers.
import type { NumberTag } from '../../syntax/value'
import { isUnread, List, numberOf, Scalar, type Value } from './tree'

/** What a macro variable hides is kept. Undefined for what is no number. */
export function withTag(value: Value, tag: NumberTag): Value | undefined {
  const number = numberOf(value)
  if (number === undefined) return isUnread(value) ? value : undefined
  return new Scalar(
    tag === 'double' || tag === 'float' ? number : Math.trunc(number),
    undefined,
    tag,
  )
}

/** `[I;…]`. Undefined unless each can be an int. */
export function intArrayOf(values: readonly Value[]): List | undefined {
  const members = values.flatMap((each) => {
    const value = withTag(each, 'int')
    return value ? { value } : []
  })
  const spacing = { open: '[I;', tail: '', indent: '', leads: ['', ''], colon: undefined } as const
  return members.length === values.length ? new List(members, spacing) : undefined
}
