// Parses a large document after an edit at the cost of that edit, by keeping what it left alone.
import { parseJson, type KnownValue, type ParsedJson } from './json'
import { differenceOf, type TextEdit } from './textEdit'
import type { ArrayNode, Entry, ObjectNode, ValueNode } from './value'

const LARGE = 100_000

/** Whether parsing all of it would take a good part of a frame. */
export function isLargeJson(text: string): boolean {
  return text.length >= LARGE
}

// Weak, so that a tree goes when its file is closed.
let last: WeakRef<ValueNode> | undefined
const texts = new WeakMap<ValueNode, string>()

/** Gives what `parseJson` does, and is quick where the text is much like the last large one. */
export function reparseJson(text: string): ParsedJson {
  if (!isLargeJson(text)) return parseJson(text)
  const root = last?.deref()
  const before = root && texts.get(root)
  const json = parseJson(text, 0, before ? untouched(root, differenceOf(before, text)) : undefined)
  // What is kept is not read again, so its faults would go unreported.
  if (json.errors.length === 0 && json.quirks.length === 0) {
    last = new WeakRef(json.root)
    texts.set(json.root, text)
  }
  return json
}

/** The outermost objects and arrays that lie clear of an edit, by where they start after it. */
function untouched(root: ValueNode, edit: TextEdit): Map<number, KnownValue> {
  const growth = edit.text.length - (edit.end - edit.start)
  const known = new Map<number, KnownValue>()
  const visit = (node: ValueNode, depth: number): void => {
    if (node.type !== 'object' && node.type !== 'array') return
    if (node.end <= edit.start) known.set(node.start, { node, depth })
    else if (node.start >= edit.end)
      known.set(node.start + growth, { node: moved(node, growth), depth })
    else if (node.type === 'array') for (const item of node.items) visit(item, depth + 1)
    else for (const { value } of node.entries) visit(value, depth + 1)
  }
  visit(root, 0)
  return known
}

function moved(node: ValueNode, by: number): ValueNode {
  if (by === 0) return node
  // From the original, or each key press would add a link to a chain.
  if (node instanceof MovedObject || node instanceof MovedArray)
    return moved(node.original, node.start - node.original.start + by)
  if (node.type === 'object') return new MovedObject(node, by)
  if (node.type === 'array') return new MovedArray(node, by)
  return { ...node, start: node.start + by, end: node.end + by }
}

/** What is inside moves when it is first read, and most of it never is. */
class Moved<Node extends ValueNode> {
  readonly start: number
  readonly end: number

  constructor(
    readonly original: Node,
    by: number,
  ) {
    this.start = original.start + by
    this.end = original.end + by
  }
}

class MovedObject extends Moved<ObjectNode> implements ObjectNode {
  readonly type = 'object'
  #entries: readonly Entry[] | undefined

  get entries(): readonly Entry[] {
    const by = this.start - this.original.start
    return (this.#entries ??= this.original.entries.map(({ key, value }) => ({
      key: { type: 'string', value: key.value, start: key.start + by, end: key.end + by },
      value: moved(value, by),
    })))
  }
}

class MovedArray extends Moved<ArrayNode> implements ArrayNode {
  readonly type = 'array'
  #items: readonly ValueNode[] | undefined

  get items(): readonly ValueNode[] {
    const by = this.start - this.original.start
    return (this.#items ??= this.original.items.map((item) => moved(item, by)))
  }
}
