import { atLeast } from '../../../game/versions'
import { childOf, stringAt } from '../../../syntax/value'
import { shortId, toResourceId } from '../../../game/resourceId'
import { field, id, int, named, object, required, union, versioned } from '../../build'
import type { Field, ObjectSchema, Schema } from '../../schema'
import type { Recursive } from '../recursive'
import { invalid, notAir, type Rule } from '../rules'
import { compound } from '../values'

export const realItem: Schema = { ...id('item'), rule: notAir }

/** The fields of a stack from 1.20.5. */
export function stackFields({ componentPatch }: Pick<Recursive, 'componentPatch'>): Field[] {
  return [
    required('id', 'Item', realItem, { main: true, since: '1.20.6', mistakenAs: ['item'] }),
    field('count', 'Count', int({ min: 1, max: 99 }), { default: 1, since: '1.20.6' }),
    field('components', 'Components', componentPatch, {
      since: '1.20.6',
      help: 'What sets it apart from a plain item, such as a name, a model or a glint.',
    }),
  ]
}

export function defineItemStack(recursive: Recursive): ObjectSchema {
  return object(
    required('id', 'Item', id('item'), { main: true, until: '1.20.4' }),
    required('Count', 'Count', int(), { until: '1.20.4' }),
    field('tag', 'NBT', union(compound), { until: '1.20.4' }),
    ...stackFields(recursive),
  )
}

export function orBareId(stack: Schema): Schema {
  return versioned(stack, {
    '26.1': union(
      { label: 'Item with components', schema: stack },
      { label: 'Just an item', schema: named('bareItem', realItem) },
    ),
  })
}

/** The game holds an icon or a recipe's result to the item's stack size. */
export const fitsOneStack: Rule = (node, game) => {
  const amount = childOf(node, 'count')
  const components = childOf(node, 'components')
  const setsOwnSize =
    components?.type === 'object' &&
    components.entries.some(({ key }) => shortId(key.value) === 'max_stack_size')
  const size = game.maxStackSize(toResourceId(stringAt(node, 'id') ?? ''))
  if (amount?.type !== 'number' || setsOwnSize || size === undefined || amount.value <= size) {
    return undefined
  }
  // From 26.1 the stack is made, and so checked, only when it is used.
  const severity = atLeast(game.version, '26.1') ? 'warning' : 'error'
  return invalid(amount, `This item stacks only to ${size}, so the game refuses it.`, severity)
}
