// How a value is laid out as a form: one control at its head, and labelled parts beneath.
import type { GameData } from '../game/gameData'
import { shortId } from '../game/resourceId'
import { inSpan } from '../game/versions'
import { keysOf } from '../syntax/value'
import { any } from './build'
import { flatParts } from './flatParts'
import type { Part } from './part'
import { entryPlace, fieldPlace, itemPlace, keyPlace, withSchema, type Place } from './place'
import { caseOf, fieldsOf, fits, optionOf, optionsOf, resolve } from './resolve'
import type {
  ConditionsSchema,
  DispatchSchema,
  EnumValue,
  Field,
  ListSchema,
  MapSchema,
  ObjectSchema,
} from './schema'
import { termsOf } from './terms'

export type { Part }

export interface Outline {
  /** The value that the one control beside the label edits. A plain group has none. */
  readonly head?: Place
  /** The main field that led to the head. */
  readonly headField?: Field
  readonly parts: readonly Part[]
  /** The outermost place on the way to the head that may take another shape. */
  readonly union?: Place
}

export function outlineOf(place: Place): Outline {
  const { schema, node, game } = place
  if (node && !fits(schema, node, game.version)) return { head: withSchema(place, any), parts: [] }
  if (schema.role) return { head: place, parts: [] }
  switch (schema.kind) {
    case 'union': {
      const option = node
        ? optionOf(schema, node, game.version)
        : optionsOf(schema, game.version)[0]
      const inner = outlineOf(withSchema(place, option?.schema ?? any))
      return optionsOf(schema, game.version).length > 1 ? { ...inner, union: place } : inner
    }
    case 'object':
      return outlineOfObject(place, schema)
    case 'dispatch':
      return { head: place, parts: fieldParts(place, schema).flatMap(flatParts) }
    case 'list':
      return outlineOfList(place, schema)
    case 'map':
      return { head: place, parts: entryParts(place, schema) }
    case 'conditions':
      return outlineOfConditions(place, schema)
    default:
      return { head: place, parts: [] }
  }
}

export function placesOf(parts: readonly { readonly place: Place }[]): Place[] {
  return parts.map(({ place }) => place)
}

/** Every field of an object, main or not, then the keys that it has and the schema lacks. */
export function fieldParts(place: Place, schema: ObjectSchema | DispatchSchema): Part[] {
  const { node, game } = place
  const fields = fieldsOf(schema, node, game.version)
  const known = new Set([...fields.map(({ key }) => key), ...Object.keys(place.fixed ?? {})])
  if (schema.kind === 'dispatch') known.add(schema.key)
  const normal = (key: string): string =>
    schema.kind === 'object' && schema.keysAreIds ? shortId(key) : key
  return [
    ...fields.map((field): Part => {
      return {
        place: fieldPlace(place, field),
        name: field.key,
        label: field.label,
        field,
        origin: 'field',
      }
    }),
    ...keysOf(node)
      .filter((key) => !known.has(normal(key)))
      .map((key): Part => ({
        place: keyPlace(place, key, any),
        name: key,
        label: key,
        origin: 'unknown',
      })),
  ]
}

function outlineOfObject(place: Place, schema: ObjectSchema): Outline {
  const parts = fieldParts(place, schema).flatMap(flatParts)
  const main = parts.find(({ field }) => field?.main)
  if (!main) return { parts }
  const inner = outlineOf(main.place)
  const others = parts.filter((part) => part !== main)
  return { ...inner, headField: inner.headField ?? main.field, parts: [...inner.parts, ...others] }
}

/** A list of ids or of fixed words is one control, like a set of ids. */
function isChoiceList(place: Place): boolean {
  const { schema, node, game } = place
  if (schema.kind !== 'list') return false
  const { kind } = resolve(schema.item, game.version)
  const isAllText = node?.type !== 'array' || node.items.every((item) => item.type === 'string')
  return (kind === 'id' || kind === 'enum') && isAllText
}

