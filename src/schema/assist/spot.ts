import type { Range } from '../../syntax/textEdit'
import type { ArrayNode, Entry, ObjectNode, ValueNode, ValuePath } from '../../syntax/value'
import type { Field, Schema } from '../schema'
import type { AssistContext } from './context'
import { fieldNamed, schemaOfKey, shapesOf, type Shape } from './shapes'

interface Common {
  /** The end of the member before it, where no comma follows that. */
  readonly commaAt?: number
}

/** On a key of an object, or where one could go. */
export interface KeySpot extends Common {
  readonly kind: 'key'
  readonly object: ObjectNode
  readonly shapes: readonly Shape[]
  readonly entry: Entry | undefined
}

/** On a string, number or keyword, or where a value could go. */
export interface ValueSpot extends Common {
  readonly kind: 'value'
  readonly node: ValueNode | undefined
  readonly schemas: readonly Schema[]
  readonly path: ValuePath
  /** The field that it fills, or whose list it is in. */
  readonly field?: Field
  /** The list that it is an item of. */
  readonly list?: ArrayNode
}

/** What an offset points at, with the schemas that apply there. Undefined where nothing can go. */
export function spotAt(context: AssistContext, offset: number): KeySpot | ValueSpot | undefined {
  const { text, root, schema, game } = context
  let spot: ValueSpot = { kind: 'value', node: root, schemas: [schema], path: [] }
  for (;;) {
    const { node, path } = spot
    if (!node || node.type === 'missing') return { ...spot, node: undefined }
    if (!holds(node, offset, text)) return undefined
    if (node.type !== 'object' && node.type !== 'array') return spot
    const shapes = [...new Set(spot.schemas.flatMap((each) => shapesOf(each, game, node)))]

    if (node.type === 'array') {
      const index = node.items.findLastIndex(({ start }) => start <= offset)
      const item = node.items[index]
      const schemas = shapes.flatMap((shape) => (shape.kind === 'list' ? [shape.item] : []))
      const next: ValueSpot = { ...spot, schemas, list: node, commaAt: undefined }
      if (item && holds(item, offset, text)) {
        const commaAt = lackingComma(text, node.items[index - 1], item.start)
        spot = { ...next, node: item, path: [...path, index], commaAt }
        continue
      }
      if (item?.end === offset) return undefined
      const commaAt = lackingComma(text, item, offset)
      return { ...next, node: undefined, path: [...path, index + 1], commaAt }
    }

    const index = node.entries.findLastIndex(({ key }) => key.start <= offset)
    const entry = node.entries[index]
    const keySpot: KeySpot = { kind: 'key', object: node, shapes, entry: undefined }
    if (!entry) return keySpot
    const { key, value } = entry
    if (offset <= key.end) {
      const commaAt = lackingComma(text, node.entries[index - 1]?.value, key.start)
      return { ...keySpot, entry, commaAt }
    }
    const isBeforeValue = offset < value.start
    if (isBeforeValue && !text.slice(key.end, offset).includes(':')) return undefined
    if (!isBeforeValue && !holds(value, offset, text)) {
      if (offset === value.end) return undefined
      return { ...keySpot, commaAt: lackingComma(text, value, offset) }
    }
    // A key without a value takes the next key for one.
    const isNextKey = isBeforeValue && /^\s*:/.test(text.slice(value.end, value.end + 8))
    spot = {
      kind: 'value',
      node: isNextKey ? undefined : value,
      schemas: shapes.flatMap((shape) => schemaOfKey(shape, node, key.value, game) ?? []),
      path: [...path, key.value],
      field: shapes.flatMap((shape) => fieldNamed(shape, node, key.value, game) ?? [])[0],
    }
  }
}

/** Brackets hold what is between them, or all that follows while they are open. */
function holds(node: ValueNode, offset: number, text: string): boolean {
  if (node.type !== 'object' && node.type !== 'array') {
    return node.start <= offset && offset <= node.end
  }
  if (offset !== node.end) return node.start < offset && offset < node.end
  const last = node.type === 'object' ? node.entries.at(-1)?.value : node.items.at(-1)
  return text[offset - 1] !== (node.type === 'object' ? '}' : ']') || last?.end === offset
}

function lackingComma(text: string, before: Range | undefined, start: number): number | undefined {
  return before && !text.slice(before.end, start).includes(',') ? before.end : undefined
}
