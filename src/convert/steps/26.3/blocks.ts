// Block states and signs in NBT.
import { ownerOf } from '../../nbt/places'
import type { Rules, ValueRules } from '../../rules'
import { isMatched } from '../../sites'
import { Scalar, stringOf, Struct, type Value } from '../../value/tree'
import { onStruct } from '../shared/edits'
import { takeOver } from './shapes'

const SIDES = ['front_text', 'back_text']
const OPERATOR_KEYS = ['click_event', 'score', 'selector', 'nbt']

function needsOperator(text: Value | undefined): boolean {
  if (!text || text instanceof Scalar) return false
  return (
    (text instanceof Struct && OPERATOR_KEYS.some((key) => text.has(key))) ||
    text.members.some(({ value }) => needsOperator(value))
  )
}

export const blocksUp: ValueRules = {
  blockState: onStruct((state, site) => {
    if (state.has('Name')) takeOver(site, 'Name', 'id')
    if (state.has('Properties')) takeOver(site, 'Properties', 'properties')
    if (isMatched(site))
      site.note(
        'From 26.3 a block in its default state may be stored as just its id. Check that this test still matches.',
      )
  }),
  blockNbt: onStruct((block, site) => {
    if (!isMatched(site) && SIDES.some((side) => needsOperator(block.get(side))))
      block.set('allow_op_features', true)
  }),
}

export const blocksDown: ValueRules = {
  blockState(site) {
    const { value } = site
    if (value instanceof Struct) {
      if (value.has('id')) takeOver(site, 'id', 'Name')
      if (value.has('properties')) takeOver(site, 'properties', 'Properties')
    } else if (
      stringOf(value) !== undefined ||
      /^["']/.test(value instanceof Scalar ? (value.raw ?? '') : '')
    )
      site.replace({ Name: value })
  },
}

export const blockArgumentsUp: Rules['arguments'] = {
  'minecraft:nbt_tag'(site, step) {
    const { steps } = site.command
    const path = steps
      .slice(0, steps.indexOf(step))
      .findLast(({ node }) => node.parser === 'minecraft:nbt_path')?.value
    const first = typeof path === 'object' && path.kind === 'path' ? path.steps[0] : undefined
    const isSign =
      first?.type === 'key' && SIDES.includes(first.key) && ownerOf(steps, step) === 'block'
    const { value } = step
    if (
      isSign &&
      typeof value === 'object' &&
      value.kind === 'data' &&
      needsOperator(site.valueOf(value.root))
    )
      site.note(
        'From 26.3 a sign runs clicks and fills in scores only with allow_op_features:true. Merge that into the sign first.',
      )
  },
}
