// For controls that work on a whole value, and must still change only the text that differs.
import type { JsonPatch } from './jsonPatch'
import {
  childOf,
  isJsonArray,
  isJsonObject,
  keysOf,
  toJsonValue,
  type JsonObject,
  type JsonValue,
  type ValueNode,
  type ValuePath,
} from './value'

/** A copy with these keys set, each in its old position. An undefined value removes its key. */
export function withKeys(object: JsonObject, changes: JsonObject): JsonObject {
  const entries = Object.entries({ ...object, ...changes })
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** The patches that make `node`, which is at `path`, hold `value`. */
export function patchesTo(
  node: ValueNode | undefined,
  value: JsonValue | undefined,
  path: ValuePath,
): JsonPatch[] {
  if (node?.type === 'object' && isJsonObject(value)) {
    // New keys go in first, so that the object never empties and loses its layout.
    const keys = new Set([...Object.keys(value), ...keysOf(node)])
    return [...keys].flatMap((key) =>
      patchesTo(childOf(node, key), Object.hasOwn(value, key) ? value[key] : undefined, [
        ...path,
        key,
      ]),
    )
  }
  if (node?.type === 'array' && isJsonArray(value)) return itemPatches(node.items, value, path)
  return (node && toJsonValue(node)) === value ? [] : [{ set: path, value }]
}

function itemPatches(
  items: readonly ValueNode[],
  values: readonly JsonValue[],
  path: ValuePath,
): JsonPatch[] {
  let [oldEnd, newEnd] = [items.length, values.length]
  while (oldEnd > 0 && newEnd > 0) {
    if (patchesTo(items[oldEnd - 1], values[newEnd - 1], []).length > 0) break
    oldEnd--
    newEnd--
  }
  const changed = values
    .slice(0, newEnd)
    .flatMap((value, index): JsonPatch[] =>
      index < oldEnd
        ? patchesTo(items[index], value, [...path, index])
        : [{ insert: [...path, index], value }],
    )
  const removed = items
    .slice(newEnd, oldEnd)
    .map(() => ({ set: [...path, newEnd], value: undefined }))
  return [...changed, ...removed]
}
