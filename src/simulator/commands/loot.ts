// `loot`: a source of stacks, and a target that takes them.
import { lootTable } from '../../schema/definitions/lootTable'
import type { Action, Args, Compiler } from '../engine/args'
import { dropStack } from '../items/drop'
import { ARMOR_SLOTS, containerIndex, giveStack, slotsInRange, stackIn } from '../items/inventory'
import { blockSlots, type Slot } from '../items/slots'
import { copyStack, emptyStack, isSameItem, maxStackSize, stackOf } from '../items/stack'
import { contextOf, type LootContext } from '../loot/context'
import { resourceArgument } from '../loot/resourceArgument'
import { rollLootTable, usualTableOf } from '../loot/table'
import { fail, notSimulated } from '../outcome'
import { blockPositionOf, positionOf } from '../positions'
import { blockIn } from '../predicates/blockFacts'
import { entityOf, playersOf } from '../selectors'
import type { ItemStack } from '../world/entity'
import { isLiving } from '../world/entityTypes'
import { centreOf } from '../world/geometry'
import type { Source } from '../world/source'
import type { World } from '../world/world'
import { holdersOf } from './item'

type Roll = (source: Source) => ItemStack[]

function toolOf(args: Args): (source: Source) => ItemStack {
  const hand = ['mainhand', 'offhand'].find((word) => args.hasLiteral(word))
  const tool = args.has('tool')
    ? stackOf(args.world, args.of('itemStack', 'tool'), 1)
    : emptyStack()
  return ({ entity }) => {
    if (!hand) return tool
    if (!entity || !isLiving(entity.type)) fail('Whoever runs this cannot hold any items')
    return stackIn(entity, `weapon.${hand}`) ?? tool
  }
}

/** The context of `fish` and `mine`. */
function contextAtBlock(args: Args): (source: Source) => LootContext {
  const position = blockPositionOf(args, 'pos')
  const tool = toolOf(args)
  return (source) => {
    const at = position(source)
    return {
      ...contextOf(source),
      origin: centreOf(at),
      tool: tool(source),
      hasBlock: args.hasLiteral('mine'),
    }
  }
}

function ownTable(world: World, folder: 'blocks' | 'entities', id: string): string {
  const table = usualTableOf(folder, id)
  return world.data.resource('loot_table', table) ? table : notSimulated(`what ${id} drops`)
}

function killed(args: Args): Roll {
  const { world } = args
  const target = entityOf(args, 'target')
  return (source) => {
    const entity = target(source)
    if (!isLiving(entity.type)) fail('That entity has no loot table')
    const own = entity.data.get('DeathLootTable')
    const damage = { type: 'minecraft:magic', attacker: source.entity, direct: source.entity }
    return rollLootTable(
      world,
      typeof own === 'string' ? own : ownTable(world, 'entities', entity.type),
      { ...contextOf(source), entity, damage },
    )
  }
}

function rollOf(args: Args): Roll {
  const { world } = args
  if (args.hasLiteral('kill')) return killed(args)
  const context = args.has('pos') ? contextAtBlock(args) : contextOf
  if (args.hasLiteral('mine')) {
    const position = blockPositionOf(args, 'pos')
    return (source) =>
      rollLootTable(
        world,
        ownTable(world, 'blocks', blockIn(world, source.dimension, position(source)).id),
        context(source),
      )
  }
  const table = resourceArgument(args, 'loot_table', lootTable)
  return (source) => rollLootTable(world, table, context(source))
}

/** As a hopper would: slot by slot, into an empty one or onto a like stack. Gives whether any went in. */
function insert(world: World, slots: readonly Slot[], stack: ItemStack): boolean {
  let left = stack.count
  for (const slot of slots) {
    const held = slot.get()
    if (left === 0 || (held && !isSameItem(held, stack))) continue
    const moved = held ? Math.min(left, maxStackSize(world, held) - held.count) : left
    if (moved > 0 && slot.set(copyStack(stack, (held?.count ?? 0) + moved))) left -= moved
  }
  return left < stack.count
}

/** The game numbers its slots, so a count runs on from one group into the next. */
function slotAfter(name: string, steps: number): string | undefined {
  const order = ['weapon.mainhand', 'weapon.offhand', ...ARMOR_SLOTS]
  const index = containerIndex(name)
  if (index !== undefined) return `container.${index + steps}`
  const place = order.indexOf(name === 'weapon' ? 'weapon.mainhand' : name)
  if (place >= 0) return order[place + steps]
  const [, group, number] = /^(.*)\.(\d+)$/.exec(name) ?? []
  if (!group) return steps === 0 ? name : undefined
  return slotsInRange(`${group}.*`)[Number(number) + steps]
}

function targetOf(args: Args): (source: Source, stacks: readonly ItemStack[]) => number {
  const { world } = args
  switch (args.word(1) ?? '') {
    case 'give': {
      const players = playersOf(args, 2)
      return (source, stacks) => {
        const all = players(source)
        return stacks.flatMap((stack) =>
          all.filter((player) => giveStack(world, player, stack) < stack.count),
        ).length
      }
    }
    case 'spawn': {
      const position = positionOf(args, 2)
      return (source, stacks) => {
        for (const stack of stacks) dropStack(world, stack, source.dimension, position(source))
        return stacks.length
      }
    }
    case 'insert': {
      const position = blockPositionOf(args, 2)
      return (source, stacks) => {
        const holder =
          blockSlots(world, source.dimension, position(source)) ??
          fail('That block is not a container')
        return stacks.filter((stack) => insert(world, holder('container.*'), stack)).length
      }
    }
    default: {
      const holders = holdersOf(args, 2)
      const first = args.string(4)
      return (source, stacks) => {
        // No holder has more slots in a row than this.
        const count = Math.min(64, args.has('count') ? args.number('count') : stacks.length)
        let changed = 0
        for (const holder of holders(source)) {
          if (args.word(2) === 'block' && holder(first).length === 0)
            fail(`The target does not have slot ${first}`)
          for (let index = 0; index < count; index++) {
            const name = slotAfter(first, index)
            if (name && holder(name)[0]?.set(stacks[index] ?? emptyStack())) changed++
          }
        }
        return changed
      }
    }
  }
}

export const loot: Compiler<Action> = (args) => {
  const roll = rollOf(args)
  const deliver = targetOf(args)
  return (source) => {
    const count = deliver(source, roll(source))
    args.world.feedback(() => `Dropped ${count} stack(s)`)
    return count
  }
}
