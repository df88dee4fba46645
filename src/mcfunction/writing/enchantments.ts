// An item's enchantments: a list in 1.20.4, then a map under `levels`, and from 1.21.5 the map alone.
import { atLeast } from '../../game/versions'
import {
  compoundChange,
  listChange,
  rawChange,
  REMOVAL,
  snbtNotation,
  valueChange,
  type Change,
} from '../../syntax/inlineChanges'
import { quoteSnbt } from '../../syntax/snbtFormat'
import { childOf, stringAt, type ValueNode } from '../../syntax/value'
import { asWritten, type Source } from './textValue'

export interface Enchantment {
  /** As written, with or without its namespace. */
  readonly id: string
  readonly level: number
}

function hasLevelsKey(node: ValueNode | undefined): boolean {
  return childOf(node, 'levels') !== undefined
}

/** Undefined where they cannot be read. */
export function readEnchantments(source: Source, node?: ValueNode): Enchantment[] | undefined {
  if (!node) return []
  const root = asWritten(source, node)
  const map = childOf(root, 'levels') ?? root
  const pairs =
    map?.type === 'array'
      ? map.items.map((item) => [stringAt(item, 'id'), childOf(item, 'lvl')] as const)
      : map?.type === 'object'
        ? map.entries.map(({ key, value }) => [key.value, value] as const)
        : undefined
  const read = pairs?.flatMap(([id, level]) =>
    id !== undefined && level?.type === 'number' ? { id, level: level.value } : [],
  )
  return read?.length === pairs?.length ? read : undefined
}

export function enchantmentsChange(source: Source, after: readonly Enchantment[]): Change {
  const { version } = source.game
  const notation = snbtNotation(version)
  const changeOf = (node: ValueNode | undefined): Change => {
    if (!atLeast(version, '1.20.6')) {
      if (after.length === 0) return REMOVAL
      return listChange(readEnchantments(source, node) ?? [], after, ({ id, level }, old) =>
        compoundChange(
          {
            id: id === old?.id ? undefined : rawChange(quoteSnbt(id, version)),
            lvl: level === old?.level ? undefined : rawChange(`${level}s`),
          },
          notation,
        ),
      )
    }
    const isWrapped = node ? hasLevelsKey(node) : !atLeast(version, '1.21.5')
    const holdsMore = isWrapped && node?.type === 'object' && node.entries.length > 1
    if (after.length === 0 && !holdsMore) return REMOVAL
    const map = Object.fromEntries(after.map(({ id, level }) => [id, level]))
    const levels = valueChange(map, source.text, notation)
    return isWrapped ? compoundChange({ levels }, notation) : levels
  }
  return {
    fresh: () => changeOf(undefined).fresh(),
    edit: (node) => changeOf(node).edit(asWritten(source, node) ?? node),
  }
}
