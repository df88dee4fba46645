import { idAsWords, toResourceId } from '../../game/resourceId'
import { inSpan, type GameVersion } from '../../game/versions'
import type { Range } from '../../syntax/textEdit'
import { schemaOfField } from '../resolve'
import type { Bounds, Field, Schema } from '../schema'
import type { AssistContext } from './context'
import { fieldNamed, shapesOf, wordsOf, type Shape } from './shapes'
import { spotAt, type KeySpot } from './spot'

/** An enum with more values than this is not spelt out. */
const MAX_LISTED = 8

/** All of it is plain text, and may hold the user's own words. */
export interface Description {
  readonly range: Range
  readonly title: string
  readonly paragraphs: readonly string[]
}

/** What the key or value at an offset means. */
export function describeAt(context: AssistContext, offset: number): Description | undefined {
  const spot = spotAt(context, offset)
  if (!spot) return undefined
  const token = spot.kind === 'key' ? spot.entry?.key : spot.node
  if (!token || offset >= token.end) return undefined
  const word = token.type === 'string' ? token.value : undefined
  const meaning =
    spot.kind === 'key'
      ? describeKey(spot, word ?? '', context)
      : (describeWord(word, spot.schemas, context) ??
        (spot.field && describeField(spot.field, spot.list ? [] : spot.schemas, context)))
  return meaning && { ...meaning, range: { start: token.start, end: token.end } }
}

type Meaning = Omit<Description, 'range'>

function describeKey(spot: KeySpot, key: string, context: AssistContext): Meaning | undefined {
  const { game } = context
  for (const shape of spot.shapes) {
    const field =
      shape.kind === 'map' ? shape.describe?.(key, game) : fieldNamed(shape, spot.object, key, game)
    if (field) return describeField(field, [schemaOfField(field, spot.object, game)], context)
    if (shape.kind !== 'map') continue
    return describeWord(key, [shape.key], context) ?? { title: shape.noun, paragraphs: [] }
  }
  return undefined
}

function describeWord(
  text: string | undefined,
  schemas: readonly Schema[],
  context: AssistContext,
): Meaning | undefined {
  if (text === undefined) return undefined
  const id = text.startsWith('#') ? `#${toResourceId(text.slice(1))}` : toResourceId(text)
  const word = schemas
    .flatMap((schema) => shapesOf(schema, context.game))
    .flatMap((shape) => wordsOf(shape, context))
    .find(({ value }) => value === text || value === id)
  if (!word) return undefined
  const source = word.group ? `${word.value} · ${word.group}` : word.value
  return { title: word.label, paragraphs: word.help ? [word.help, source] : [source] }
}

function describeField(field: Field, schemas: readonly Schema[], { game }: AssistContext): Meaning {
  const shapes = schemas.flatMap((schema) => shapesOf(schema, game))
  const kinds = new Set(shapes.map((shape) => kindOf(shape, game.version)))
  const facts = [
    field.required ? 'Required.' : 'Optional.',
    kinds.size > 0 && `Takes ${new Intl.ListFormat('en', { type: 'disjunction' }).format(kinds)}.`,
    field.default !== undefined && `Left out, it is ${JSON.stringify(field.default)}.`,
    field.since && `From ${field.since}.`,
    field.until && `Up to ${field.until}.`,
  ]
  const summary = facts.filter(Boolean).join(' ')
  return { title: field.label, paragraphs: field.help ? [field.help, summary] : [summary] }
}

function kindOf(shape: Shape, version: GameVersion): string {
  switch (shape.kind) {
    case 'any':
      return shape.role === 'text' ? 'text' : 'any value'
    case 'boolean':
      return 'true or false'
    case 'number':
      return (shape.integer ? 'a whole number' : 'a number') + limitsOf(shape)
    case 'string':
      return 'text'
    case 'enum': {
      const values = shape.values.filter((each) => inSpan(version, each))
      if (values.length > MAX_LISTED) return `one of ${values.length} names`
      return `one of ${values.map(({ value }) => value).join(', ')}`
    }
    case 'id': {
      const what = { allowed: 'an id or #tag', required: 'a #tag', none: 'an id' }
      const registry = shape.registry ? ` (${idAsWords(shape.registry).toLowerCase()})` : ''
      return what[shape.tag ?? 'none'] + registry
    }
    case 'list':
      return 'a list'
    case 'map':
    case 'object':
    case 'dispatch':
      return 'an object'
  }
}

function limitsOf({ min, max }: Bounds): string {
  if (min !== undefined) return max === undefined ? ` from ${min} up` : ` from ${min} to ${max}`
  return max === undefined ? '' : ` up to ${max}`
}
