// Loot tables and item modifiers, which hold one another.
import { namespaceOf, pathOf, type ResourceId } from '../../game/resourceId'
import { lootTable } from '../../schema/definitions/lootTable'
import { childOf, type ValueNode } from '../../syntax/value'
import { stacksInBlock } from '../items/blockItems'
import { contentsOf, setContents } from '../items/contents'
import {
  copyStack,
  hasComponents,
  isEmpty,
  maxStackSize,
  plainStack,
  stackNbt,
} from '../items/stack'
import { numberTag } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { mismatchOfConditions, numbersOf } from '../predicates/conditions'
import { mismatchOfItem } from '../predicates/item'
import { Attributes } from '../world/attributes'
import { Blocks } from '../world/blocks'
import type { ItemStack } from '../world/entity'
import { blockAt } from '../world/geometry'
import type { World } from '../world/world'
import { AMOUNTS } from './amounts'
import { oldNbt, type LootFunctions } from './change'
import type { LootContext } from './context'
import { DATA } from './data'
import { LOOKS } from './looks'
import { pickWeighted } from './numbers'
import { POWERS } from './powers'
import {
  asRead,
  booleanAt,
  caseName,
  idAt,
  idsOf,
  listOf,
  membersOf,
  numberAt,
  withResource,
  type Node,
} from './reading'
import { slotsOfSource } from './slotSource'

/** A table by its id or written in place, or from 26.3 a list or tag of them. No stack is empty or over its size. */
export function rollLootTable(
  world: World,
  table: ResourceId | ValueNode,
  context: LootContext,
): ItemStack[] {
  const node: ValueNode =
    typeof table === 'string' ? { type: 'string', value: table, start: 0, end: 0 } : table
  return inWholeStacks(
    world,
    membersOf(world, 'loot_table', node).flatMap((each) => rollTable(world, each, context)),
  )
}

/** The table that a block or a type of entity has unless it is given another. */
export function usualTableOf(folder: 'blocks' | 'entities', id: ResourceId): ResourceId {
  return `${namespaceOf(id)}:${folder}/${pathOf(id)}`
}

export function inWholeStacks(world: World, stacks: readonly ItemStack[]): ItemStack[] {
  return stacks
    .filter((stack) => !isEmpty(stack))
    .flatMap((stack) => {
      if (stack.count === 1) return [stack]
      const size = maxStackSize(world, stack)
      return Array.from({ length: Math.ceil(stack.count / size) }, (_, index) =>
        copyStack(stack, Math.min(size, stack.count - index * size)),
      )
    })
}

function passes(world: World, node: Node, context: LootContext): boolean {
  return !mismatchOfConditions(
    world,
    childOf(node, 'conditions') ?? childOf(node, 'condition'),
    context,
  )
}

/** Applies the functions of a table, a pool or an entry. */
function finished(
  world: World,
  node: Node,
  stacks: ItemStack[],
  context: LootContext,
): ItemStack[] {
  const functions = childOf(node, 'functions') ?? childOf(node, 'modifier')
  return functions ? stacks.map((stack) => modifyStack(world, functions, stack, context)) : stacks
}

function rollTable(world: World, node: ValueNode, context: LootContext): ItemStack[] {
  if (node.type === 'string')
    return withResource(world, 'loot_table', node.value, [], (root) =>
      rollTable(world, root, context),
    )
  const table = asRead(world.game, node, lootTable)
  return finished(
    world,
    table,
    listOf(childOf(table, 'pools')).flatMap((pool) => rollPool(world, pool, context)),
    context,
  )
}

/** Luck is read only where it matters, since what equipment adds to it is not simulated. */
function timesLuck(world: World, { luckyPlayer }: LootContext, factor: number): number {
  if (!luckyPlayer || factor === 0) return 0
  return Math.fround(factor * Math.fround(world.part(Attributes).value(luckyPlayer, 'luck')))
}

function rollPool(world: World, pool: ValueNode, context: LootContext): ItemStack[] {
  if (!passes(world, pool, context)) return []
  const numbers = numbersOf(world, context)
  const rolls =
    numbers.int(childOf(pool, 'rolls')) +
    Math.floor(timesLuck(world, context, numbers.float(childOf(pool, 'bonus_rolls'))))
  const stacks: ItemStack[] = []
  for (let roll = 0; roll < rolls; roll++) {
    const choices = listOf(childOf(pool, 'entries')).flatMap(
      (entry) => choicesOf(world, entry, context).choices,
    )
    const chosen = pickWeighted(world, choices, ({ entry }) =>
      Math.floor(
        (numberAt(entry, 'weight') ?? 1) +
          timesLuck(world, context, numberAt(entry, 'quality') ?? 0),
      ),
    )
    for (const stack of finished(world, pool, chosen?.drop() ?? [], context)) stacks.push(stack)
  }
  return stacks
}

interface Choice {
  readonly entry: ValueNode
  readonly drop: () => ItemStack[]
}

