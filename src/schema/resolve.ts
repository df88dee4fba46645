// What a schema comes to for one version and one value. Every reader of schemas starts here.
import type { GameData } from '../game/gameData'
import { shortId } from '../game/resourceId'
import { inSpan, type GameVersion } from '../game/versions'
import { stringAt, type ValueNode } from '../syntax/value'
import type {
  Case,
  ComputedSchema,
  ConcreteSchema,
  DispatchSchema,
  Field,
  MapSchema,
  ObjectSchema,
  Schema,
  SchemaOf,
  UnionOption,
  UnionSchema,
} from './schema'

const resolved = new WeakMap<ComputedSchema, Map<GameVersion, ConcreteSchema>>()

export function resolve(schema: Schema, version: GameVersion): ConcreteSchema {
  if (schema.kind !== 'computed') return schema
  let byVersion = resolved.get(schema)
  if (!byVersion) resolved.set(schema, (byVersion = new Map<GameVersion, ConcreteSchema>()))
  let concrete = byVersion.get(version)
  if (!concrete) byVersion.set(version, (concrete = resolve(schema.get(version), version)))
  return concrete
}

export function schemaOfField(
  field: Field,
  siblings: ValueNode | undefined,
  game: GameData,
): Schema {
  return typeof field.schema === 'function' ? field.schema(siblings, game) : field.schema
}

export function schemaOfEntry(schema: MapSchema, key: string, game: GameData): Schema {
  return typeof schema.value === 'function' ? schema.value(key, game) : schema.value
}

export function casesOf(schema: DispatchSchema, version: GameVersion): Case[] {
  return schema.cases.filter((each) => inSpan(version, each))
}

export function caseNamed(
  schema: DispatchSchema,
  name: string,
  version: GameVersion,
): Case | undefined {
  const wanted = schema.plainNames ? name : shortId(name)
  return schema.cases.find((each) => each.name === wanted && inSpan(version, each))
}

export function caseOf(
  schema: DispatchSchema,
  node: ValueNode | undefined,
  version: GameVersion,
): Case | undefined {
  const name = stringAt(node, schema.key) ?? schema.defaultCase
  return name === undefined ? undefined : caseNamed(schema, name, version)
}

/** The dispatch key's value for a case. */
export function nameOfCase(schema: DispatchSchema, { name }: Case): string {
  return schema.plainNames ? name : `minecraft:${name}`
}

export function fieldsOfCase(
  schema: DispatchSchema,
  chosen: Case | undefined,
  version: GameVersion,
): Field[] {
  return [...(chosen?.fields ?? []), ...(schema.shared ?? [])].filter((field) =>
    inSpan(version, field),
  )
}

/** The fields that apply to a value, leaving out a dispatch's own key. */
export function fieldsOf(
  schema: ObjectSchema | DispatchSchema,
  node: ValueNode | undefined,
  version: GameVersion,
): Field[] {
  if (schema.kind === 'dispatch')
    return fieldsOfCase(schema, caseOf(schema, node, version), version)
  return schema.fields.filter((field) => inSpan(version, field))
}

export function optionsOf(schema: UnionSchema, version: GameVersion): UnionOption[] {
  return schema.options.filter((option) => inSpan(version, option))
}

export function optionOf(
  schema: UnionSchema,
  node: ValueNode,
  version: GameVersion,
): UnionOption | undefined {
  return schema.options.find(
    (option) =>
      inSpan(version, option) &&
      fits(option.schema, node, version) &&
      (option.when?.(node) ?? true),
  )
}

/** The schema of that kind that a schema is, or has among its options. */
export function optionOfKind<Kind extends ConcreteSchema['kind']>(
  schema: Schema,
  kind: Kind,
  version: GameVersion,
): SchemaOf<Kind> | undefined {
  const concrete = resolve(schema, version)
  const options = concrete.kind === 'union' ? optionsOf(concrete, version) : [{ schema }]
  return options
    .map((each) => resolve(each.schema, version))
    .find((each): each is SchemaOf<Kind> => each.kind === kind)
}

/** Whether a value is of a JSON type that the schema reads. It says nothing of what is inside. */
export function fits(schema: Schema, node: ValueNode, version: GameVersion): boolean {
  const concrete = resolve(schema, version)
  const { type } = node
  switch (concrete.kind) {
    case 'any':
      return true
    case 'boolean':
    case 'number':
      return type === concrete.kind
    case 'range':
      return type === 'number' || type === 'object'
    case 'string':
    case 'enum':
    case 'id':
      return type === 'string'
    case 'idSet':
      return type === 'string' || type === 'array'
    case 'list':
      return type === 'array'
    case 'map':
    case 'object':
    case 'dispatch':
      return type === 'object'
    case 'union':
      return optionOf(concrete, node, version) !== undefined
    case 'conditions':
      if (!listsConditions(version)) return fits(concrete.condition, node, version)
      return type === 'array' || (type === 'object' && concrete.bare !== undefined)
  }
}

/** Whether several loot conditions are written as a list, rather than as one `all_of`. */
export function listsConditions(version: GameVersion): boolean {
  return inSpan(version, { until: '26.2' })
}

/** The key that holds a loot condition's type. */
export function conditionKey(version: GameVersion): string {
  return listsConditions(version) ? 'condition' : 'type'
}
