// Adding, renaming and removing criteria, with `requirements` kept naming exactly the criteria.
import { shortId } from '../game/resourceId'
import { EditError } from '../pack/edit'
import type { JsonInput } from '../syntax/jsonFormat'
import type { JsonPatch } from '../syntax/jsonPatch'
import { childOf, stringAt, type ValueNode } from '../syntax/value'

export function criterionNames(root: ValueNode): string[] {
  const criteria = childOf(root, 'criteria')
  return criteria?.type === 'object'
    ? [...new Set(criteria.entries.map(({ key }) => key.value))]
    : []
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

/** The name is made unique. The new criterion is one more alternative where any one will do, else one more to meet. */
export function addCriterion(
  root: ValueNode,
  wanted: string,
  criterion: JsonInput,
): { name: string; patches: JsonPatch[] } {
  if (hasNoGoalYet(root) && wanted !== 'manual') {
    const patches = [
      ...renameCriterion(root, 'manual', wanted),
      { set: ['criteria', wanted], value: criterion },
    ]
    return { name: wanted, patches }
  }
  const name = freeCriterionName(new Set(criterionNames(root)), wanted)
  const patches: JsonPatch[] = [{ set: ['criteria', name], value: criterion }]
  const groups = writtenRequirements(root)
  const alternatives = groups?.length === 1 ? (groups[0]?.length ?? 0) : 0
  if (alternatives > 1) patches.push({ insert: ['requirements', 0, alternatives], value: name })
  else if (groups) patches.push({ insert: ['requirements', groups.length], value: [name] })
  return { name, patches }
}

export function renameCriterion(root: ValueNode, from: string, to: string): JsonPatch[] {
  if (to === from) return []
  if (to === '') throw new EditError('A criterion needs a name.')
  if (criterionNames(root).includes(to)) throw new EditError(`Another criterion is called ${to}.`)
  const uses = (writtenRequirements(root) ?? []).flatMap((group, groupIndex) =>
    group.flatMap((name, index) =>
      name === from ? [{ set: ['requirements', groupIndex, index], value: to }] : [],
    ),
  )
  return [{ rename: ['criteria', from], to }, ...uses]
}

export function removeCriterion(root: ValueNode, removed: string): JsonPatch[] {
  if (criterionNames(root).length === 1) {
    return [
      { set: ['criteria'], value: { manual: { trigger: 'minecraft:impossible' } } },
      { set: ['requirements'], value: undefined },
    ]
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
