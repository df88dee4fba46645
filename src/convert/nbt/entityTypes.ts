// Which type of entity some NBT belongs to, where the command or the file shows it.
import { shortId } from '../../game/resourceId'
import type { ArgumentValue, Step } from '../../mcfunction/command'
import { entryOf, type ValueNode } from '../../syntax/value'
import type { ValueSite } from '../rules'

const MARK = 'type='

/** The names by which a place tells its site the type. */
export function typeNames(type: string | undefined): string[] {
  return type ? [MARK + type] : []
}

/** What a selector's own `type` option names. */
export function optedType(value: ArgumentValue | undefined): string | undefined {
  if (typeof value !== 'object' || value.kind !== 'selector') return undefined
  const type = value.options.find(({ key, isNegated }) => key === 'type' && !isNegated)?.value
  return typeof type === 'object' && type.kind === 'id' ? plainType(type) : undefined
}

function plainType(value: Extract<ArgumentValue, { kind: 'id' }>): string | undefined {
  // A macro variable reads as underscores, and no type's name has them at an end or doubled.
  return value.isTag || /__|[:_]$|:_/.test(value.id) ? undefined : shortId(value.id)
}

/** The type that the selector or the id at `index` stands for. `@s` follows the `execute` before it. */
export function typeAt(steps: readonly Step[], index: number): string | undefined {
  const value = steps[index]?.value
  if (typeof value !== 'object') return undefined
  if (value.kind === 'id') return plainType(value)
  if (value.kind !== 'selector') return undefined
  if (['p', 'a', 'r'].includes(value.base ?? '')) return 'player'
  const type = optedType(value)
  if (type || value.base !== 's') return type
  const word = steps.findLastIndex(
    ({ name, node }, at) =>
      at + 1 < index &&
      node.type === 'literal' &&
      ['as', 'on', 'summon'].includes(name) &&
      !['positioned', 'rotated'].includes(steps[at - 1]?.name ?? ''),
  )
  return word < 0 || steps[word]?.name === 'on' ? undefined : typeAt(steps, word + 1)
}

function idAt(node: ValueNode | undefined, ...keys: string[]): string | undefined {
  const id = keys.map((key) => entryOf(node, key)?.value).find(Boolean)
  return id?.type === 'string' && /^[a-z:]+(?:_[a-z]+)*$/.test(id.value)
    ? shortId(id.value)
    : undefined
}

/** As it was before this step, for a site of `entityNbt`. */
export function entityTypeOf(site: ValueSite): string | undefined {
  const named = site.names.find((name) => name.startsWith(MARK))?.slice(MARK.length)
  // A predicate's test is a compound, or a string with one inside.
  const test = [site, site.parent].find((each) => each?.names.includes('entityTest'))
  const isOwnTest = test === site || test?.node.type === 'string'
  const tested = isOwnTest ? test?.parent?.node : undefined
  return (
    named ?? idAt(site.node, 'id') ?? idAt(tested, 'type', 'entity_type', 'minecraft:entity_type')
  )
}