function outlineOfList(place: Place, schema: ListSchema): Outline {
  if (isChoiceList(place)) return { head: place, parts: [] }
  const count = place.node?.type === 'array' ? place.node.items.length : 0
  const length = Math.max(count, Math.min(count + 1, schema.maxItems ?? Infinity))
  const parts = Array.from({ length }, (_, index): Part => ({
    place: itemPlace(place, schema, index),
    name: String(index),
    label: index === 0 && count <= 1 ? schema.noun : `${schema.noun} ${index + 1}`,
    origin: index < count ? 'item' : 'next',
  }))
  return { parts }
}

/** The keys that a map has labels for, as a picker lists them. */
export function describedKeys(schema: MapSchema, game: GameData): EnumValue[] {
  const key = resolve(schema.key, game.version)
  if (key.kind !== 'id' || key.registry === undefined) return []
  const ids = [...(game.registry(key.registry)?.ids ?? [])]
  const labelled = (sign: string): EnumValue[] =>
    ids
      .flatMap((id) => {
        const field = schema.describe?.(sign + id, game)
        return field ? [{ value: sign + id, label: field.label }] : []
      })
      .toSorted((a, b) => a.label.localeCompare(b.label))
  return [...labelled(''), ...(key.negatable ? labelled('!') : [])]
}

function entryParts(place: Place, schema: MapSchema): Part[] {
  const keySchema = resolve(schema.key, place.game.version)
  const registry = keySchema.kind === 'id' ? keySchema.registry : undefined
  return keysOf(place.node).map((key) => {
    const field = schema.describe?.(key, place.game)
    return {
      place: entryPlace(place, schema, key),
      name: key,
      label: field?.label ?? (registry ? place.game.nameOf(registry, key) : key),
      field,
      origin: 'entry',
    }
  })
}

function outlineOfConditions(place: Place, schema: ConditionsSchema): Outline {
  const { facets, others, next } = termsOf(place, schema)
  const [first, ...rest] = facets
  const inner = first ? outlineOf(first.place) : { parts: [] }
  const parts: Part[] = [
    ...inner.parts,
    ...rest.map(({ facet, place: term }): Part => ({
      place: term,
      name: facet.name,
      label: facet.label,
      origin: 'facet',
    })),
    ...others.map((term): Part => ({ place: term, name: '', label: 'Test', origin: 'item' })),
    { place: next, name: '', label: first ? 'Other test' : 'Test', origin: 'next' },
  ]
  return { ...inner, parts }
}

export interface PickedPlace {
  readonly label: string
  readonly place: Place
  readonly field: Field | undefined
}

/** The deep values that a dispatch's case shows flat, such as the mob in "Player kills an entity". */
export function picksOf(place: Place): PickedPlace[] {
  const { schema, node, game } = place
  const picks = schema.kind === 'dispatch' ? caseOf(schema, node, game.version)?.picks : undefined
  return (picks ?? []).flatMap((pick) => {
    const found = inSpan(game.version, pick) ? follow(place, pick.steps, undefined) : undefined
    return found ? [{ label: pick.label, ...found }] : []
  })
}

function follow(
  place: Place,
  steps: readonly string[],
  field: Field | undefined,
): Omit<PickedPlace, 'label'> | undefined {
  const { head, headField, parts } = outlineOf(place)
  const [step, ...rest] = steps
  if (step === undefined && head) return { place: head, field: headField ?? field }
  const named = parts.find(({ name }) => step?.split('|').includes(name))
  if (named) return follow(named.place, rest, named.field)
  const firstItem = parts.find(({ name }) => name === '0')
  return firstItem && follow(firstItem.place, steps, undefined)
}

/** The place at these keys, or undefined where the schema has none. */
export function placeAt(place: Place, ...keys: readonly string[]): Place | undefined {
  return keys.reduce<Place | undefined>(
    (parent, key) => parent && partAt(parent, key)?.place,
    place,
  )
}

export function partAt(place: Place, key: string): Part | undefined {
  const { schema } = place
  if (schema.kind === 'map')
    return { place: entryPlace(place, schema, key), name: key, label: key, origin: 'entry' }
  if (schema.kind !== 'object' && schema.kind !== 'dispatch') return undefined
  return fieldParts(place, schema).find(({ name }) => name === key)
}
