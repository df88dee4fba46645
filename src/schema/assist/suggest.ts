import { shortId } from '../../game/resourceId'
import { inSpan } from '../../game/versions'
import { quoteOf } from '../../syntax/embedded'
import type { Range } from '../../syntax/textEdit'
import { resolve, schemaOfEntry, schemaOfField } from '../resolve'
import type { Field, MapSchema, Schema } from '../schema'
import type { AssistContext, Notation, Word } from './context'
import { fieldsIn, shapesOf, wordsOf, type Shape } from './shapes'
import { escapeSnippet, SnippetWriter } from './snippets'
import { spotAt, type KeySpot, type ValueSpot } from './spot'

export interface Suggestion {
  readonly kind: 'key' | 'word' | 'structure' | 'command' | 'selector' | 'variable'
  /** The key or value, without quotes. */
  readonly name: string
  /** What people call it. */
  readonly label: string
  readonly group?: string
  readonly registry?: string
  readonly help?: string
  readonly isRequired?: boolean
  /** What replaces the range. Made on demand, since most suggestions are never shown. */
  readonly write: () => Insertion
}

export interface Insertion {
  readonly snippet: string
  /** It leaves the cursor where there is more to suggest. */
  readonly opensMore: boolean
}

export interface Suggestions {
  /** The key or value being typed, with its quotes; empty where none has been begun. */
  readonly range: Range
  /** What stands before the cursor in it, without the quote. The items are not filtered by it. */
  readonly typed: string
  /** Where a comma has to go, after the member before, whichever item is taken. */
  readonly commaAt: number | undefined
  /** Best first. */
  readonly items: readonly Suggestion[]
}

/** What could be written at an offset. */
export function suggest(
  context: AssistContext,
  offset: number,
  notation: Notation,
): Suggestions | undefined {
  const { text } = context
  const spot = spotAt(context, offset)
  if (!spot) return undefined
  const token = spot.kind === 'key' ? spot.entry?.key : spot.node
  const range = { start: token?.start ?? offset, end: token?.end ?? offset }
  const quote = token ? quoteOf(text, token) : ''
  const isPastString =
    offset === range.end && offset > range.start + 1 && text[offset - 1] === quote
  if (isPastString || (quote && offset === range.start)) return undefined

  const next = /\S/.exec(text.slice(range.end))?.[0] ?? ''
  const keepsValue = spot.kind === 'key' && next === ':'
  const before = text[range.start - 1] === ':' ? notation.colon.slice(1) : ''
  const isRoot = spot.kind === 'value' && spot.path.length === 0
  const after = keepsValue || isRoot || ',}]'.includes(next) ? '' : ','
  const insert: Insert = (write) => () => {
    const writer = new SnippetWriter(notation, context.game)
    return { snippet: before + write(writer) + after, opensMore: writer.opensMore }
  }
  const tools = { context, notation, insert }
  const items =
    spot.kind === 'key' ? keysAt(spot, keepsValue, tools) : valuesAt(spot, !!quote, tools)
  const names = new Set<string>()
  return {
    range,
    typed: text.slice(range.start + quote.length, offset),
    commaAt: spot.commaAt,
    items: items.filter(({ name }) => !names.has(name) && names.add(name)),
  }
}

type Insert = (write: (writer: SnippetWriter) => string) => Suggestion['write']

interface Tools {
  readonly context: AssistContext
  readonly notation: Notation
  readonly insert: Insert
}

function rankOf(field: Field): number {
  if (field.required) return 0
  return (field.main ?? field.usual) ? 1 : 2
}

