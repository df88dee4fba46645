// The fields of a trigger that hold loot conditions, and what each gives them to test.
import { shortId } from '../../game/resourceId'
import type { Problem } from '../../syntax/problem'
import { childOf, stringAt, type ValueNode } from '../../syntax/value'
import { conditionKey } from '../resolve'
import type { ConditionsSchema, Facet } from '../schema'
import { entityPredicate } from './entityPredicate'
import { lootCondition } from './lootCondition'

/** What a condition cannot pass without. */
const NEEDS = new Map([
  ['match_tool', 'tool'],
  ['block_state_property', 'block'],
  ['match_block', 'block'],
  ['damage_source_properties', 'damage'],
  ['killed_by_player', 'killer'],
  ['enchantment_active_check', 'enchantment'],
])

function needOf(type: string, condition: ValueNode): string | undefined {
  if (type !== 'entity_properties' && type !== 'entity_scores') return NEEDS.get(type)
  const target = stringAt(condition, 'entity') ?? 'this'
  return target === 'this' ? undefined : `"${target}" entity`
}

function unmetNeed(node: ValueNode, key: string, given: readonly string[]): Problem | undefined {
  const name = childOf(node, key)
  const need = name?.type === 'string' ? needOf(shortId(name.value), node) : undefined
  if (name && need && !given.includes(need)) {
    return {
      start: name.start,
      end: name.end,
      code: 'missing-context',
      severity: 'warning',
      message: `The trigger gives this test no ${need} to look at, so the test never passes.`,
    }
  }
  const inner = node.type === 'array' ? node.items : [childOf(node, 'terms'), childOf(node, 'term')]
  for (const term of inner) {
    const problem = term && unmetNeed(term, key, given)
    if (problem) return problem
  }
  return undefined
}

/** `given` is what the trigger supplies beside one entity and a position. */
function conditions(given: readonly string[], ...facets: readonly Facet[]): ConditionsSchema {
  return {
    kind: 'conditions',
    name: 'triggerConditions',
    condition: lootCondition,
    facets,
    rule: (node, { version }) => unmetNeed(node, conditionKey(version), given),
  }
}

/** Tested on one entity. */
export const entityConditions: ConditionsSchema = {
  ...conditions([], {
    name: 'entity',
    label: 'Entity',
    type: 'entity_properties',
    fixed: { entity: 'this' },
  }),
  bare: entityPredicate,
}

const block: readonly Facet[] = [
  { name: 'block', label: 'Block', type: 'block_state_property', until: '26.2' },
  { name: 'block', label: 'Block', type: 'match_block', since: '26.3' },
]
const tool: Facet = { name: 'tool', label: 'Item in hand', type: 'match_tool' }
const place: Facet = { name: 'place', label: 'Place', type: 'location_check' }

/** Tested on a block and the item used on it. */
export const blockConditions = conditions(['block', 'tool'], ...block, tool, place)

/** Tested on a block that was used by itself, as a door is. */
export const blockUseConditions = conditions(['block'], ...block, place)
