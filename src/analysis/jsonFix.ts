import { editsFor, patchJson, type JsonPatch } from '../syntax/jsonPatch'
import type { Fix } from '../syntax/problem'
import { differenceOf, type Range } from '../syntax/textEdit'
import { entryOf, type ValueNode } from '../syntax/value'

/** A JSON file under check. */
export interface JsonSource {
  readonly text: string
  readonly root: ValueNode
}

export function patchFix(label: string, { text, root }: JsonSource, ...patches: JsonPatch[]): Fix {
  const [only] = patches.length === 1 ? patches : []
  const edits = only
    ? editsFor(text, root, only)
    : [differenceOf(text, patchJson(text, patches, root))]
  return { label, edits }
}

/** Just the range, so that a problem does not carry a tree out of the worker. */
export function rangeOf({ start, end }: Range): Range {
  return { start, end }
}

/** A key of an object, or where it has none, the object's first character. */
export function keyRange(node: ValueNode, key: string): Range {
  const found = entryOf(node, key)?.key
  return found ? rangeOf(found) : { start: node.start, end: node.start + 1 }
}

/** The game takes a null field as absent. */
export function fieldOf(node: ValueNode | undefined, key: string): ValueNode | undefined {
  const value = entryOf(node, key)?.value
  return value?.type === 'null' ? undefined : value
}
