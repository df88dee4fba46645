// Reading and writing through NBT paths. Each step maps a list of matches to a new list.
import type { NbtPath, PathStep } from '../../mcfunction/command'
import { MAX_DEPTH, type ObjectNode } from '../../syntax/value'
import { fail } from '../outcome'
import type { World } from '../world/world'
import { elementFor } from './list'
import {
  copyOf,
  isChange,
  itemsOf,
  matches,
  mergeInto,
  setKey,
  tagOf,
  type Compound,
  type Tag,
} from './tag'

const patterns = new WeakMap<ObjectNode, Tag>()

function patternOf(filter: ObjectNode): Tag {
  let pattern = patterns.get(filter)
  if (!pattern) patterns.set(filter, (pattern = tagOf(filter)))
  return pattern
}

function passes(world: World, filter: ObjectNode | undefined, tag: Tag | undefined): boolean {
  return !filter || matches(patternOf(filter), tag, world.game.version)
}

/** Where in a list the step's matches are. */
function indexesOf(world: World, step: PathStep, items: readonly Tag[]): number[] {
  if (step.type === 'index') {
    const index = step.index < 0 ? items.length + step.index : step.index
    if (index < 0 || index >= items.length) return []
    world.scanned++
    return [index]
  }
  if (step.type !== 'elements') return []
  world.scanned += items.length
  const indexes: number[] = []
  for (let index = 0; index < items.length; index++)
    if (passes(world, step.filter, items[index])) indexes.push(index)
  return indexes
}

/** With `make`, creates what is missing. */
function follow(world: World, step: PathStep, parents: readonly Tag[], make?: () => Tag): Tag[] {
  const found: Tag[] = []
  for (const parent of parents) {
    if (step.type === 'root') {
      if (passes(world, step.filter, parent)) found.push(parent)
    } else if (step.type === 'key') {
      if (!(parent instanceof Map)) continue
      if (make && !parent.has(step.key))
        parent.set(step.key, step.filter ? copyOf(patternOf(step.filter)) : make())
      const child = parent.get(step.key)
      if (child !== undefined && passes(world, step.filter, child)) found.push(child)
    } else {
      const items = itemsOf(parent) ?? []
      const indexes = indexesOf(world, step, items)
      if (make && step.type === 'elements' && indexes.length === 0) {
        const made = step.filter ? copyOf(patternOf(step.filter)) : make()
        if (add(world, parent, items.length, made)) indexes.push(items.length - 1)
      }
      for (const index of indexes) {
        const item = items[index]
        if (item !== undefined) found.push(item)
      }
    }
  }
  return found
}

function add(world: World, list: Tag, index: number, value: Tag): boolean {
  const element = elementFor(list, value, world.game.version)
  if (element !== undefined) itemsOf(list)?.splice(index, 0, element)
  return element !== undefined
}

/** The matches themselves, and no copies. Empty where there are none. */
export function getPath(world: World, { steps }: NbtPath, root: Tag): Tag[] {
  let found = [root]
  for (const step of steps) found = follow(world, step, found)
  return found
}

const newCompound = (): Tag => new Map()
const newList = (): Tag => []

/** Follows the first `count` steps, creating each parent as the next step needs it. */
function create(
  world: World,
  { steps }: NbtPath,
  root: Tag,
  count: number,
  last: () => Tag,
): Tag[] {
  let found = [root]
  for (const [index, step] of steps.entries()) {
    if (index === count) break
    const next = steps[index + 1]?.type
    found = follow(world, step, found, !next ? last : next === 'key' ? newCompound : newList)
    if (found.length === 0) fail('Nothing matches that path')
  }
  return found
}

/** Fails for a value that would reach the game's limit of nesting, when put `depth` levels down. */
export function checkDepth(tag: Tag, depth: number): void {
  if (depth >= MAX_DEPTH) fail(`NBT cannot be nested more than ${MAX_DEPTH} deep`)
  if (tag instanceof Map || Array.isArray(tag))
    for (const child of tag.values()) checkDepth(child, depth + 1)
}

/** Writes copies, and gives how many targets changed. Fails where a parent cannot be made. */
export function setPath(world: World, path: NbtPath, root: Tag, value: Tag): number {
  const { steps } = path
  const step = steps.at(-1)
  checkDepth(value, steps.length)
  // The value may hold its own target, which is about to change.
  const copy = copyOf(value)
  let uses = 0
  const take = (): Tag => (uses++ === 0 ? copy : copyOf(copy))
  let changed = 0
  for (const parent of create(world, path, root, steps.length - 1, newCompound))
    if (step) changed += setIn(world, step, parent, take)
  return changed
}

function setIn(world: World, step: PathStep, parent: Tag, take: () => Tag): number {
  if (step.type === 'key') {
    if (!(parent instanceof Map)) return 0
    if (step.filter && !passes(world, step.filter, parent.get(step.key))) return 0
    return Number(setKey(parent, step.key, take()))
  }
  const items = itemsOf(parent)
  if (!items) return 0
  if (step.type === 'elements' && items.length === 0) return Number(add(world, parent, 0, take()))
  const isWhole = step.type === 'elements' && !step.filter
  let changed = 0
  for (const index of indexesOf(world, step, items)) {
    const value = take()
    if (!isChange(items[index], value)) continue
    // `[]` refills the list, so it may change the list's type.
    const element =
      isWhole && Array.isArray(parent) ? value : elementFor(parent, value, world.game.version)
    if (element === undefined) continue
    items[index] = element
    changed++
  }
  return changed
}

/** Gives how many lists changed. An index of -1 appends. */
export function insertPath(
  world: World,
  path: NbtPath,
  root: Tag,
  index: number,
  values: readonly Tag[],
): number {
  const copies = values.map(copyOf)
  for (const value of copies) checkDepth(value, path.steps.length)
  let changed = 0
  for (const list of create(world, path, root, path.steps.length, newList)) {
    const { length } = itemsOf(list) ?? fail('That path does not lead to a list')
    const start = index < 0 ? length + index + 1 : index
    if (start < 0 || start > length) fail(`The list has no index ${index}`)
    let at = start
    for (const value of copies) if (add(world, list, at, changed ? copyOf(value) : value)) at++
    if (at > start) changed++
  }
  return changed
}

/** Gives how many compounds changed. */
export function mergePath(world: World, path: NbtPath, root: Tag, values: readonly Tag[]): number {
  const merged: Compound = new Map()
  for (const value of values) {
    checkDepth(value, 0)
    mergeInto(merged, value instanceof Map ? value : fail('Only a compound can be merged'))
  }
  let changed = 0
  for (const target of create(world, path, root, path.steps.length, newCompound)) {
    if (!(target instanceof Map)) fail('That path does not lead to a compound')
    if (mergeInto(target, merged)) changed++
  }
  return changed
}

/** Gives how many were removed. */
export function removePath(world: World, { steps }: NbtPath, root: Tag): number {
  const step = steps.at(-1)
  if (!step) return 0
  let removed = 0
  for (const parent of getPath(world, { kind: 'path', steps: steps.slice(0, -1) }, root)) {
    if (step.type !== 'key') {
      const items = itemsOf(parent) ?? []
      const indexes = indexesOf(world, step, items)
      for (const index of indexes.toReversed()) items.splice(index, 1)
      removed += indexes.length
    } else if (parent instanceof Map && passes(world, step.filter, parent.get(step.key)))
      removed += Number(parent.delete(step.key))
  }
  return removed
}
