// `requirements` is a list of groups: every group must be met, and any one criterion meets a group.
export type Groups = readonly (readonly string[])[]

/** "Any N" is written as groups, whose names grow combinatorially. This bounds the file. */
const MOST_NAMES = 5000

/** How many of the criteria the groups ask for, or undefined where it matters which. */
export function neededCount(names: readonly string[], groups: Groups): number | undefined {
  const size = new Set(groups[0]).size
  const possible = binomial(names.length, size, groups.length)
  if (size === 0 || possible > groups.length) return undefined
  const known = new Set(names)
  const distinct = new Set<string | undefined>()
  for (const group of groups) {
    const set = group.length > 1 ? [...new Set(group)].toSorted() : group
    if (set.length !== size || !set.every((name) => known.has(name))) return undefined
    distinct.add(size === 1 ? set[0] : JSON.stringify(set))
  }
  return distinct.size === possible ? names.length - size + 1 : undefined
}

export function canNeed(count: number, total: number): boolean {
  if (count < 1 || count > total) return false
  const size = total - count + 1
  return count === 1 || count === total || binomial(total, size, MOST_NAMES) * size <= MOST_NAMES
}

/** N are met exactly when no set of all but N - 1 is wholly unmet, so each such set is a group. */
export function groupsNeeding(count: number, names: readonly string[]): Groups {
  if (count === 1) return [names]
  if (count === names.length) return names.map((name) => [name])
  const size = names.length - count + 1
  let chosen: number[][] = [[]]
  for (let left = size; left > 0; left--) {
    chosen = chosen.flatMap((start) => {
      const from = (start.at(-1) ?? -1) + 1
      return Array.from({ length: names.length - left - from + 1 }, (_, step) => [
        ...start,
        from + step,
      ])
    })
  }
  return chosen.map((indexes) => indexes.map((index) => names[index] ?? ''))
}

/** Exact up to `most`. Past that it stops early, at some larger number. */
function binomial(total: number, size: number, most: number): number {
  let result = 1
  for (let step = 1; step <= Math.min(size, total - size) && result <= most; step++) {
    result = (result * (total - step + 1)) / step
  }
  return result
}

/** An index past the end starts a new group. Without `from`, it also stays where it is. */
export function moveToGroup(
  groups: Groups,
  name: string,
  from: number | undefined,
  to: number,
): Groups {
  if (from === to) return groups
  return [...groups, []]
    .map((group, index) => {
      if (index === from) return group.filter((each) => each !== name)
      return index === to && !group.includes(name) ? [...group, name] : group
    })
    .filter((group) => group.length > 0)
}

const MOST_SPOKEN = 6

/** The requirements as a sentence. `wordsFor` says what one criterion asks. */
export function describeRequirements(
  names: readonly string[],
  groups: Groups,
  wordsFor: (name: string) => string,
  count = neededCount(names, groups),
): string {
  const listed = (some: readonly string[], joint: string): string =>
    spokenList(some, (name) => `“${wordsFor(name)}”`, joint)
  if (groups.length === 0 || groups.some((group) => group.length === 0)) {
    return 'Never done, because a group is empty.'
  }
  if (count === names.length) return `Done after ${listed(names, 'and')}.`
  if (count === 1) return `Done after ${listed(names, 'or')}.`
  if (count !== undefined) return `Done after any ${count} of ${listed(names, 'and')}.`
  const spoken = (group: readonly string[]): string =>
    group.length > 1 ? `(${listed(group, 'or')})` : listed(group, 'or')
  return `Done after ${spokenList(groups, spoken, 'and')}.`
}

function spokenList<Item>(
  items: readonly Item[],
  speak: (item: Item) => string,
  joint: string,
): string {
  const shown = items.length > MOST_SPOKEN ? items.slice(0, MOST_SPOKEN - 1) : items
  const words = shown.map(speak)
  if (shown !== items) words.push(`${(items.length - shown.length).toLocaleString('en')} more`)
  const last = words.pop() ?? ''
  return words.length > 0 ? `${words.join(', ')} ${joint} ${last}` : last
}
