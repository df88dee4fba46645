// A text component in a command. Before 1.21.5 it is JSON: bare as an argument, and in a string inside NBT.
import type { GameData } from '../../game/gameData'
import { atLeast, type GameVersion } from '../../game/versions'
import { JSON_NOTATION, snbtNotation, valueChange, type Change } from '../../syntax/inlineChanges'
import { parseJson } from '../../syntax/json'
import { parseSnbt } from '../../syntax/snbt'
import { formatSnbt, quoteSnbt } from '../../syntax/snbtFormat'
import { applyTextEdits } from '../../syntax/textEdit'
import { toJsonValue, type JsonValue, type ValueNode } from '../../syntax/value'

/** A command's text as written, with its macro variables. */
export interface Source {
  readonly text: string
  readonly game: GameData
}

function isSnbt(version: GameVersion): boolean {
  return atLeast(version, '1.21.5')
}

/** For `tellraw`, `title`, an objective's display name and the like. */
export function formatTextArgument(text: JsonValue, version: GameVersion): string {
  return isSnbt(version) ? formatSnbt(text, version) : JSON.stringify(text)
}

/** For an item's name, a sign's line and the like. */
function formatTextTag(text: JsonValue, version: GameVersion): string {
  const argument = formatTextArgument(text, version)
  return isSnbt(version) ? argument : quoteSnbt(argument, version, "'")
}

/** The parser blanks variables out, and this reads them in. Undefined where one is outside quotes. */
export function asWritten({ text, game }: Source, node: ValueNode): ValueNode | undefined {
  const { root, broken, refused } = parseSnbt(text, game.version, node.start)
  return broken || refused.length > 0 || root.end !== node.end ? undefined : root
}

function jsonIn(text: string, start = 0): ValueNode | undefined {
  const { root, errors, quirks } = parseJson(text, start)
  const hidesVariable = quirks.some(
    (quirk) => quirk.kind === 'unquoted' && text.slice(quirk.start, quirk.end).includes('$('),
  )
  return errors.length > 0 || hidesVariable ? undefined : root
}

function argumentNode(source: Source, node: ValueNode): ValueNode | undefined {
  return isSnbt(source.game.version) ? asWritten(source, node) : jsonIn(source.text, node.start)
}

export function readTextArgument(source: Source, node: ValueNode): JsonValue | undefined {
  const root = argumentNode(source, node)
  return root && toJsonValue(root)
}

export function readTextTag(source: Source, node: ValueNode): JsonValue | undefined {
  const tag = asWritten(source, node)
  if (isSnbt(source.game.version)) return tag && toJsonValue(tag)
  if (tag?.type !== 'string') return undefined
  const root = tag.value === '' ? tag : jsonIn(tag.value)
  return root && toJsonValue(root)
}

export function textArgumentChange(source: Source, value: JsonValue): Change {
  const { version } = source.game
  const notation = isSnbt(version) ? snbtNotation(version) : JSON_NOTATION
  return {
    fresh: () => formatTextArgument(value, version),
    edit: (node) =>
      valueChange(value, source.text, notation).edit(argumentNode(source, node) ?? node),
  }
}

export function textTagChange(source: Source, value: JsonValue): Change {
  const { version } = source.game
  if (isSnbt(version)) return textArgumentChange(source, value)
  const fresh = (): string => formatTextTag(value, version)
  return {
    fresh,
    edit: (node) => {
      const { start, end } = node
      const tag = asWritten(source, node)
      const json = tag?.type === 'string' ? tag.value : ''
      const root = json ? jsonIn(json) : undefined
      const edits = root && valueChange(value, json, JSON_NOTATION).edit(root)
      if (!edits) return [{ start, end, text: fresh() }]
      const quote = source.text[start] === '"' ? '"' : "'"
      return [{ start, end, text: quoteSnbt(applyTextEdits(json, edits), version, quote) }]
    },
  }
}

/** No list reads as an empty one. Undefined where any of it cannot be read. */
export function readTextTags(source: Source, list: ValueNode | undefined): JsonValue[] | undefined {
  if (!list) return []
  if (list.type !== 'array') return undefined
  const texts = list.items.map((item) => readTextTag(source, item))
  return texts.every((text) => text !== undefined) ? texts : undefined
}
