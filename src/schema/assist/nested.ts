// Languages within a value: a command or JSON in a string, and text components.
import { insideQuotes, isQuoted, offsetsInto, type OffsetMap } from '../../syntax/embedded'
import { childOf, pathAt, type ValueNode } from '../../syntax/value'
import { resolve } from '../resolve'
import type { Schema, StringSchema } from '../schema'
import type { AssistContext } from './context'
import { schemaOfKey, shapesOf } from './shapes'
import { spotAt } from './spot'
import type { Suggestions } from './suggest'

/** A quoted string that holds more than words. */
export interface InnerText {
  readonly schema: StringSchema
  readonly text: string
  /** The offset that was asked about, in `text`. */
  readonly at: number
  readonly offsets: OffsetMap
  readonly quote: string
}

export function innerTextAt(context: AssistContext, offset: number): InnerText | undefined {
  const { text, game } = context
  const spot = spotAt(context, offset)
  if (spot?.kind !== 'value' || spot.node?.type !== 'string') return undefined
  const { node } = spot
  const { start, end } = insideQuotes(text, node)
  if (!isQuoted(text, node) || offset < start || offset > end) return undefined
  const schema = spot.schemas
    .flatMap((each) => shapesOf(each, game))
    .flatMap((shape) => (shape.kind === 'string' && (shape.format ?? shape.json) ? shape : []))[0]
  if (!schema) return undefined
  const offsets = offsetsInto(text, node)
  let at = 0
  while (at < node.value.length && offsets(at) < offset) at++
  return { schema, text: node.value, at, offsets, quote: text.charAt(node.start) }
}

/** Takes suggestions out to the text around, escaping what they write if that is a string. */
export function moveSuggestions(found: Suggestions, offsets: OffsetMap, quote = ''): Suggestions {
  // In a snippet, a backslash of the text is already written as two.
  const escape = (snippet: string): string =>
    snippet.replace(/\\.|["']/g, (piece) =>
      piece === '\\\\' || piece === quote ? `\\\\${piece}` : piece,
    )
  return {
    typed: found.typed,
    range: { start: offsets(found.range.start), end: offsets(found.range.end) },
    commaAt: found.commaAt === undefined ? undefined : offsets(found.commaAt),
    items: quote
      ? found.items.map((item) => ({
          ...item,
          write() {
            const { snippet, opensMore } = item.write()
            return { snippet: escape(snippet), opensMore }
          },
        }))
      : found.items,
  }
}

/** The outermost text component around an offset. */
export function textComponentAt(context: AssistContext, offset: number): ValueNode | undefined {
  const { game, root } = context
  const path = pathAt(root, { start: offset, end: offset + 1 })
  let node: ValueNode | undefined = root
  let schemas: readonly Schema[] = [context.schema]
  for (let depth = 0; node; depth++) {
    if (schemas.some((schema) => resolve(schema, game.version).role === 'text')) return node
    const step = path[depth]
    if (step === undefined) break
    const parent: ValueNode = node
    schemas = schemas
      .flatMap((schema) => shapesOf(schema, game, parent))
      .flatMap((shape) => {
        if (typeof step === 'string') return schemaOfKey(shape, parent, step, game) ?? []
        return shape.kind === 'list' ? shape.item : []
      })
    node = childOf(parent, step)
  }
  return undefined
}
