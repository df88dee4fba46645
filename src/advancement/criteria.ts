// Adding and removing criteria, with `requirements` kept naming exactly the criteria.
import { shortId } from '../game/resourceId'
import type { JsonInput } from '../syntax/jsonFormat'
import type { JsonPatch } from '../syntax/jsonPatch'
import { childOf, keysOf, stringAt, type ValueNode } from '../syntax/value'
import { canNeed, groupsNeeding, neededCount, type Groups } from './requirements'

export function criterionNames(root: ValueNode): string[] {
  return keysOf(childOf(root, 'criteria'))
}

/** The groups as the file writes them, or undefined where it leaves them to the default. */
export function writtenRequirements(root: ValueNode): (string | undefined)[][] | undefined {
  const groups = childOf(root, 'requirements')
  if (groups?.type !== 'array') return undefined
  return groups.items.map((group) =>
    group.type === 'array' ? group.items.map((item) => stringAt(item)) : [],
  )
}

/** A new advancement needs a criterion in order to load, and has this one until a goal is chosen. */
export function hasNoGoalYet(root: ValueNode): boolean {
  const trigger = stringAt(root, 'criteria', 'manual', 'trigger') ?? ''
  return shortId(trigger) === 'impossible' && criterionNames(root).length === 1
}

export function freeCriterionName(taken: ReadonlySet<string>, wanted: string): string {
  let name = wanted
  for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`
  return name
}

/** The groups that the game goes by. */
export function requirementsOf(root: ValueNode): Groups {
  return (
    writtenRequirements(root)?.map((group) => group.filter((name) => name !== undefined)) ??
    criterionNames(root).map((name) => [name])
  )
}

/** Needing all is the game's default, so it is written by leaving `requirements` out. */
export function setNeededCount(names: readonly string[], count: number): JsonPatch {
  const value = count >= names.length ? undefined : groupsNeeding(count, names)
  return { set: ['requirements'], value }
}

/** The N of "any N of these", where that is neither one nor all. */
function someCount(root: ValueNode): number | undefined {
  const names = criterionNames(root)
  const count = childOf(root, 'requirements') && neededCount(names, requirementsOf(root))
  return count !== undefined && count > 1 && count < names.length ? count : undefined
}

export interface NewCriterion {
  /** Made unique where it is taken. */
  readonly wanted: string
  readonly value: JsonInput
}

/** They are more alternatives where any one or any N will do, and else more to meet. */
export function addCriteria(
  root: ValueNode,
  added: readonly NewCriterion[],
): { names: string[]; patches: JsonPatch[] } {
  const isFirstGoal = hasNoGoalYet(root)
  const taken = new Set(isFirstGoal ? [] : criterionNames(root))
  const entries = added.map(({ wanted, value }) => {
    const name = freeCriterionName(taken, wanted)
    taken.add(name)
    return { name, value }
  })
  const names = entries.map(({ name }) => name)
  const patches: JsonPatch[] = entries.map(({ name, value }) => ({
    set: ['criteria', name],
    value,
  }))
  if (isFirstGoal && names[0] !== undefined) {
    patches.unshift({ rename: ['criteria', 'manual'], to: names[0] })
    return { names, patches: [...patches, setNeededCount(names, names.length)] }
  }
  const groups = writtenRequirements(root)
  if (!groups) return { names, patches }
  const count = someCount(root)
  if (count && canNeed(count, taken.size)) {
    return { names, patches: [...patches, setNeededCount([...taken], count)] }
  }
  const alternatives = groups.length === 1 ? (groups[0]?.length ?? 0) : 0
  const uses = names.map((name, index): JsonPatch =>
    alternatives > 1
      ? { set: ['requirements', 0, alternatives + index], value: name }
      : { set: ['requirements', groups.length + index], value: [name] },
  )
  return { names, patches: [...patches, ...uses] }
}

export function criterionNameRefusal(
  root: ValueNode,
  from: string,
  to: string,
): string | undefined {
  if (to === '') return 'A criterion needs a name.'
  return to !== from && criterionNames(root).includes(to)
    ? `Another criterion is called ${to}.`
    : undefined
}

export function removeCriterion(root: ValueNode, removed: string): JsonPatch[] {
  if (criterionNames(root).length === 1) {
    return [
      { set: ['criteria'], value: { manual: { trigger: 'minecraft:impossible' } } },
      { set: ['requirements'], value: undefined },
    ]
  }
  const count = someCount(root)
  if (count) {
    const left = criterionNames(root).filter((name) => name !== removed)
    return [{ set: ['criteria', removed], value: undefined }, setNeededCount(left, count)]
  }
  const uses = (writtenRequirements(root) ?? []).flatMap((group, groupIndex): JsonPatch[] => {
    if (!group.includes(removed)) return []
    // A group left empty could never be met.
    if (group.every((name) => name === removed))
      return [{ set: ['requirements', groupIndex], value: undefined }]
    return group.flatMap((name, index) =>
      name === removed ? [{ set: ['requirements', groupIndex, index], value: undefined }] : [],
    )
  })
  // Last first, so that each index still holds when its turn comes.
  return [{ set: ['criteria', removed], value: undefined }, ...uses.toReversed()]
}
