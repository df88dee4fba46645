// Short ways to write schemas, so that a definition reads like a description of its file.
import { idAsWords } from '../game/resourceId'
import { atLeast, GAME_VERSIONS, type GameVersion } from '../game/versions'
import type {
  Bounds,
  Case,
  ConcreteSchema,
  DispatchSchema,
  EnumValue,
  Field,
  ListSchema,
  MapSchema,
  ObjectSchema,
  Schema,
  SchemaOf,
  StringFormat,
  UnionOption,
} from './schema'

type Limits = Omit<Bounds, 'integer'>

export const any: ConcreteSchema = { kind: 'any' }
export const boolean: ConcreteSchema = { kind: 'boolean' }

export function int(limits?: Limits): ConcreteSchema {
  return { kind: 'number', integer: true, ...limits }
}

export function float(limits?: Limits): ConcreteSchema {
  return { kind: 'number', integer: false, ...limits }
}

export const intRange: ConcreteSchema = { kind: 'range', integer: true }
export const floatRange: ConcreteSchema = { kind: 'range', integer: false }

export function string(format?: StringFormat): ConcreteSchema {
  return { kind: 'string', format }
}

export function oneOf(...values: readonly (string | EnumValue)[]): SchemaOf<'enum'> {
  const labelled = values.map((value) =>
    typeof value === 'string' ? { value, label: idAsWords(value) } : value,
  )
  return { kind: 'enum', values: labelled }
}

/** A few ids that are fixed in the game's code, given without `minecraft:`. */
export function oneOfIds(...values: readonly (string | EnumValue)[]): SchemaOf<'enum'> {
  const ids = oneOf(...values).values.map((each) => ({ ...each, value: `minecraft:${each.value}` }))
  return { kind: 'enum', values: ids, areIds: true }
}

export function id(registry?: string, tag?: 'allowed' | 'required'): SchemaOf<'id'> {
  return { kind: 'id', registry, tag }
}

/** An id that the game only compares as it runs, so that an unknown one loads. */
export function lazyId(registry: string): SchemaOf<'id'> {
  return { kind: 'id', registry, lazy: true }
}

export function idSet(registry: string): SchemaOf<'idSet'> {
  return { kind: 'idSet', registry }
}

export function list(
  noun: string,
  item: Schema,
  limits?: Pick<ListSchema, 'minItems' | 'maxItems'>,
): ListSchema {
  return { kind: 'list', noun, item, ...limits }
}

export function map(noun: string, key: Schema, value: MapSchema['value']): MapSchema {
  return { kind: 'map', noun, key, value }
}

export function object(...fields: readonly Field[]): ObjectSchema {
  return { kind: 'object', fields }
}

type FieldOptions = Omit<Field, 'key' | 'label' | 'schema'>

export function field(
  key: string,
  label: string,
  schema: Field['schema'],
  options?: FieldOptions,
): Field {
  return { key, label, schema, ...options }
}

export function required(
  key: string,
  label: string,
  schema: Field['schema'],
  options?: FieldOptions,
): Field {
  return { key, label, schema, required: true, ...options }
}

export function dispatch(
  key: string,
  noun: string,
  cases: readonly Case[],
  options?: Pick<DispatchSchema, 'shared' | 'defaultCase' | 'plainNames' | 'initial'>,
): DispatchSchema {
  return { kind: 'dispatch', key, noun, cases, ...options }
}

/** Cases under the headings that they have in a picker. */
export function grouped(groups: Readonly<Record<string, readonly Case[]>>): Case[] {
  return Object.entries(groups).flatMap(([group, cases]) =>
    cases.map((each) => ({ ...each, group })),
  )
}

export function union(...options: readonly UnionOption[]): ConcreteSchema {
  return { kind: 'union', options }
}

/** For recursion, and for schemas that differ by version in more than their fields. */
export function computed(get: (version: GameVersion) => Schema): Schema {
  return { kind: 'computed', get }
}

export function named<Named extends Schema>(name: string, schema: Named): Named {
  if (schema.kind !== 'computed') return { ...schema, name }
  return { ...schema, get: (version: GameVersion) => named(name, schema.get(version)) }
}

/** `oldest` holds until the first of the changes, and each change until the next. */
export function versioned(oldest: Schema, changes: Partial<Record<GameVersion, Schema>>): Schema {
  return computed((version) => {
    const since = GAME_VERSIONS.findLast((each) => changes[each] && atLeast(version, each))
    return (since && changes[since]) ?? oldest
  })
}
