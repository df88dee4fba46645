// What a loot function is given, and the ways in which several of them change a stack.
import { childOf, stringAt, type ValueNode } from '../../syntax/value'
import { componentOf, setComponent } from '../items/stack'
import { compoundIn, compoundOf, tagOf, type Compound, type Tag } from '../nbt/tag'
import type { ItemStack } from '../world/entity'
import type { World } from '../world/world'
import type { LootContext } from './context'
import type { Numbers } from './numbers'
import { numberAt, type Node } from './reading'

export interface Change {
  readonly world: World
  readonly context: LootContext
  readonly numbers: Numbers
  /** The function, as `asRead` gave it. */
  readonly node: ValueNode
  /** Its own to change. */
  readonly stack: ItemStack
}

/** Changes the stack in place, or gives another. */
export type LootFunction = (change: Change) => ItemStack | void
export type LootFunctions = Readonly<Record<string, LootFunction | undefined>>

export function intIn({ numbers, node }: Change, key: string): number {
  return numbers.int(childOf(node, key))
}

export function tagIn({ node }: Change, key: string): Tag | undefined {
  const child = childOf(node, key)
  return child && tagOf(child)
}

/** Sets some fields of a component, and keeps its others. */
export function setFields(
  { world, stack }: Change,
  name: string,
  fields: Readonly<Record<string, Tag | undefined>>,
): void {
  setComponent(
    world,
    stack,
    name,
    new Map([...compoundIn(componentOf(world, stack, name)), ...compoundOf(fields)]),
  )
}

/** In 1.20.4: a compound in the stack's NBT, which is made if it is missing. */
export function oldNbt(stack: ItemStack, ...path: string[]): Compound {
  let compound = (stack.tag ??= new Map<string, Tag>())
  for (const key of path) {
    const inner = compoundIn(compound.get(key))
    compound.set(key, inner)
    compound = inner
  }
  return compound
}

/** Joins values to a list as `mode` says. An offset past the end changes nothing. */
export function joinedList(how: Node, old: readonly Tag[], added: readonly Tag[]): Tag[] {
  const mode = stringAt(how, 'mode')
  if (mode === 'replace_all') return [...added]
  const offset = mode === 'append' ? old.length : (numberAt(how, 'offset') ?? 0)
  const replaced = mode === 'replace_section' ? (numberAt(how, 'size') ?? added.length) : 0
  return offset > old.length
    ? [...old]
    : [...old.slice(0, offset), ...added, ...old.slice(offset + replaced)]
}
