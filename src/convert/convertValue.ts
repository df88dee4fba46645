// Walks a value by the schema of the version that it is in, and runs the rules that each part is named in.
import { namespaceOf, shortId } from '../game/resourceId'
import { inSpan } from '../game/versions'
import { fillHoles } from '../mcfunction/macroHoles'
import { any } from '../schema/build'
import {
  caseOf,
  fieldsOf,
  fits,
  listsConditions,
  optionOf,
  resolve,
  schemaOfEntry,
  schemaOfField,
} from '../schema/resolve'
import type { ConcreteSchema, Schema, SchemaOf } from '../schema/schema'
import { parseJson } from '../syntax/json'
import { parseSnbt } from '../syntax/snbt'
import { quoteSnbt } from '../syntax/snbtFormat'
import { entryOf, type ValueNode } from '../syntax/value'
import { changeKeys } from './nbt/changeKeys'
import { NBT_SCHEMAS } from './nbt/schemas'
import type { Move, Note, ValueSite } from './rules'
import { valueMayChange } from './unseen/mayChange'
import { hiddenNote, variablesIn } from './unseen/notes'
import { printValue, type Syntax } from './value/print'
import { readValue } from './value/read'
import { respelt, Scalar, stringOf, Struct, toValue, type Member, type Value } from './value/tree'

export interface ValueWalk {
  readonly move: Move
  readonly syntax: Syntax
  readonly notes: Note[]
  /** Converts a command that a string holds. */
  readonly convertCommand: (text: string, move: Move, mayBeHalf?: boolean) => ConvertedString
}

export interface ConvertedString {
  readonly text: string
  /** Their ranges are not used. */
  readonly notes: readonly Note[]
}

export function convertValue(
  walk: ValueWalk,
  value: Value,
  node: ValueNode,
  schema: Schema,
  outer?: ValueSite,
  names: readonly string[] = [],
): Value {
  const holder: Member = { value }
  const whole = walk.syntax === 'snbt' ? [...names, 'snbt'] : names
  visit(walk, holder, node, schema, outer, undefined, whole)
  return holder.value
}

function visit(
  walk: ValueWalk,
  member: Member,
  node: ValueNode,
  schema: Schema,
  parent: ValueSite | undefined,
  key: ValueSite['key'],
  givenNames: readonly string[] = [],
): void {
  const { move, syntax, notes } = walk
  const names: string[] = []
  let concrete = readingOf(schema, node, move, names)
  const nbt = nbtSchemaOf(names)
  if (nbt && node.type === 'object') {
    const inner: string[] = []
    concrete = readingOf(nbt, node, move, inner)
    names.unshift(...inner)
  }
  names.push(...givenNames)
  const site: ValueSite = {
    move,
    node,
    syntax,
    names,
    key,
    parent,
    get value() {
      return member.value
    },
    replace: (input) => void (member.value = toValue(input)),
    note: (message) => void notes.push({ start: node.start, end: node.end, message }),
  }
  if (isShapeHidden(member.value, schema, concrete, move)) notes.push(hiddenNote(node))
  if (concrete) visitInside(walk, site, concrete)
  for (const name of names) move.rules.values?.[name]?.(site)
  changeKeys(site)
}

function isVariable(value: Value | undefined): value is Scalar {
  return value instanceof Scalar && value.value === undefined && !!value.raw?.includes('$(')
}

/** Whether a variable makes a whole value, a key or a type, where that could call for a rule. */
function isShapeHidden(
  value: Value,
  schema: Schema,
  concrete: ConcreteSchema | undefined,
  move: Move,
): boolean {
  if (value instanceof Struct) {
    const type = concrete?.kind === 'dispatch' ? value.get(concrete.key) : undefined
    const isHidden = isVariable(type) || value.members.some(({ key }) => isVariable(key))
    return isHidden && valueMayChange(schema, move)
  }
  const isWhole = isVariable(value) && /^\$\([^)]*\)$/.test(value.raw ?? '')
  return isWhole && valueMayChange(schema, move)
}

function nbtSchemaOf(names: readonly string[]): Schema | undefined {
  return names.map((name) => NBT_SCHEMAS[name]).find(Boolean)
}

/** The schema that reads a value once unions are settled. `names` gets those on the way, innermost first. */
function readingOf(
  schema: Schema,
  node: ValueNode,
  { from: { version } }: Move,
  names: string[],
): ConcreteSchema | undefined {
  for (let next: Schema | undefined = schema; next;) {
    const concrete: ConcreteSchema = resolve(next, version)
    const isFlag = concrete.kind === 'boolean' && node.type === 'number'
    if (!isFlag && !fits(concrete, node, version)) return undefined
    if (concrete.name) {
      // From 1.21.5 one schema is both, and can bear only one name.
      const isText = concrete.name === 'storedText' && concrete.kind === 'union'
      const chosen = concrete.kind === 'dispatch' ? caseOf(concrete, node, version) : undefined
      names.unshift(...(chosen ? [`${concrete.name}/${chosen.name}`] : []), concrete.name)
      if (isText) names.unshift('textComponent')
    }
    if (concrete.kind === 'union') next = optionOf(concrete, node, version)?.schema
    else if (concrete.kind !== 'conditions') return concrete
    else if (!listsConditions(version)) next = concrete.condition
    else
      next =
        node.type === 'array' ? { kind: 'list', noun: '', item: concrete.condition } : concrete.bare
  }
  return undefined
}

