import { computed, dispatch, field, id, idSet, list, oneOf, required, union } from '../build'
import { conditionKey, listsConditions } from '../resolve'
import type { Case, Schema } from '../schema'
import { entityPredicate } from './entityPredicate'
import { itemPredicate } from './itemPredicate'
import { locationPredicate } from './locationPredicate'

export const lootCondition: Schema = computed((version) => {
  const inline = dispatch(conditionKey(version), 'Test', CASES)
  if (listsConditions(version)) return inline
  return union(
    { label: 'Written here', schema: inline },
    { label: 'From a predicate file', schema: id('predicate') },
  )
})

const terms = required('terms', 'Tests', list('Test', lootCondition))

const CASES: readonly Case[] = [
  {
    name: 'entity_properties',
    label: 'An entity matches',
    fields: [
      required('entity', 'Which', oneOf('this')),
      field('predicate', 'Entity', entityPredicate, { main: true }),
    ],
  },
  {
    name: 'location_check',
    label: 'The place matches',
    fields: [field('predicate', 'Place', locationPredicate, { main: true })],
  },
  {
    name: 'match_tool',
    label: 'The tool matches',
    fields: [field('predicate', 'Tool', itemPredicate, { main: true })],
  },
  {
    name: 'block_state_property',
    label: 'The block matches',
    until: '26.2',
    fields: [required('block', 'Block', id('block'), { main: true })],
  },
  {
    name: 'match_block',
    label: 'The block matches',
    since: '26.3',
    fields: [field('blocks', 'Block', idSet('block'), { main: true })],
  },
  { name: 'all_of', label: 'All of these', fields: [terms] },
  { name: 'any_of', label: 'Any of these', fields: [terms] },
  { name: 'inverted', label: 'Not this', fields: [required('term', 'Test', lootCondition)] },
]

/** The conditions of a trigger that are tested on one entity. */
export const entityConditions: Schema = {
  kind: 'conditions',
  condition: lootCondition,
  facets: [
    { name: 'entity', label: 'Entity', type: 'entity_properties', fixed: { entity: 'this' } },
  ],
  bare: entityPredicate,
}

/** The conditions of a trigger that are tested on a block and the item used on it. */
export const blockConditions: Schema = {
  kind: 'conditions',
  condition: lootCondition,
  facets: [
    { name: 'block', label: 'Block', type: 'block_state_property', until: '26.2' },
    { name: 'block', label: 'Block', type: 'match_block', since: '26.3' },
    { name: 'tool', label: 'Item in hand', type: 'match_tool' },
    { name: 'place', label: 'Place', type: 'location_check' },
  ],
}
