// 1.21.5 rewrote the grammar of SNBT.
import { parseSnbt } from '../../../syntax/snbt'
import { quoteSnbt } from '../../../syntax/snbtFormat'
import type { GameVersion } from '../../../game/versions'
import type { ValueNode } from '../../../syntax/value'
import type { ValueSite } from '../../rules'
import { printValue } from '../../value/print'
import { readValue } from '../../value/read'
import { List, Scalar, type Value } from '../../value/tree'

/** Changes every scalar in place, keys too. */
export function mapScalars(value: Value, change: (scalar: Scalar, isKey: boolean) => Value): Value {
  if (value instanceof Scalar) return change(value, false)
  for (const member of value.members) {
    const key = member.key && change(member.key, true)
    if (key instanceof Scalar) member.key = key
    member.value = mapScalars(member.value, change)
  }
  return value
}

/** What a version reads some text as, if it takes all of it. */
export function readAs(text: string, version: GameVersion): ValueNode | undefined {
  const { root, broken, refused } = parseSnbt(text, version)
  return broken || refused[0] || root.end < text.length ? undefined : root
}

/** A bare word that starts like a number, and is none, was a string. */
export function snbtUp(site: ValueSite): void {
  site.replace(
    mapScalars(site.value, (scalar, isKey) =>
      !isKey && typeof scalar.value === 'string' && /^[\d.+-]/.test(scalar.raw ?? '')
        ? new Scalar(scalar.value)
        : scalar,
    ),
  )
}

export function snbtDown(site: ValueSite): void {
  // A command's text goes on to become JSON.
  const isText = site.names.includes('textComponent') || site.names.includes('textStyle')
  if (isText && !site.names.includes('storedText')) return
  const { from, to } = site.move
  const value = mapScalars(site.value, (scalar, isKey) =>
    isKey && !/^["']/.test(scalar.raw ?? '') ? scalar : oldSpelling(scalar, site),
  )
  site.replace(widenArrays(value))
  const text = printValue(site.value, { syntax: 'snbt', version: to.version })
  const mixed = parseSnbt(text, to.version).refused.find(({ message }) => message.includes('list'))
  if (mixed && readAs(text, from.version))
    site.note(`${mixed.message}. Give every entry of the list the same type.`)
}

function oldSpelling(scalar: Scalar, site: ValueSite): Value {
  const { from, to } = site.move
  const { raw } = scalar
  const node = raw === undefined ? undefined : readAs(raw, from.version)
  if (raw === undefined || !node) return scalar
  const old = readAs(raw, to.version)
  if (
    old &&
    old.type === node.type &&
    'value' in old &&
    'value' in node &&
    old.value === node.value
  )
    return scalar
  switch (node.type) {
    case 'boolean':
      return new Scalar(node.value)
    case 'array': {
      const ints = `[I;${node.items.map((item) => ('value' in item ? item.value : 0)).join(',')}]`
      return readValue(ints, parseSnbt(ints, to.version).root)
    }
    case 'number': {
      const tag = scalar.tag ?? node.tag
      return new Scalar(node.value, node.long === undefined ? undefined : `${node.long}L`, tag)
    }
    case 'string':
      if (!/[\n\r\p{Cs}]/u.test(node.value) && !raw.includes('\\N{'))
        return new Scalar(scalar.value, quoteSnbt(node.value, to.version))
      site.note(`Before 1.21.5, SNBT has no way to write the escape in ${raw}. Write it without.`)
      return scalar
    default:
      return scalar
  }
}

const ARRAY_TAGS = { '[B;': 'byte', '[I;': 'int', '[L;': 'long' } as const

/** Each number of an array needed the array's own suffix. */
function widenArrays(value: Value): Value {
  if (value instanceof Scalar) return value
  const tag = Object.entries(ARRAY_TAGS).find(([open]) => open === value.spacing?.open)?.[1]
  for (const member of value.members) {
    const inner = member.value
    if (!(value instanceof List && tag && inner instanceof Scalar)) widenArrays(inner)
    else if (typeof inner.value === 'number') {
      const node = readAs(printValue(inner, { syntax: 'snbt', version: '1.21.4' }), '1.21.4')
      if (node?.type === 'number' && node.tag === tag) continue
      const digits = /^-?\d+$/.exec(inner.raw ?? '')?.[0]
      member.value = new Scalar(
        inner.value,
        tag === 'long' && digits ? `${digits}L` : undefined,
        tag,
      )
    }
  }
  return value
}
