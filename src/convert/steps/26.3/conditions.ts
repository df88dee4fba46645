// Loot conditions: their key, lists of them, references, and the cases that were replaced.
import type { ValueRules, ValueSite } from '../../rules'
import {
  itemsOf,
  List,
  stringOf,
  Struct,
  structOf,
  toValue,
  type Input,
  type Value,
} from '../../value/tree'
import { onStruct, setId } from '../shared/edits'
import { asList, isMacro, onlyId, takeOver, typed, typeOf } from './shapes'

function allOf(terms: List): Value {
  const [first, second] = terms.items
  return first && !second ? first : typed('all_of', { terms })
}

/** A file cannot be just an id. */
function replace(site: ValueSite, condition: Value): void {
  site.replace(
    site.parent || condition instanceof Struct
      ? condition
      : typed('all_of', { terms: [condition] }),
  )
}

/** On a pool, an entry or a loot function. */
export function joinConditions(site: ValueSite): void {
  const struct = structOf(site.value)
  const conditions = struct?.get('conditions')
  if (isMacro(conditions))
    return site.note(
      'A macro variable gives "conditions", which 26.3 ignores. Pass one test as "condition", with all_of for several.',
    )
  takeOver(site, 'conditions', 'condition', (value) =>
    value instanceof List ? allOf(value) : value,
  )
  if (conditions instanceof List && conditions.items.length === 0) struct?.take('condition')
}

/** Of a condition that is in 26.2's form already. */
function listed(condition: Value): Value {
  const terms = structOf(condition)?.get('terms')
  const isAll = typeOf(condition, 'condition') === 'all_of' && terms instanceof List
  return isAll && terms.items.length !== 1 ? terms : asList(condition)
}

export function splitConditions(site: ValueSite): void {
  if (isMacro(structOf(site.value)?.get('condition')))
    site.note(
      'A macro variable gives "condition", which is ignored before 26.3. Pass a list as "conditions".',
    )
  else takeOver(site, 'condition', 'conditions', listed)
}

export const conditionsUp: ValueRules = {
  condition: (site) => {
    if (
      site.value instanceof Struct &&
      !site.names.includes('condition/reference') &&
      site.value.has('condition')
    )
      takeOver(site, 'condition', 'type')
  },
  'condition/reference': onStruct((reference, site) => {
    const name = reference.get('name')
    if (name) replace(site, name)
  }),
  'condition/block_state_property': onStruct((test, site) => {
    setId(test, 'condition', 'match_block')
    takeOver(site, 'block', 'blocks')
    takeOver(site, 'properties', 'state')
  }),
  'condition/value_check': onStruct((test, site) => {
    setId(test, 'condition', 'int_value_check')
    takeOver(site, 'range', 'test')
  }),
  conditionList(site) {
    if (site.value instanceof List) replace(site, allOf(site.value))
  },
  triggerConditions(site) {
    const { value, key, parent } = site
    if (value instanceof List) {
      // Only the player is sure to be there. Elsewhere an empty list still asks for an entity.
      if (value.items.length === 0 && key === 'player') structOf(parent?.value)?.take(key)
      else site.replace(allOf(value))
    } else if (value instanceof Struct && !value.has('type'))
      site.replace(typed('entity_properties', { entity: 'this', predicate: value }))
  },
}

function reference(name: Value): Input {
  return { condition: 'minecraft:reference', name }
}

const listTerms = onStruct((test, site) => {
  const terms = test.get('terms')
  if (terms instanceof Struct) test.set('terms', [terms])
  else if (terms && stringOf(terms) !== undefined) {
    if (onlyId(terms)) test.set('terms', [reference(terms)])
    else
      site.note(
        'Predicates have no tags before 26.3. List each predicate of the tag as a reference.',
      )
  }
})

function matchBlockDown(test: Struct, site: ValueSite): void {
  const blocks = itemsOf(test.get('blocks'))
  const isPlain = !['nbt', 'components', 'predicates'].some((key) => test.has(key))
  const [first, second] = blocks
  if (!isPlain || !first || !blocks.every(onlyId))
    return site.note(
      'Before 26.3 this test takes only named blocks and their states. Name the blocks, or use location_check if the block is still in the world.',
    )
  if (second) {
    const properties = test.get('state')
    const terms = blocks.map((block) => ({
      condition: 'minecraft:block_state_property',
      block,
      properties,
    }))
    return site.replace(toValue({ type: 'minecraft:any_of', terms }))
  }
  setId(test, 'type', 'block_state_property')
  takeOver(site, 'blocks', 'block', () => first)
  takeOver(site, 'state', 'properties')
}

export const conditionsDown: ValueRules = {
  condition: onStruct((test, site) => {
    if (test.has('type')) takeOver(site, 'type', 'condition')
  }),
  conditionId(site) {
    if (site.parent) site.replace(reference(site.value))
  },
  'condition/all_of': listTerms,
  'condition/any_of': listTerms,
  'condition/match_block': onStruct(matchBlockDown),
  'condition/int_value_check': onStruct((test, site) => {
    setId(test, 'type', 'value_check')
    takeOver(site, 'test', 'range')
  }),
  'condition/float_value_check': (site) =>
    site.note(
      'Before 26.3 only whole numbers can be compared. Scale the number up, and use value_check.',
    ),
  triggerConditions: (site) => site.replace(listed(site.value)),
}
