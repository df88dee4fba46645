// `item`, and `execute if items`, `slots` and `predicate`. Arguments are read by index, as 26.3 renames them.
import { lootCondition } from '../../schema/definitions/lootCondition'
import { itemModifier } from '../../schema/definitions/lootTable'
import { slotSource } from '../../schema/definitions/slotSource'
import type { Action, Args, Compiler, Condition } from '../engine/args'
import { blockSlots, entitySlots, type Slot, type SlotHolder } from '../items/slots'
import { copyStack, emptyStack, maxStackSize, nameOfStack, stackOf } from '../items/stack'
import { contextOf } from '../loot/context'
import { resourceArgument } from '../loot/resourceArgument'
import { slotsOfSource } from '../loot/slotSource'
import { modifyStack, withinSize } from '../loot/table'
import { fail } from '../outcome'
import { blockPositionOf } from '../positions'
import { mismatchOfConditions } from '../predicates/conditions'
import { itemTestOf } from '../predicates/item'
import { entitiesOf } from '../selectors'
import type { ItemStack } from '../world/entity'
import type { Source } from '../world/source'

/** `block <pos>` or `entity <targets>`, with the word at `index`. */
export function holdersOf(args: Args, index: number): (source: Source) => SlotHolder[] {
  const { world } = args
  if (args.word(index) === 'entity') {
    const targets = entitiesOf(args, index + 1)
    return (source) => targets(source).map((entity) => entitySlots(world, entity))
  }
  const position = blockPositionOf(args, index + 1)
  return (source) => {
    const at = position(source)
    return [
      blockSlots(world, source.dimension, at) ??
        fail(`The block at ${at.join(', ')} is not a container`),
    ]
  }
}

/** The same, and the slots after it. Gives a list for each block or entity. */
function slotsOf(args: Args, index: number): (source: Source) => Slot[][] {
  const holders = holdersOf(args, index)
  const range = args.value(index + 2)
  if (typeof range === 'string') return (source) => holders(source).map((holder) => holder(range))
  const node = resourceArgument(args, index + 2, slotSource)
  return (source) =>
    holders(source).map((holder) => slotsOfSource(args.world, node, contextOf(source), holder))
}

function modifierOf(args: Args): (held: ItemStack | undefined, source: Source) => ItemStack {
  const { world } = args
  const modifier = args.has('modifier')
    ? resourceArgument(args, 'modifier', itemModifier)
    : undefined
  return (held, source) => {
    const stack = held ? copyStack(held) : emptyStack()
    return modifier
      ? withinSize(world, modifyStack(world, modifier, stack, contextOf(source)))
      : stack
  }
}

/** What follows `with` or `from`. */
function stacksOf(args: Args): (source: Source) => ItemStack[] {
  const { world } = args
  if (args.word(5) === 'with') {
    const stack = stackOf(
      world,
      args.of('itemStack', 'item'),
      args.has('count') ? args.number('count') : 1,
    )
    return () => {
      if (withinSize(world, stack).count < stack.count)
        fail(`${nameOfStack(world, stack)} can only stack up to ${maxStackSize(world, stack)}`)
      return [stack]
    }
  }
  const from = slotsOf(args, 6)
  const modify = modifierOf(args)
  return (source) => {
    const slots = from(source).flat()
    if (slots.length === 0) fail('The source does not have that slot')
    return slots.map((slot) => modify(slot.get(), source))
  }
}

export const item: Compiler<Action> = (args) => {
  const mode = args.word(1)
  const targets = slotsOf(args, 2)
  const modify = modifierOf(args)
  const given = mode === 'modify' ? undefined : stacksOf(args)
  return (source) => {
    const holders = targets(source)
    const stacks = given?.(source)
    const stackFor = (slot: Slot, index: number): ItemStack | undefined => {
      if (!stacks) return modify(slot.get(), source)
      return (
        stacks[mode === 'fill' ? index % stacks.length : index] ??
        (mode === 'override' ? emptyStack() : undefined)
      )
    }
    let changed = 0
    for (const slots of holders) {
      for (const [index, slot] of slots.entries()) {
        const stack = stackFor(slot, index)
        if (stack && slot.set(stack)) changed++
      }
    }
    if (changed === 0) fail('No target has that slot, or accepts the item into it')
    args.world.feedback(() => `Changed ${changed} slot(s)`)
    return changed
  }
}

export const ifItems: Compiler<Condition> = (args) => {
  const slots = slotsOf(args, 1)
  const isWanted = itemTestOf(args.world, args.of('itemPredicate', 4))
  return (source) =>
    slots(source)
      .flat()
      .reduce((total, slot) => {
        const stack = slot.get()
        return stack && isWanted(stack) ? total + stack.count : total
      }, 0)
}

export const ifSlots: Compiler<Condition> = (args) => {
  const slots = slotsOf(args, 1)
  return (source) => slots(source).flat().length
}

export const ifPredicate: Compiler<Condition> = (args) => {
  const { world } = args
  const predicate = resourceArgument(args, 1, lootCondition)
  return (source) => {
    // A failure, so that `unless` does not pass on a predicate that is missing.
    if (predicate.type === 'string' && !world.data.resource('predicate', predicate.value))
      fail(`Unknown predicate: ${predicate.value}`)
    return Number(!mismatchOfConditions(world, predicate, contextOf(source)))
  }
}
