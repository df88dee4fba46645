// Why a test failed, and the small tests that every predicate is made of. A missing test passes.
import { shortId, toResourceId, type ResourceId } from '../../game/resourceId'
import { childOf, type ValueNode } from '../../syntax/value'
import { freeNbtOf } from '../items/canonical'
import { booleanOf, entriesOf, listOf, numberAt, type Node } from '../loot/reading'
import { formatTag } from '../nbt/format'
import { matches, type Tag } from '../nbt/tag'
import { NOT_SIMULATED, notSimulated } from '../outcome'
import type { World } from '../world/world'

export interface Mismatch {
  /** The part of the predicate that failed. Go by its range: it may be a copy. */
  readonly node: ValueNode
  /** In lower case and without a full stop, as in "the entity is cow, not zombie". */
  readonly reason: string
}

/** Undefined is a match. */
export type Verdict = Mismatch | undefined

export function unless(isMatch: boolean, node: ValueNode, reason: string): Verdict {
  return isMatch ? undefined : { node, reason }
}

/** The first that fails. One that fails settles it, even where another is not simulated. */
export function firstMismatch<Item>(items: Iterable<Item>, test: (item: Item) => Verdict): Verdict {
  let unknown: string | undefined
  for (const item of items) {
    try {
      const mismatch = test(item)
      if (mismatch) return mismatch
    } catch (thrown) {
      if (thrown !== NOT_SIMULATED) throw thrown
      unknown ??= NOT_SIMULATED.message
    }
  }
  return unknown === undefined ? undefined : notSimulated(unknown)
}

/** Tests each field that an object has. */
export function mismatchOfFields(
  node: Node,
  test: (key: string, value: ValueNode) => Verdict,
): Verdict {
  return firstMismatch(entriesOf(node), ({ key, value }) => test(key.value, value))
}

export function mismatchOfLimits(
  node: ValueNode,
  [min, max]: readonly [number, number],
  value: number,
  what: string,
): Verdict {
  if (value >= min && value <= max) return undefined
  const wanted = min === max ? min : value < min ? `at least ${min}` : `at most ${max}`
  return { node, reason: `${what} is ${Number(value.toFixed(3))}, not ${wanted}` }
}

/** One number, or `{min, max}`. `what` is such as "the level". */
export function mismatchOfRange(node: Node, value: number, what: string): Verdict {
  if (!node) return undefined
  if (node.type === 'number') return mismatchOfLimits(node, [node.value, node.value], value, what)
  return mismatchOfLimits(
    node,
    [numberAt(node, 'min') ?? -Infinity, numberAt(node, 'max') ?? Infinity],
    value,
    what,
  )
}

export function mismatchOfBoolean(node: Node, value: boolean, what: string): Verdict {
  return node && unless(booleanOf(node) === value, node, `${what} is ${value}, not ${!value}`)
}

/** One id, a list of ids, or a `#tag`. */
export function mismatchOfId(
  world: World,
  node: Node,
  registry: string,
  id: ResourceId | undefined,
  what: string,
): Verdict {
  if (!node) return undefined
  const names = listOf(node).flatMap((each) => (each.type === 'string' ? [each.value] : []))
  const isNamed = (name: string): boolean =>
    id !== undefined &&
    (name.startsWith('#')
      ? world.data.isInTag(registry, toResourceId(name.slice(1)), id)
      : toResourceId(name) === id)
  if (names.some(isNamed)) return undefined
  const shown = names
    .slice(0, 4)
    .map((name) => name.replace('minecraft:', ''))
    .join(' or ')
  return {
    node,
    reason: `${what} is ${id ? shortId(id) : 'none'}, not ${shown}${names.length > 4 ? ' or the like' : ''}`,
  }
}

/** A tag's id that is written without `#`. */
export function mismatchOfTag(
  world: World,
  node: Node,
  registry: string,
  id: ResourceId,
  what: string,
): Verdict {
  return node?.type === 'string'
    ? mismatchOfId(world, { ...node, value: `#${node.value}` }, registry, id, what)
    : undefined
}

export function mismatchOfNbt(
  world: World,
  node: ValueNode,
  nbt: Tag | undefined,
  what: string,
): Verdict {
  const pattern = freeNbtOf(world.game, node)
  return matches(pattern, nbt, world.game.version)
    ? undefined
    : { node, reason: `${what} lacks ${formatTag(pattern, world.game.version)}` }
}

/** `contains`, `count` and `size`, over the entries of a list. */
export function mismatchOfCollection<Item>(
  node: Node,
  items: readonly Item[],
  test: (node: Node, item: Item) => Verdict,
): Verdict {
  const countOf = (wanted: Node): number => items.filter((item) => !test(wanted, item)).length
  return mismatchOfFields(node, (key, value) => {
    if (key === 'size') return mismatchOfRange(value, items.length, 'the number of entries')
    return firstMismatch(listOf(value), (each) =>
      key === 'contains'
        ? unless(countOf(each) > 0, each, 'no entry matches')
        : mismatchOfRange(
            childOf(each, 'count'),
            countOf(childOf(each, 'test')),
            'the number of matching entries',
          ),
    )
  })
}
