// One side of a sign.
import type { GameVersion } from '../../game/versions'
import {
  compoundChange,
  isSame,
  listChange,
  rawChange,
  REMOVAL,
  snbtNotation,
  type Change,
} from '../../syntax/inlineChanges'
import { chipKindOf, spansOf } from '../../syntax/richText'
import { quoteSnbt } from '../../syntax/snbtFormat'
import { clickOf, withClick, withSlash, type Click } from '../../syntax/textEvents'
import {
  childOf,
  isJsonArray,
  isJsonObject,
  type JsonValue,
  type ValueNode,
} from '../../syntax/value'
import { asWritten, readTextTags, textTagChange, type Source } from './textValue'

export interface SignLine {
  readonly text: JsonValue
  /** The game looks for it only on a line's outermost part, so it is kept apart from the text. */
  readonly click?: Click
}

export interface SignSide {
  /** Four. */
  readonly lines: readonly SignLine[]
  /** A dye. */
  readonly color: string
  readonly glows: boolean
}

function splitLine(text: JsonValue, version: GameVersion): SignLine {
  if (isJsonArray(text) && text[0] !== undefined) {
    const head = splitLine(text[0], version)
    return { ...head, text: text.with(0, head.text) }
  }
  if (!isJsonObject(text)) return { text }
  const click = clickOf(text, version)
  if (click?.argument === undefined) return { text }
  const rest = withClick(text, undefined, version)
  const isPlain = Object.keys(rest).length === 1 && typeof rest.text === 'string'
  return { text: isPlain ? (rest.text ?? '') : rest, click }
}

function joinLine({ text, click }: SignLine, version: GameVersion): JsonValue {
  if (!click) return text
  if (isJsonArray(text))
    return [joinLine({ text: text[0] ?? '', click }, version), ...text.slice(1)]
  return withClick(isJsonObject(text) ? text : { text: String(text) }, click, version)
}

/** Undefined where a macro variable stands for it. */
export function readFlag(node: ValueNode | undefined): boolean | undefined {
  if (!node) return false
  return node.type === 'boolean' || node.type === 'number' ? Boolean(node.value) : undefined
}

export function flagChange(before: boolean, after: boolean): Change | undefined {
  return before === after ? undefined : after ? rawChange('true') : REMOVAL
}

export function readSide(source: Source, node: ValueNode | undefined): SignSide | undefined {
  const texts = readTextTags(source, childOf(node, 'messages'))
  const glows = readFlag(childOf(node, 'has_glowing_text'))
  const colorNode = childOf(node, 'color')
  const dye = colorNode && asWritten(source, colorNode)
  const color = colorNode ? dye?.type === 'string' && dye.value : 'black'
  if ((node && node.type !== 'object') || !texts || texts.length > 4) return undefined
  if (glows === undefined || !color) return undefined
  const lines = [0, 1, 2, 3].map((at) => splitLine(texts[at] ?? '', source.game.version))
  return { lines, color, glows }
}

export function sideChange(source: Source, before: SignSide, after: SignSide): Change | undefined {
  if (isSame(before, after)) return undefined
  const { version } = source.game
  const changes = {
    messages: listChange(before.lines, after.lines, ({ text, click }, old) => {
      const written = click && !isSame(click, old?.click) ? withSlash(click, version) : click
      return textTagChange(source, joinLine({ text, click: written }, version))
    }),
    color: before.color === after.color ? undefined : rawChange(quoteSnbt(after.color, version)),
    has_glowing_text: flagChange(before.glows, after.glows),
  }
  return compoundChange(changes, snbtNotation(version))
}

/** From 26.3 a sign runs clicks and fills in scores only with `allow_op_features`. */
export function needsOpFeatures({ text, click }: SignLine): boolean {
  const isFilledIn = (chip: JsonValue): boolean =>
    ['score', 'selector', 'nbt'].includes(chipKindOf(chip) ?? '')
  return (
    click !== undefined || spansOf(text).some((span) => 'chip' in span && isFilledIn(span.chip))
  )
}
