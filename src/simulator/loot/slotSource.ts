// Slot sources: a choice of slots, which may lie inside items.
import { childOf, stringAt } from '../../syntax/value'
import { contentsOf, setContents } from '../items/contents'
import { blockSlots, entitySlots, type Slot, type SlotHolder } from '../items/slots'
import { copyStack } from '../items/stack'
import { mismatchOfItem } from '../predicates/item'
import { blockAt } from '../world/geometry'
import type { World } from '../world/world'
import { entityNamed, type LootContext } from './context'
import { caseName, idAt, membersOf, numberAt, withResource, type Node } from './reading'

/** `container` is the block or entity that a command names. */
export function slotsOfSource(
  world: World,
  source: Node,
  context: LootContext,
  container?: SlotHolder,
): Slot[] {
  const slotsOf = (node: Node): Slot[] => slotsOfSource(world, node, context, container)
  return membersOf(world, 'slot_source', source).flatMap((node) => {
    if (node.type === 'string') return withResource(world, 'slot_source', node.value, [], slotsOf)
    if (node.type === 'array') return slotsOf(node)
    const inner = slotsOf(childOf(node, 'slot_source') ?? childOf(node, 'terms'))
    switch (caseName(node)) {
      case 'slot_range': {
        const name = stringAt(node, 'source') ?? 'container'
        const holder = name === 'container' ? container : holderNamed(world, name, context)
        return holder?.(stringAt(node, 'slots') ?? '') ?? []
      }
      case 'filtered':
        return inner.filter(
          (slot) => !mismatchOfItem(world, childOf(node, 'item_filter'), slot.get()),
        )
      case 'limit_slots':
        return inner.slice(0, numberAt(node, 'limit'))
      case 'contents':
        return inner.flatMap((slot) => slotsInside(world, slot, idAt(node, 'component')))
      default:
        return inner
    }
  })
}

function holderNamed(world: World, name: string, context: LootContext): SlotHolder | undefined {
  if (name === 'block_entity')
    return context.hasBlock
      ? blockSlots(world, context.dimension, blockAt(context.origin))
      : undefined
  const entity = entityNamed(context, name)
  return entity && entitySlots(world, entity)
}

function slotsInside(world: World, outer: Slot, component: string): Slot[] {
  const held = outer.get()
  if (!held) return []
  const contents = contentsOf(world, held, component)
  return contents.map((_, index) => ({
    get: () => contents[index],
    set(stack) {
      contents[index] = stack
      const changed = copyStack(held)
      setContents(world, changed, component, contents)
      return outer.set(changed)
    },
  }))
}
