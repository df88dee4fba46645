// NBT as the game prints it.
import type { GameVersion } from '../../game/versions'
import { quoteSnbt, snbtKey } from '../../syntax/snbtFormat'
import { requireWhole } from './partial'
import { ArrayTag, NumberTag, type Tag } from './tag'

const SUFFIXES = { byte: 'b', short: 's', int: '', long: 'L', float: 'f', double: 'd' }

/** Compact, with suffixes, quoted strings and sorted keys. */
export function formatTag(tag: Tag, version: GameVersion, gap = ''): string {
  const inner = (child: Tag): string => formatTag(child, version, gap)
  if (typeof tag === 'string') return quoteSnbt(tag, version)
  if (tag instanceof NumberTag) return formatNumber(tag) + SUFFIXES[tag.type]
  if (tag instanceof ArrayTag) {
    const suffix = SUFFIXES[tag.type].toUpperCase()
    return `[${suffix || 'I'};${tag.items.map((item) => gap + formatNumber(item) + suffix).join(',')}]`
  }
  if (Array.isArray(tag)) return `[${tag.map(inner).join(`,${gap}`)}]`
  const entries = [...tag].sort(([a], [b]) => (a < b ? -1 : 1))
  return `{${entries.map(([key, value]) => `${snbtKey(key, version)}:${gap}${inner(value)}`).join(`,${gap}`)}}`
}

/** As `data get` prints it. */
export function spacedTag(tag: Tag, version: GameVersion): string {
  return formatTag(tag, version, ' ')
}

/** As Java's `toString`: the shortest digits that give the value back, with an exponent outside 10⁻³ to 10⁷. */
function formatNumber({ type, value, long }: NumberTag): string {
  if ((type !== 'float' && type !== 'double') || !Number.isFinite(value))
    return String(long ?? value)
  let shortest = value
  for (let digits = 1; type === 'float' && digits <= 9; digits++) {
    shortest = Number(value.toPrecision(digits))
    if (Math.fround(shortest) === value) break
  }
  const size = Math.abs(shortest)
  const withDot = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`)
  if (size === 0 || (size >= 1e-3 && size < 1e7)) return withDot(String(shortest))
  const [mantissa = '', exponent] = shortest.toExponential().split('e')
  return `${withDot(mantissa)}E${Number(exponent)}`
}

const MACRO_DECIMAL = new Intl.NumberFormat('en', {
  useGrouping: false,
  maximumFractionDigits: 15,
  roundingMode: 'halfEven',
})

/** What a macro inserts for a value. */
export function macroText(tag: Tag, version: GameVersion): string {
  if (typeof tag === 'string') return tag
  if (!(tag instanceof NumberTag)) {
    requireWhole(tag)
    return formatTag(tag, version)
  }
  if (tag.type !== 'float' && tag.type !== 'double') return formatNumber(tag)
  return MACRO_DECIMAL.format(tag.value).replace(/^(-?)0\./, '$1.')
}
