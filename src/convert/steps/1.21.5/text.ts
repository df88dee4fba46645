// Text is JSON before 1.21.5, inside a string where NBT holds it. From then on it is SNBT.
import type { Step } from '../../../mcfunction/command'
import { parseJson } from '../../../syntax/json'
import { quoteSnbt } from '../../../syntax/snbtFormat'
import type { CommandSite, Noter, ValueSite } from '../../rules'
import { isMatched, isMerged } from '../../sites'
import { printValue, unspelt } from '../../value/print'
import { readValue } from '../../value/read'
import { List, Scalar, stringOf, Struct, type Member, type Value } from '../../value/tree'
import { mapScalars, readAs } from './snbt'

const FLAGS = new Set(['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated', 'interpret'])
const FROM_MACRO =
  'A macro variable makes this text, which is JSON before 1.21.5 and SNBT from then on. Check what is passed in.'

/** The text between the quotes, macro variables and all. */
function quotedText(value: Value): string | undefined {
  const raw = value instanceof Scalar ? value.raw : undefined
  const node = raw && /^["']/.test(raw) ? readAs(raw, '1.21.5') : undefined
  return stringOf(value) ?? (node?.type === 'string' ? node.value : undefined)
}

export function storedTextUp(site: ValueSite): void {
  const { syntax } = site
  const json = quotedText(site.value)
  const isHidden = stringOf(site.value) === undefined
  if (json === undefined) return site.note(FROM_MACRO)
  if (json === '') return
  const { root, errors, quirks } = parseJson(json)
  if (isHidden && (errors[0] || quirks[0])) return site.note(FROM_MACRO)
  if (errors[0]) return site.note('This text is not valid JSON, so it was not converted.')
  if (root.type !== 'string' && root.type !== 'object' && root.type !== 'array') return
  let text = readValue(json, root)
  text = unspelt(syntax === 'snbt' ? asSnbt(text) : text)
  // A compound would be merged with the text that is there, and keep its style.
  site.replace(text instanceof Struct && isMerged(site) ? [text] : text)
}

export function storedTextDown(site: ValueSite): void {
  const version = site.move.to.version
  if (site.value instanceof Scalar && quotedText(site.value) === undefined)
    return site.value.value === undefined ? site.note(FROM_MACRO) : undefined
  if (isMatched(site) && !(site.value instanceof Scalar))
    site.note(
      'Before 1.21.5 text is compared as a string, letter for letter as the game saves it. Check this against /data get.',
    )
  const json = printValue(unspelt(asJson(site.value, site)), { syntax: 'json', version })
  site.replace(new Scalar(json, site.syntax === 'snbt' ? quoteSnbt(json, version, "'") : undefined))
}

export function textArgumentUp(site: CommandSite, { value }: Step): void {
  if (typeof value !== 'object' || value.kind !== 'data') return
  const text = asSnbt(site.valueOf(value.root))
  site.replaceValue(value.root, text, 'json')
}

export function textArgumentDown(site: CommandSite, { value }: Step): void {
  if (typeof value !== 'object' || value.kind !== 'data') return
  const text = asJson(site.valueOf(value.root), site)
  site.replaceValue(value.root, text, 'json')
}

/** JSON is SNBT already, but for `null`, the escape `\/` and whole numbers too large for an int. */
function asSnbt(value: Value): Value {
  dropNulls(value)
  return mapScalars(value, (scalar) => {
    const { value: held, raw } = scalar
    if (raw === undefined || readAs(raw, '1.21.5')) return scalar
    if (typeof held === 'number') return new Scalar(held, `${held}L`, 'long')
    return raw.startsWith('"')
      ? new Scalar(
          held,
          raw.replace(/\\(.)/g, (all: string, char: string) => (char === '/' ? char : all)),
        )
      : scalar
  })
}

/** The game reads a key with `null` as absent. */
function dropNulls(value: Value): void {
  if (value instanceof Scalar) return
  value.members = value.members.filter(
    ({ key, value: inner }) => !(key && inner instanceof Scalar && inner.raw === 'null'),
  )
  for (const member of value.members) dropNulls(member.value)
}

/** Respells only what JSON would not read. */
function asJson(value: Value, site: Noter, key?: string): Value {
  if (value instanceof Scalar) return scalarAsJson(value, site, key)
  const members = value.members.map((member): Member => ({
    ...member,
    key:
      member.key &&
      new Scalar(
        quotedText(member.key),
        isJson(member.key.raw) || quotedText(member.key) === undefined ? member.key.raw : undefined,
      ),
    value: asJson(member.value, site, stringOf(member.key)),
  }))
  const { spacing } = value
  const plain = spacing && {
    ...spacing,
    open: spacing.open.charAt(0),
    tail: spacing.tail.replace(',', ''),
  }
  return value instanceof List ? new List(members, plain) : new Struct(members, plain)
}

function isJson(raw: string | undefined): boolean {
  if (raw === undefined || !/^(?:"|-?\d|true$|false$)/.test(raw)) return false
  try {
    JSON.parse(raw)
    return true
  } catch {
    return false
  }
}

function scalarAsJson(scalar: Scalar, site: Noter, key?: string): Value {
  const { value, raw, tag } = scalar
  const isBit =
    tag === 'byte' && (value === 0 || value === 1) && key !== undefined && key !== 'count'
  if (typeof value === 'number' && (isBit || FLAGS.has(key ?? ''))) return new Scalar(value !== 0)
  if (raw?.includes('\\N{') && !isJson(raw)) {
    site.note(`JSON has no named characters. Write the character itself in ${raw}.`)
    return new Scalar(undefined, raw)
  }
  const known = value ?? quotedText(scalar)
  if (known !== undefined) return new Scalar(known, isJson(raw) ? raw : undefined)
  const node = readAs(raw ?? '', '1.21.5')
  if (node?.type === 'array')
    return new List(
      node.items.map((item) => ({ value: new Scalar('value' in item ? item.value : 0) })),
    )
  if (raw !== 'null') site.note(FROM_MACRO)
  return scalar
}
