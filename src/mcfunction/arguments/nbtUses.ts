// Names and commands in NBT that has no schema. The game does not check it as it loads, so neither do we.
import { isValidId, toResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { componentPatch, storedText, textComponent } from '../../schema/definitions/itemsAndText'
import type { Schema, StringFormat } from '../../schema/schema'
import { validate } from '../../schema/validate'
import { insideQuotes, isQuoted, offsetsInto, quoteOf } from '../../syntax/embedded'
import { EVENT_KEYS } from '../../syntax/textRuns'
import { entryOf, type StringNode, type ValueNode } from '../../syntax/value'
import type { CommandReader } from '../reader'

/** `define` is written to an entity or a block, `read` is matched against one, and `store` is the pack's own data. */
export type NbtContext = 'define' | 'read' | 'store'

const LOOT_TABLE_KEYS = new Set(['LootTable', 'DeathLootTable', 'loot_table'])
const TEXT_KEYS = new Set(['CustomName', 'text', 'Name', 'description'])
const TEXT_LIST_KEYS = new Set(['messages', 'filtered_messages', 'pages', 'Lore'])
const JSON_TEXT_SIGN = /^\s*[[{].*"(?:click_?[eE]vent|score|selector|nbt)"/s
const JSON_TEXT: Schema = { kind: 'string', json: textComponent }
/** Components whose value is an entity's or a block's own NBT. */
export const NBT_COMPONENT = /^(?:minecraft:)?(?:block_|bucket_)?entity_data$/

/** `key` is the one that the value stands under, or that the list which holds it does. */
export function findNbtUses(
  reader: CommandReader,
  node: ValueNode,
  context: NbtContext,
  key = '',
): void {
  if (node.type === 'string') return findInString(reader, node, context, key)
  if (node.type === 'array') {
    if (!node.arrayOf) for (const item of node.items) findNbtUses(reader, item, context, key)
  } else if (node.type !== 'object') return
  else if (key === 'components') {
    findBySchema(reader, node, componentPatch)
    for (const entry of node.entries)
      if (NBT_COMPONENT.test(entry.key.value)) findNbtUses(reader, entry.value, context)
  } else if (isText(node, key) && atLeast(reader.game.version, '1.21.5')) {
    findBySchema(reader, node, storedText)
  } else {
    // An entity's `data` is the pack's own, as a storage is.
    const inner = key === 'data' ? 'store' : context
    for (const entry of node.entries) findNbtUses(reader, entry.value, inner, entry.key.value)
  }
}

function isText(node: ValueNode, key: string): boolean {
  if (key === 'pages' && entryOf(node, 'raw')) return false
  return (
    TEXT_KEYS.has(key) ||
    TEXT_LIST_KEYS.has(key) ||
    EVENT_KEYS.some((event) => entryOf(node, event)) ||
    entryOf(entryOf(node, 'score')?.value, 'objective') !== undefined
  )
}

function findInString(
  reader: CommandReader,
  node: StringNode,
  context: NbtContext,
  key: string,
): void {
  const { text } = reader
  const { value } = node
  if (!value) return
  const named = (kind: string, id: string, role?: 'define' | 'read'): void => {
    const needsQuotes = !isQuoted(text, node)
    reader.use({ ...insideQuotes(text, node), kind, id, role, lazy: true, needsQuotes })
  }
  if (key === 'Tags') named('entity_tag', value, context === 'read' ? 'read' : 'define')
  else if (key === 'Command') embed(reader, node, 'command')
  else if (key === 'Team' && context !== 'store') named('team', value)
  else if (LOOT_TABLE_KEYS.has(key) && context !== 'store') {
    const id = toResourceId(value)
    // Packs name a table that does not exist so that a mob drops nothing.
    if (isValidId(id) && !/:(?:empty|none)$/.test(id)) named('loot_table', id)
  } else if (JSON_TEXT_SIGN.test(value)) findBySchema(reader, node, JSON_TEXT)
}

function embed({ text, reading }: CommandReader, node: StringNode, format: StringFormat): void {
  const quotes = quoteOf(text, node)
  const offsets = offsetsInto(text, node)
  reading.embedded.push({ format, value: node.value, offsets, quotes, isUnchecked: true })
}

function findBySchema(reader: CommandReader, node: ValueNode, schema: Schema): void {
  const { game, text, reading } = reader
  const { references, embedded } = validate(node, schema, { game, text, snbt: true })
  for (const each of references)
    reader.use({ ...each, lazy: true, ...(each.kind === 'storage' && { role: 'read' }) })
  for (const each of embedded) reading.embedded.push({ ...each, isUnchecked: true })
}
