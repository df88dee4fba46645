// Reaching into a compound by its keys.
import { Struct, structOf, type Input, type Value } from './tree'

export function getAt(root: Struct, path: readonly string[]): Value | undefined {
  return path.reduce<Value | undefined>((value, key) => structOf(value)?.get(key), root)
}

export function setAt(root: Struct, [key = '', ...rest]: readonly string[], input: Input): void {
  if (rest.length === 0) return root.set(key, input)
  const inner = structOf(root.get(key)) ?? new Struct([])
  root.set(key, inner)
  setAt(inner, rest, input)
}

/** Compounds that this leaves empty go too. */
export function removeAt(root: Struct, [key = '', ...rest]: readonly string[]): void {
  const inner = rest.length > 0 ? structOf(root.get(key)) : undefined
  if (inner) removeAt(inner, rest)
  if (!inner?.members.length) root.take(key)
}
