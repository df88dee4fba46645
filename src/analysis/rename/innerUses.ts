// Uses that the check has no need of, but that a rename must not miss: those in the conditions of
// resources that have no schema of their own, and the criteria that a player predicate names.
import type { GameData } from '../../game/gameData'
import { toResourceId } from '../../game/resourceId'
import type { Use } from '../../mcfunction/command'
import { readEmbedded } from '../../mcfunction/embedded'
import { fileRange, macroVariables, readLines } from '../../mcfunction/lines'
import { overlapsAny } from '../../mcfunction/macroHoles'
import { parseLine } from '../../mcfunction/parseLine'
import { jsonOf } from '../../pack/jsonFile'
import type { PackFile } from '../../pack/packFile'
import { extensionOf, type ResourceKind } from '../../pack/resourcePath'
import { lootCondition } from '../../schema/definitions/lootCondition'
import { validate } from '../../schema/validate'
import { insideQuotes, isQuoted } from '../../syntax/embedded'
import type { ValueNode } from '../../syntax/value'
import type { JsonSource } from '../jsonFix'
import { looseUses } from '../looseUses'

/** Where a condition, or a list of them, stands in a loot table or an item modifier. */
const CONDITION_KEYS = new Set(['condition', 'conditions'])
const HAS_CONDITIONS = new Set(['predicate', 'loot_table', 'item_modifier'])
const MAY_BE_INLINE = /(?:loot|fish|modify|predicate) .*[{[]/

/** May repeat what `usesIn` gives. */
export function innerUses(file: PackFile, kind: ResourceKind, game: GameData): Use[] {
  const { text } = file
  if (extensionOf(kind) === '.json') {
    const source = { text, root: jsonOf(file).root }
    const conditions = HAS_CONDITIONS.has(kind)
      ? conditionUses(source, kind === 'predicate', game)
      : []
    return conditions.concat(criteriaTested(source))
  }
  return readLines(text).flatMap((line) => {
    if (line.kind === 'comment' || !MAY_BE_INLINE.test(line.text)) return []
    const { steps } = parseLine(line, game)
    const uses = steps.flatMap(({ name, value }) => {
      const isInline = name === 'predicate' || name === 'loot_table' || name === 'modifier'
      if (!isInline || typeof value !== 'object' || value.kind !== 'data') return []
      const source = { text: line.text, root: value.root }
      const loose = looseUses(source)
      return conditionUses(source, name === 'predicate', game, true).concat(
        criteriaTested(source),
        loose.uses,
        readEmbedded(loose.embedded, game).uses,
      )
    })
    const holes = macroVariables(line)
    return uses.map((use) => ({
      ...use,
      ...fileRange(line, use),
      pattern: overlapsAny(holes, use) ? line.text.slice(use.start, use.end) : use.pattern,
    }))
  })
}

/** Each value under one of these keys, without looking further into it. */
function valuesUnder(root: ValueNode, keys: ReadonlySet<string>): ValueNode[] {
  const found: ValueNode[] = []
  const pending = [root]
  for (const node of pending) {
    if (node.type === 'array') for (const item of node.items) pending.push(item)
    if (node.type !== 'object') continue
    for (const { key, value } of node.entries) (keys.has(key.value) ? found : pending).push(value)
  }
  return found
}

function conditionUses(
  { text, root }: JsonSource,
  isCondition: boolean,
  game: GameData,
  snbt = false,
): Use[] {
  return (isCondition ? [root] : valuesUnder(root, CONDITION_KEYS)).flatMap((node): Use[] => {
    const { references, embedded } = validate(node, lootCondition, { game, text, snbt })
    return readEmbedded(embedded, game).uses.concat(references)
  })
}

const ADVANCEMENTS = new Set(['advancements'])

function criteriaTested({ text, root }: JsonSource): Use[] {
  if (!text.includes('advancements')) return []
  const tests = valuesUnder(root, ADVANCEMENTS).flatMap((node) =>
    node.type === 'object' ? node.entries : [],
  )
  return tests.flatMap(({ key: advancement, value }) =>
    (value.type === 'object' ? value.entries : []).map(({ key }) => ({
      ...insideQuotes(text, key),
      kind: 'criterion',
      id: `${toResourceId(advancement.value)} ${key.value}`,
      needsQuotes: !isQuoted(text, key),
    })),
  )
}
