import { isJsonArray, isJsonObject, MAX_DEPTH, type JsonObject, type JsonValue } from './value'

/** In the order of their `§` codes, 0 to f. */
export const TEXT_COLORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    black: '#000000',
    dark_blue: '#0000aa',
    dark_green: '#00aa00',
    dark_aqua: '#00aaaa',
    dark_red: '#aa0000',
    dark_purple: '#aa00aa',
    gold: '#ffaa00',
    gray: '#aaaaaa',
    dark_gray: '#555555',
    blue: '#5555ff',
    green: '#55ff55',
    aqua: '#55ffff',
    red: '#ff5555',
    light_purple: '#ff55ff',
    yellow: '#ffff55',
    white: '#ffffff',
  }),
)

/** In the order of their `§` codes, k to o. */
export const TEXT_FLAGS = ['obfuscated', 'bold', 'strikethrough', 'underlined', 'italic'] as const
export type TextFlag = (typeof TEXT_FLAGS)[number]

export type TextStyle = { readonly color?: string } & { readonly [Flag in TextFlag]?: boolean }

/** A stretch of text as the player sees it. */
export interface TextRun {
  readonly text: string
  readonly style: TextStyle
  /** The click and hover events that reach it, under their keys as written. */
  readonly events?: JsonObject
}

/** In every version's spelling. */
export const EVENT_KEYS = ['click_event', 'hover_event', 'clickEvent', 'hoverEvent']

/** What a component hands down to its children. */
type Inherited = Omit<TextRun, 'text'>

export interface Translator {
  translate(key: string): string | undefined
}

/** The CSS colour for a colour of the game, or undefined where the game has no such colour. */
export function colorCode(color: string | undefined): string | undefined {
  if (color === undefined) return undefined
  return /^#[0-9a-f]{6}$/i.test(color) ? color : TEXT_COLORS.get(color)
}

export function plainText(component: JsonValue | undefined, translator: Translator): string {
  return textRuns(component, translator)
    .map(({ text }) => text)
    .join('')
}

/** Flattens a text component. What only a running game knows, such as a score, gets a stand-in. */
export function textRuns(component: JsonValue | undefined, translator: Translator): TextRun[] {
  const runs: TextRun[] = []
  // A translation may use one argument many times, so nesting can multiply the work.
  let budget = 100_000

  const visit = (value: JsonValue | undefined, outer: Inherited, depth: number): Inherited => {
    if (value === undefined || value === null || depth > MAX_DEPTH || budget-- < 0) return outer
    if (isJsonArray(value)) {
      const head = visit(value[0], outer, depth + 1)
      for (const sibling of value.slice(1)) visit(sibling, head, depth + 1)
      return head
    }
    if (!isJsonObject(value)) {
      for (const run of legacyRuns(String(value), outer.style)) runs.push({ ...outer, ...run })
      return outer
    }
    let own = { ...outer, style: styleOf(value, outer.style) }
    for (const key of EVENT_KEYS)
      if (value[key]) own = { ...own, events: { ...own.events, [key]: value[key] } }
    const extra = isJsonArray(value.extra) ? value.extra : []
    for (const part of [...contentOf(value, translator), ...extra]) visit(part, own, depth + 1)
    return own
  }
  visit(component, { style: {} }, 0)
  return runs
}

export function styleOf(component: JsonObject, outer: TextStyle): TextStyle {
  const flags = TEXT_FLAGS.filter((flag) => component[flag] !== undefined)
  return {
    ...outer,
    ...(typeof component.color === 'string' && { color: component.color }),
    ...Object.fromEntries(flags.map((flag) => [flag, Boolean(component[flag])])),
  }
}

function contentOf(component: JsonObject, translator: Translator): (JsonValue | undefined)[] {
  const { text, translate, fallback, score, selector, keybind, nbt } = component
  if (text !== undefined) return [text]
  if (typeof translate === 'string') {
    const pattern =
      translator.translate(translate) ?? (typeof fallback === 'string' ? fallback : translate)
    return fillIn(pattern, isJsonArray(component.with) ? component.with : [])
  }
  if (isJsonObject(score)) return ['‹', score.objective, '›']
  if (typeof keybind === 'string') return [translator.translate(keybind) ?? keybind]
  const standIn = selector ?? nbt ?? component.sprite
  return standIn === undefined ? [] : ['‹', standIn, '›']
}

function fillIn(pattern: string, args: readonly JsonValue[]): JsonValue[] {
  let next = 0
  return pattern.split(/(%(?:\d+\$)?s|%%)/).map((piece, index) => {
    if (index % 2 === 0) return piece
    if (piece === '%%') return '%'
    return args[piece === '%s' ? next++ : Number.parseInt(piece.slice(1), 10) - 1] ?? piece
  })
}

/** The game still honours `§` codes inside plain text. */
function legacyRuns(text: string, base: TextStyle): TextRun[] {
  const colors = [...TEXT_COLORS.keys()]
  let style = base
  return text.split(/(§.)/s).flatMap((piece, index) => {
    if (index % 2 === 0) return piece ? [{ text: piece, style }] : []
    const code = Number.parseInt(piece.charAt(1), 36)
    const flag = TEXT_FLAGS[code - 20]
    if (code < 16) style = { color: colors[code] }
    else if (flag) style = { ...style, [flag]: true }
    else if (piece.toLowerCase() === '§r') style = base
    return []
  })
}