function visitInside(walk: ValueWalk, site: ValueSite, schema: ConcreteSchema): void {
  const { node, value } = site
  const { from } = walk.move
  if (value instanceof Scalar) return visitScalar(walk, site, schema)
  // A rule on one member may add or remove others.
  for (const [index, member] of value.members.slice().entries()) {
    if (node.type === 'array') {
      const item =
        schema.kind === 'list' ? schema.item : schema.kind === 'idSet' ? schema : undefined
      const inner = node.items[index]
      if (item && inner) visit(walk, member, inner, item, site, index)
      continue
    }
    const entry = node.type === 'object' ? node.entries[index] : undefined
    if (!entry) continue
    const key = entry.key.value
    if (schema.kind === 'map') {
      const name = schema.name && `${schema.name}/${shortId(key)}`
      visit(
        walk,
        member,
        entry.value,
        schemaOfEntry(schema, key, from),
        site,
        key,
        name ? [name] : [],
      )
      const renamed = member.key && renamedId(site, member.key, resolve(schema.key, from.version))
      if (renamed) member.key = renamed
    } else if (schema.kind === 'object' || schema.kind === 'dispatch') {
      const wanted = schema.kind === 'object' && schema.keysAreIds ? shortId(key) : key
      const field = fieldsOf(schema, node, from.version).find(
        (each) => each.key === wanted && inSpan(from.version, each),
      )
      if (field) visit(walk, member, entry.value, schemaOfField(field, node, from), site, wanted)
    }
  }
}

function renamedId(site: ValueSite, scalar: Scalar, schema: ConcreteSchema): Scalar | undefined {
  const registry = schema.kind === 'id' || schema.kind === 'idSet' ? schema.registry : undefined
  const [, mark = '', id] = /^([#!]?)(.+)$/.exec(stringOf(scalar) ?? '') ?? []
  if (!registry || !id || namespaceOf(id) !== 'minecraft') return undefined
  const kind = mark === '#' ? `tag/${registry}` : registry
  const change = site.move.rules.changedIds?.[kind]?.[shortId(id)]
  if (typeof change === 'string') site.note(change)
  const renamed = site.move.renamedId(kind, id)
  return renamed === undefined ? undefined : respelt(scalar, mark + renamed)
}

function visitScalar(walk: ValueWalk, site: ValueSite, schema: ConcreteSchema): void {
  const { value, node } = site
  if (!(value instanceof Scalar)) return
  const renamed = renamedId(site, value, schema)
  if (renamed) return site.replace(renamed)
  const text = stringOf(value) ?? quotedWithVariables(walk, value)
  if (text === undefined || schema.kind !== 'string') return
  const converted = convertString(walk, site, text, schema)
  for (const note of converted.notes) walk.notes.push({ ...note, start: node.start, end: node.end })
  if (converted.text === text) return
  const quote = value.raw?.startsWith("'") ? "'" : '"'
  const raw =
    walk.syntax === 'snbt' ? quoteSnbt(converted.text, walk.move.to.version, quote) : undefined
  site.replace(
    isVariable(value)
      ? new Scalar(undefined, raw ?? JSON.stringify(converted.text))
      : new Scalar(converted.text, raw),
  )
}

function quotedWithVariables({ syntax, move }: ValueWalk, value: Scalar): string | undefined {
  const { raw = '' } = value
  if (!isVariable(value) || !/^["']/.test(raw)) return undefined
  const { root } = syntax === 'json' ? parseJson(raw) : parseSnbt(raw, move.from.version)
  return root.type === 'string' ? root.value : undefined
}

function convertString(
  walk: ValueWalk,
  site: ValueSite,
  text: string,
  { json, format }: SchemaOf<'string'>,
): ConvertedString {
  const { move, convertCommand } = walk
  // A selector or a path is converted as the argument of a command that has not changed in any version.
  const asArgument = (start: string): ConvertedString => {
    const converted = convertCommand(start + text, move)
    // The check reports one that does not parse.
    const notes = converted.notes.filter(({ isUnseen }) => !isUnseen || text.includes('$('))
    return { text: converted.text.slice(start.length), notes }
  }
  if (json) return convertInString(walk, site, text, json, 'json')
  if (format === 'snbt')
    return convertInString(walk, site, text, nbtSchemaOf(site.names) ?? any, 'snbt')
  if (format === 'command' || format === 'command_template') return convertCommand(text, move)
  // Without the slash it is chat.
  if (format === 'suggested_command' && text.startsWith('/'))
    return convertCommand(text, move, true)
  if (format === 'selector' || format === 'source_selector') return asArgument('kill ')
  if (format === 'nbt_path') return asArgument(`data get ${sourceOf(site.parent?.node)} `)
  return { text, notes: [] }
}

/** What a text's path reads. Any other path is taken as one into a pack's own data. */
function sourceOf(holder: ValueNode | undefined): string {
  if (entryOf(holder, 'entity')) return 'entity @s'
  return entryOf(holder, 'block') ? 'block ~ ~ ~' : 'storage a'
}

function convertInString(
  walk: ValueWalk,
  site: ValueSite,
  text: string,
  schema: Schema,
  syntax: Syntax,
): ConvertedString {
  const { move } = walk
  const holes = isVariable(site.value) ? variablesIn(text) : []
  const filled = fillHoles(text, holes)
  const parsed = syntax === 'json' ? parseJson(filled) : parseSnbt(filled, move.from.version)
  if ('errors' in parsed ? parsed.errors[0] : parsed.broken) {
    const isHidden = holes.length > 0 && valueMayChange(schema, move)
    return { text, notes: isHidden ? [hiddenNote(site.node)] : [] }
  }
  const { root } = parsed
  const inner: ValueWalk = { ...walk, syntax, notes: [] }
  const value = convertValue(inner, readValue(text, root, holes), root, schema, site)
  const printed = printValue(value, { syntax, version: move.to.version })
  return { text: text.slice(0, root.start) + printed + text.slice(root.end), notes: inner.notes }
}
