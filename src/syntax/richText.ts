// A text component as an editor sees it: a flat row of spans that between them hold all of it.
import { EVENT_KEYS, TEXT_FLAGS } from './textRuns'
import { isJsonArray, isJsonObject, type JsonObject, type JsonValue } from './value'

/**
 * Words, or a chip: one piece that cannot be typed into, such as a translation or a score.
 * `style` holds what the span inherits as well as its own keys, known or not.
 */
export type TextSpan =
  | { readonly text: string; readonly style: JsonObject }
  | { readonly chip: JsonValue; readonly style: JsonObject }

/** The keys that a component hands down to its children, in every version's spelling. */
const INHERITED = new Set([
  ...TEXT_FLAGS,
  'color',
  'shadow_color',
  'font',
  'insertion',
  ...EVENT_KEYS,
])

function keysWhere(object: JsonObject, test: (key: string) => boolean): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([key]) => test(key)))
}

function isEmpty(object: JsonObject): boolean {
  return Object.keys(object).length === 0
}

export function inheritedStyle(component: JsonObject): JsonObject {
  return keysWhere(component, (key) => INHERITED.has(key))
}

export function spansOf(component: JsonValue): TextSpan[] {
  const spans: TextSpan[] = []
  const visit = (value: JsonValue, outer: JsonObject): JsonObject => {
    if (isJsonArray(value) && value[0] !== undefined) {
      const style = visit(value[0], outer)
      for (const sibling of value.slice(1)) visit(sibling, style)
      return style
    }
    if (!isJsonObject(value)) {
      if (typeof value !== 'string') spans.push({ chip: value, style: outer })
      else if (value) spans.push({ text: value, style: outer })
      return outer
    }
    const style = { ...outer, ...inheritedStyle(value) }
    const children = isJsonArray(value.extra) && value.extra.length > 0 ? value.extra : undefined
    const own = keysWhere(value, (key) => !INHERITED.has(key) && !(children && key === 'extra'))
    const { text, ...unknown } = own
    const isWords = typeof text === 'string' && (unknown.type ?? 'text') === 'text'
    if (isWords && text && !('extra' in unknown)) {
      spans.push({ text, style: { ...style, ...unknown } })
    } else if (!isWords || Object.keys(unknown).some((key) => key !== 'type')) {
      spans.push({ chip: own, style })
    }
    for (const child of children ?? []) visit(child, style)
    return style
  }
  visit(component, {})
  return spans
}

/** The shortest component for these spans, in the outer shape of `previous` where that fits. */
export function componentOf(spans: readonly TextSpan[], previous: JsonValue = ''): JsonValue {
  const parts = spans.map(partOf)
  const [first = '', ...rest] = parts
  if (rest.length === 0) {
    const wasBare = isJsonObject(previous) && Object.keys(previous).join() === 'text'
    return wasBare && typeof first === 'string' ? { text: first } : first
  }
  // The first part hands its style down to the rest, so only plain words may lead.
  const head = typeof first === 'string' && !startsBlank(previous) ? first : ''
  const children = head ? rest : parts
  const hadExtra = isJsonObject(previous) && previous.extra !== undefined
  return hadExtra ? { text: head, extra: children } : [head, ...children]
}

function startsBlank(component: JsonValue): boolean {
  return isJsonObject(component)
    ? component.text === ''
    : isJsonArray(component) && component[0] === ''
}

function partOf(span: TextSpan): JsonValue {
  if ('text' in span) return isEmpty(span.style) ? span.text : { text: span.text, ...span.style }
  const style = inheritedStyle(span.style)
  if (isJsonObject(span.chip)) return { ...span.chip, ...style }
  return isEmpty(style) ? span.chip : { text: '', ...style, extra: [span.chip] }
}

export type ChipKind = 'translate' | 'score' | 'selector' | 'keybind' | 'nbt'

/** Undefined for what no form can edit. With several content keys, the game takes them in this order. */
export function chipKindOf(chip: JsonValue): ChipKind | undefined {
  if (!isJsonObject(chip) || (chip.text !== undefined && chip.type === undefined)) return undefined
  const kinds: ChipKind[] = ['translate', 'keybind', 'score', 'selector', 'nbt']
  const named = chip.type === 'translatable' ? 'translate' : chip.type
  return kinds.find(
    (kind) =>
      (named ?? kind) === kind &&
      (kind === 'score' ? isJsonObject(chip.score) : typeof chip[kind] === 'string'),
  )
}

/** How many arguments a translation's text takes. */
export function argumentCount(pattern: string): number {
  let [next, highest] = [0, 0]
  for (const [whole, position] of pattern.matchAll(/%%|%(?:(\d{1,2})\$)?s/g)) {
    if (whole !== '%%') highest = Math.max(highest, position ? Number(position) : ++next)
  }
  return highest
}
