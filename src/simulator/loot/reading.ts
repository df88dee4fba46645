// JSON and SNBT as the running version reads them, so that nothing else here asks which keys a version has.
import type { GameData } from '../../game/gameData'
import { shortId, toResourceId, type ResourceId } from '../../game/resourceId'
import type { NbtPath } from '../../mcfunction/command'
import { parseCommand } from '../../mcfunction/parseCommand'
import { schemaOfKind } from '../../schema/definitions'
import {
  caseOf,
  fieldsOf,
  listsConditions,
  optionOf,
  resolve,
  schemaOfEntry,
  schemaOfField,
} from '../../schema/resolve'
import type { Schema } from '../../schema/schema'
import { childOf, stringAt, type Entry, type ValueNode } from '../../syntax/value'
import { fail } from '../outcome'
import type { World } from '../world/world'

export type Node = ValueNode | undefined

/** Holds the short name of an object's case, whichever key the version has for it. No schema has this key. */
export const CASE = '#case'

const readings = new WeakMap<GameData, WeakMap<ValueNode, ValueNode>>()

/** A copy without the keys that the game ignores, in which every node keeps its range. */
export function asRead(game: GameData, node: ValueNode, schema: Schema): ValueNode {
  if (node.type !== 'object' && node.type !== 'array') return node
  let known = readings.get(game)
  if (!known) readings.set(game, (known = new WeakMap<ValueNode, ValueNode>()))
  let read = known.get(node)
  if (!read) known.set(node, (read = prune(game, node, schema))).set(read, read)
  return read
}

function prune(game: GameData, node: ValueNode, schema: Schema): ValueNode {
  const { version } = game
  const concrete = resolve(schema, version)
  if (concrete.role === 'text') return node
  if (concrete.kind === 'union') {
    const option = optionOf(concrete, node, version)
    return option ? prune(game, node, option.schema) : node
  }
  if (concrete.kind === 'conditions') {
    const isBare = node.type === 'object' && listsConditions(version)
    return prune(game, node, (isBare && concrete.bare) || concrete.condition)
  }
  if (concrete.kind === 'list' && node.type === 'array')
    return { ...node, items: node.items.map((item) => asRead(game, item, concrete.item)) }
  if (node.type !== 'object') return node
  const kept = new Map<string, Entry>()
  const keep = ({ key, value }: Entry, name: string, inner: Schema | undefined): void => {
    if (value.type === 'null') kept.delete(name)
    else
      kept.set(name, {
        key: { ...key, value: name },
        value: inner ? asRead(game, value, inner) : value,
      })
  }
  if (concrete.kind === 'map') {
    for (const entry of node.entries)
      keep(entry, entry.key.value, schemaOfEntry(concrete, entry.key.value, game))
  } else if (concrete.kind === 'object' || concrete.kind === 'dispatch') {
    const fields = fieldsOf(concrete, node, version)
    for (const entry of node.entries) {
      const name =
        concrete.kind === 'object' && concrete.keysAreIds
          ? shortId(entry.key.value)
          : entry.key.value
      const field = fields.find(({ key }) => key === name)
      if (field) keep(entry, name, schemaOfField(field, node, game))
      else if (concrete.kind === 'dispatch' && name === concrete.key) keep(entry, name, undefined)
    }
    if (concrete.kind === 'dispatch') {
      const { start, end } = node
      const name = caseOf(concrete, node, version)?.name ?? stringAt(node, concrete.key) ?? ''
      const word = { type: 'string', value: name, start, end } as const
      keep({ key: word, value: word }, CASE, undefined)
    }
  } else return node
  return { ...node, entries: [...kept.values()] }
}

export function caseName(node: Node): string {
  return stringAt(node, CASE) ?? ''
}

export function numberAt(node: Node, key: string): number | undefined {
  const child = childOf(node, key)
  return child?.type === 'number' ? child.value : undefined
}

/** SNBT writes a boolean as a byte. */
export function booleanOf(node: Node): boolean | undefined {
  return node?.type === 'boolean' || node?.type === 'number' ? Boolean(node.value) : undefined
}

export function booleanAt(node: Node, key: string): boolean | undefined {
  return booleanOf(childOf(node, key))
}

export function idAt(node: Node, key: string): ResourceId {
  return toResourceId(stringAt(node, key) ?? '')
}

/** The items of a list, or a lone value as a list of one. */
export function listOf(node: Node): readonly ValueNode[] {
  if (!node) return []
  return node.type === 'array' ? node.items : [node]
}

export function entriesOf(node: Node): readonly Entry[] {
  return node?.type === 'object' ? node.entries : []
}

/** The ids of one id, a list of ids or a `#tag`. */
export function idsOf(world: World, registry: string, set: Node): ResourceId[] {
  return listOf(set).flatMap((node) => {
    if (node.type !== 'string') return []
    if (!node.value.startsWith('#')) return [toResourceId(node.value)]
    return [...(world.data.tag(registry, toResourceId(node.value.slice(1))) ?? [])]
  })
}

/** A list of resources, each written in place or named by an id, with every `#tag` replaced by its members' ids. */
export function membersOf(world: World, kind: string, set: Node): readonly ValueNode[] {
  return listOf(set).flatMap((node): ValueNode[] =>
    node.type === 'string' ? idsOf(world, kind, node).map((value) => ({ ...node, value })) : [node],
  )
}

/** The files that are being followed, to catch one that leads back to itself. */
class OpenFiles {
  readonly names = new Set<string>()
}

/** Gives `otherwise`, with a warning, for a file that is missing or names itself. */
export function withResource<Result>(
  world: World,
  kind: string,
  name: string,
  otherwise: Result,
  follow: (root: ValueNode) => Result,
): Result {
  const id = toResourceId(name)
  const root = world.data.resource(kind, id)
  const schema = schemaOfKind(kind)
  const { names } = world.part(OpenFiles)
  const key = `${kind} ${id}`
  if (!root || names.has(key)) {
    const why = root ? 'leads back to itself' : 'is missing or did not load'
    world.say({ kind: 'warning', message: `The ${kind.replaceAll('_', ' ')} ${id} ${why}.` })
    return otherwise
  }
  names.add(key)
  try {
    return follow(schema ? asRead(world.game, root, schema) : root)
  } finally {
    names.delete(key)
  }
}

const paths = new WeakMap<ValueNode, NbtPath>()

/** An NBT path that is written in a string. */
export function pathAt(world: World, parent: Node, key: string): NbtPath {
  const node = childOf(parent, key)
  if (node?.type !== 'string') return fail(`There is no NBT path in "${key}"`)
  const path =
    paths.get(node) ??
    parseCommand(`data get storage a ${node.value}`, world.game).steps.at(-1)?.value
  if (typeof path !== 'object' || path.kind !== 'path')
    return fail(`Invalid NBT path ${node.value}`)
  paths.set(node, path)
  return path
}
