// SNBT and JSON inside a command, checked by the schema that the same value has in a file.
import { atLeast } from '../../game/versions'
import { any } from '../../schema/build'
import type { Schema } from '../../schema/schema'
import { validate } from '../../schema/validate'
import { parseJson, type QuirkKind, type SyntaxFault } from '../../syntax/json'
import { replacement } from '../../syntax/problem'
import { parseSnbt } from '../../syntax/snbt'
import { toJsonValue, type ObjectNode, type ValueNode } from '../../syntax/value'
import type { DataValue } from '../command'
import type { CommandReader } from '../reader'
import { findNbtUses, type NbtContext } from './nbtUses'

export function readSnbt(reader: CommandReader, schema: Schema = any): ValueNode {
  const { root, broken, refused } = parseSnbt(reader.text, reader.game.version, reader.at)
  for (const fault of refused) reader.report('invalid-snbt', `${fault.message}.`, fault)
  return takeValue(reader, root, schema, false, broken)
}

export function readCompound(reader: CommandReader, schema: Schema = any): ObjectNode {
  if (reader.peek() !== '{') reader.expect('{')
  const root = readSnbt(reader, schema)
  return root.type === 'object' ? root : reader.fail('invalid-snbt', 'Expected a compound.', root)
}

/** A compound that no schema describes. */
export function readFreeNbt(reader: CommandReader, context: NbtContext): ObjectNode {
  const root = readCompound(reader)
  findNbtUses(reader, root, context)
  return root
}

const REFUSED_QUIRKS: Partial<Record<QuirkKind, string>> = {
  comment: 'JSON in a command cannot hold comments.',
  unquoted: 'Before 1.21.5 this is JSON, where keys and text need double quotes.',
  'single-quoted': 'Before 1.21.5 this is JSON, where text needs double quotes.',
  'trailing-comma-in-object': 'JSON takes no comma after the last field.',
  'trailing-comma-in-array': 'JSON takes no comma after the last item.',
}

/** A text component or a style: JSON until 1.21.5 made it SNBT. */
export function readText(reader: CommandReader, schema: Schema): DataValue {
  if (atLeast(reader.game.version, '1.21.5'))
    return { kind: 'data', root: readSnbt(reader, schema) }
  const { root, errors, quirks } = parseJson(reader.text, reader.at)
  // Text written as SNBT has a quirk at every key, and one cause for them all.
  const quirk = quirks.find(({ kind }) => kind in REFUSED_QUIRKS)
  if (quirk) {
    const canFix =
      !errors[0] && !reader.overlapsHole(root) && quirk.kind !== 'trailing-comma-in-array'
    const fix = canFix && replacement('Write it as JSON', root, JSON.stringify(toJsonValue(root)))
    reader.report('invalid-json', REFUSED_QUIRKS[quirk.kind] ?? '', quirk, fix)
  }
  return { kind: 'data', root: takeValue(reader, root, schema, true, errors[0]) }
}

function takeValue(
  reader: CommandReader,
  root: ValueNode,
  schema: Schema,
  isJson: boolean,
  broken: SyntaxFault | undefined,
): ValueNode {
  const { reading, game, text } = reader
  reading.structures.push({ root, schema, isJson })
  if (reader.options.withTokens) colour(reader, root)
  if (broken) reader.fail(isJson ? 'invalid-json' : 'invalid-snbt', `${broken.message}.`, broken)
  reader.at = root.end
  if (schema === any) return root
  const { problems, references, embedded } = validate(root, schema, { game, text, snbt: !isJson })
  for (const problem of problems) reading.problems.push(problem)
  for (const each of references)
    reading.uses.push(each.kind === 'storage' ? { ...each, role: 'read' } : each)
  for (const each of embedded) reading.embedded.push(each)
  return root
}

function colour(reader: CommandReader, node: ValueNode): void {
  if (node.type === 'object') {
    for (const { key, value } of node.entries) {
      reader.token(key.start, 'property', key.end)
      colour(reader, value)
    }
  } else if (node.type === 'array') {
    // The ints of `uuid(…)` all share its range.
    const items = node.items[0]?.start === node.start ? node.items.slice(0, 1) : node.items
    for (const item of items) colour(reader, item)
  } else if (node.type !== 'missing') {
    reader.token(node.start, node.type === 'null' ? 'boolean' : node.type, node.end)
  }
}