/** What an entry offers to a roll. A sequence that fails part of the way still offers what came before. */
function choicesOf(
  world: World,
  entry: ValueNode,
  context: LootContext,
): { isPassed: boolean; choices: Choice[] } {
  if (!passes(world, entry, context)) return { isPassed: false, choices: [] }
  const type = caseName(entry)
  if (type !== 'alternatives' && type !== 'group' && type !== 'sequence') {
    const drops = dropsOf(world, entry, context)
    const groups = booleanAt(entry, 'expand') ? drops : [() => drops.flatMap((drop) => drop())]
    return {
      isPassed: true,
      choices: groups.map((drop) => ({
        entry,
        drop: () => finished(world, entry, drop(), context),
      })),
    }
  }
  const children = listOf(childOf(entry, 'children'))
  const choices: Choice[] = []
  let isPassed = type !== 'alternatives'
  for (const child of children) {
    const inner = choicesOf(world, child, context)
    for (const choice of inner.choices)
      choices.push({ ...choice, drop: () => finished(world, entry, choice.drop(), context) })
    // A group of one is just that entry.
    if (type === 'group' && children.length > 1) continue
    isPassed = inner.isPassed
    if (isPassed === (type === 'alternatives')) break
  }
  return { isPassed, choices }
}

function dropsOf(world: World, entry: ValueNode, context: LootContext): (() => ItemStack[])[] {
  switch (caseName(entry)) {
    case 'item':
      return [() => [plainStack(world, idAt(entry, 'name'))]]
    case 'tag': {
      const items = childOf(entry, 'items')
      const ids = items
        ? idsOf(world, 'item', items)
        : [...(world.data.tag('item', idAt(entry, 'name')) ?? [])]
      return ids.map((id) => () => [plainStack(world, id)])
    }
    case 'loot_table':
      return membersOf(world, 'loot_table', childOf(entry, 'value') ?? childOf(entry, 'name')).map(
        (table) => () => rollTable(world, table, context),
      )
    case 'slots':
      return [
        () =>
          slotsOfSource(world, childOf(entry, 'slot_source'), context)
            .flatMap((slot) => slot.get() ?? [])
            .map((stack) => copyStack(stack)),
      ]
    case 'dynamic':
      return [() => heldByBlock(world, idAt(entry, 'name'), context)]
    case 'empty':
      return []
    default:
      return notSimulated(`the loot entry ${caseName(entry)}`)
  }
}

function heldByBlock(
  world: World,
  name: ResourceId,
  { hasBlock, dimension, origin }: LootContext,
): ItemStack[] {
  if (!hasBlock) return []
  const block = world.part(Blocks).get(dimension, blockAt(origin))
  if (name === 'minecraft:sherds' && block.id === 'minecraft:decorated_pot')
    notSimulated('the sherds of a decorated pot')
  const spills = name === 'minecraft:contents' && block.id.endsWith('shulker_box')
  return spills ? stacksInBlock(block).map(([, stack]) => copyStack(stack)) : []
}

/** One function, a list or a modifier's id, as `asRead` gave it. It may change the stack in place. */
export function modifyStack(
  world: World,
  modifier: Node,
  given: ItemStack,
  context: LootContext,
): ItemStack {
  let stack = given
  for (const node of membersOf(world, 'item_modifier', modifier)) {
    const before = stack
    if (node.type === 'string')
      stack = withResource(world, 'item_modifier', node.value, before, (root) =>
        modifyStack(world, root, before, context),
      )
    else if (node.type === 'array') stack = modifyStack(world, node, stack, context)
    else if (passes(world, node, context)) {
      const apply = FUNCTIONS[caseName(node)] ?? notSimulated(`the loot function ${caseName(node)}`)
      stack = apply({ world, context, node, stack, numbers: numbersOf(world, context) }) ?? stack
    }
  }
  return stack
}

const FUNCTIONS: LootFunctions = {
  ...AMOUNTS,
  ...LOOKS,
  ...POWERS,
  ...DATA,
  sequence: ({ world, context, node, stack }) =>
    modifyStack(world, childOf(node, 'functions'), stack, context),
  reference: ({ world, context, node, stack }) =>
    modifyStack(world, childOf(node, 'name'), stack, context),
  filtered({ world, context, node, stack }) {
    const isMatch = !mismatchOfItem(world, childOf(node, 'item_filter'), stack)
    const modifier = isMatch
      ? (childOf(node, 'on_pass') ?? childOf(node, 'modifier'))
      : childOf(node, 'on_fail')
    return modifyStack(world, modifier, stack, context)
  },
  set_contents({ world, context, node, stack }) {
    const choices = listOf(childOf(node, 'entries')).flatMap(
      (entry) => choicesOf(world, entry, context).choices,
    )
    const contents = inWholeStacks(
      world,
      choices.flatMap(({ drop }) => drop()),
    )
    if (hasComponents(world)) return setContents(world, stack, idAt(node, 'component'), contents)
    const items = contents.map((held, slot) =>
      stackNbt(world, held).set('Slot', numberTag('byte', slot)),
    )
    oldNbt(stack, 'BlockEntityTag').set('id', idAt(node, 'type')).set('Items', items)
  },
  modify_contents({ world, context, node, stack }) {
    const component = idAt(node, 'component')
    const contents = contentsOf(world, stack, component)
    if (contents.length > 0)
      setContents(
        world,
        stack,
        component,
        contents.map(
          (held) =>
            held && withinSize(world, modifyStack(world, childOf(node, 'modifier'), held, context)),
        ),
      )
  },
}

export function withinSize(world: World, stack: ItemStack): ItemStack {
  return stack.count > 1 && !isEmpty(stack)
    ? copyStack(stack, Math.min(stack.count, maxStackSize(world, stack)))
    : stack
}