function keysAt(spot: KeySpot, keepsValue: boolean, tools: Tools): Suggestion[] {
  const { context, notation, insert } = tools
  const { game } = context
  const others = spot.object.entries.filter((entry) => entry !== spot.entry)
  const taken = new Set(others.map(({ key }) => shortId(key.value)))
  const member = (key: string, schema: () => Schema, field?: Field): Suggestion['write'] =>
    insert((writer) =>
      keepsValue ? escapeSnippet(notation.key(key)) : writer.member(key, schema(), field?.default),
    )
  const ofField = (field: Field): Suggestion => ({
    kind: 'key',
    name: field.key,
    label: field.label,
    help: field.help,
    isRequired: field.required,
    write: member(field.key, () => schemaOfField(field, spot.object, game), field),
  })
  const ofMap = (map: MapSchema): Suggestion[] => {
    const words = shapesOf(map.key, game).flatMap((shape) => wordsOf(shape, context))
    if (words.length > 0 || keepsValue) {
      return words.map(({ value, label, group, registry, help }) => {
        const write = member(value, () => schemaOfEntry(map, value, game))
        const own = map.describe?.(value, game)
        return {
          kind: 'key',
          name: value,
          label: own?.label ?? label,
          group,
          registry,
          help: own?.help ?? help,
          write,
        }
      })
    }
    let name = 'name'
    for (let count = 2; taken.has(name); count++) name = `name_${count}`
    const write = insert((writer) => writer.namedMember(name, schemaOfEntry(map, name, game)))
    return [{ kind: 'structure', name, label: `New ${map.noun.toLowerCase()}`, write }]
  }
  const fields = spot.shapes.flatMap((shape, index) =>
    fieldsIn(shape, spot.object, game)
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      // What only another reading of the object requires is not required yet.
      .map((field) => (spot.shapes.slice(0, index).some(isObject) ? optional(field) : field)),
  )
  const maps = spot.shapes.flatMap((shape) => (shape.kind === 'map' ? ofMap(shape) : []))
  return [...fields.map(ofField), ...maps].filter(({ name }) => !taken.has(shortId(name)))
}

function optional(field: Field): Field {
  return { ...field, required: false }
}

function isObject({ kind }: Shape): boolean {
  return kind === 'object' || kind === 'dispatch' || kind === 'map'
}

function valuesAt(spot: ValueSpot, isQuoted: boolean, tools: Tools): Suggestion[] {
  const { context, notation, insert } = tools
  const shapes = spot.schemas.flatMap((schema) => shapesOf(schema, context.game))
  const listed = new Set(
    spot.list?.items.map((item) => item !== spot.node && item.type === 'string' && item.value),
  )
  const words = shapes
    .flatMap((shape): readonly Word[] =>
      shape.kind === 'string' ? (context.namesAt?.(spot.path) ?? []) : wordsOf(shape, context),
    )
    .filter(({ value }) => !listed.has(value))
    .map((word): Suggestion => {
      const write = insert(() => escapeSnippet(notation.string(word.value)))
      return { ...word, kind: 'word', name: word.value, write }
    })
  if (isQuoted) return words
  const structures = shapes.flatMap((shape) => structuresOf(shape, words.length > 0, tools))
  return [...spot.schemas.flatMap((schema) => facetsOf(schema, tools)), ...structures, ...words]
}

function facetsOf(schema: Schema, { context: { game }, insert }: Tools): Suggestion[] {
  const concrete = resolve(schema, game.version)
  if (concrete.kind !== 'conditions') return []
  return concrete.facets
    .filter((facet) => inSpan(game.version, facet))
    .map((facet) => ({
      kind: 'structure',
      name: facet.type,
      label: facet.label,
      write: insert((writer) => writer.facet(concrete, facet)),
    }))
}

function structuresOf(shape: Shape, hasWords: boolean, { insert }: Tools): Suggestion[] {
  const one = (name: string, label: string): Suggestion[] => [
    { kind: 'structure', name, label, write: insert((writer) => writer.shape(shape)) },
  ]
  if (isObject(shape)) return one('{…}', shape.kind === 'dispatch' ? shape.noun : 'Object')
  if (shape.kind === 'list') return one('[…]', 'List')
  if (shape.kind === 'number') return one('123', shape.integer ? 'Whole number' : 'Number')
  if (shape.kind === 'boolean') {
    return [
      { kind: 'word', name: 'true', label: 'Yes', write: insert(() => 'true') },
      { kind: 'word', name: 'false', label: 'No', write: insert(() => 'false') },
    ]
  }
  return shape.kind === 'any' || hasWords ? [] : one('"…"', 'Text')
}
