import { toResourceId } from '../../game/resourceId'
import type { ArgumentValue, OptionValue } from '../../mcfunction/command'
import { jsonOf } from '../../pack/jsonFile'
import { winningFile } from '../../pack/libraries'
import type { ValueNode } from '../../syntax/value'
import type { LoadedData } from '../world/loadedData'

const KINDS = [
  'predicate',
  'loot_table',
  'item_modifier',
  'context_int_provider',
  'context_float_provider',
]

/** The keys and strings of inline values and of the files that ids name, and of the files that those name in turn. */
export function wordsIn(
  values: readonly (ArgumentValue | OptionValue | undefined)[],
  { pack }: LoadedData,
): Set<string> {
  const words = new Set<string>()
  const nodes: ValueNode[] = []
  const follow = (id: string): void => {
    for (const kind of KINDS) {
      const source = winningFile(pack, kind, toResourceId(id))
      if (source) nodes.push(jsonOf(source.file).root)
    }
  }
  for (const value of values) {
    if (typeof value === 'object' && value.kind === 'id') follow(value.id)
    if (typeof value === 'object' && value.kind === 'data') nodes.push(value.root)
  }
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (node.type === 'object') for (const { key, value } of node.entries) nodes.push(key, value)
    if (node.type === 'array') for (const item of node.items) nodes.push(item)
    if (node.type !== 'string' || words.has(node.value)) continue
    words.add(node.value)
    follow(node.value)
  }
  return words
}
