// What depends on an objective's criterion, which another file may give.
import type { GameVersion } from '../game/versions'
import type { Use } from '../mcfunction/command'
import { canonicalCriterion, isReadOnly } from '../mcfunction/criteria'
import { readLines } from '../mcfunction/lines'
import type { Problem } from '../syntax/problem'
import { rangeOf } from './jsonFix'
import type { FileReport, Name, ObjectiveFacts } from './report'
import type { SymbolIndex } from './symbolIndex'

/** Undefined for the usual function, which neither creates an objective nor resets a score. */
export function objectiveFacts(text: string, all: readonly Use[]): ObjectiveFacts | undefined {
  const uses = all.filter(({ kind, pattern }) => kind === 'objective' && pattern === undefined)
  const removed = new Set<string>()
  const creations: ObjectiveFacts['creations'][number][] = []
  for (const use of uses) {
    if (use.role === 'remove') removed.add(use.id)
    if (use.role !== 'define') continue
    // Read as a line, since it may be continued. No criterion is anywhere near this long.
    const [line] = readLines(text.slice(use.start, use.end + 500))
    const written = /^\S+ ([\w.:/-]+)(?![\w.:/$-])/.exec(line?.text ?? '')?.[1]
    creations.push({
      use,
      criterion: written && canonicalCriterion(written),
      isRemade: removed.has(use.id),
    })
  }
  const resets = new Set<number>()
  const writes = text.includes('reset') ? uses.filter(({ role }) => role === 'write') : []
  let next = 0
  for (const line of writes.length > 0 ? readLines(text) : []) {
    const first = next
    while ((writes[next]?.start ?? Infinity) < line.end) next++
    const last = writes[next - 1]
    if (last && next > first && line.text.includes('scoreboard players reset '))
      resets.add(last.start)
  }
  return creations.length + resets.size > 0 ? { creations, resets } : undefined
}

/** The objectives whose users must be linked again after a file changed. */
export function recreatedObjectives(
  before: FileReport | undefined,
  after: FileReport | undefined,
): Name[] {
  const [old = [], now = []] = [before?.objectives?.creations, after?.objectives?.creations]
  if (old.length + now.length === 0) return []
  const keyOf = ({ use, criterion, isRemade }: (typeof old)[number]): string =>
    `${use.id} ${criterion} ${isRemade}`
  const [oldKeys, newKeys] = [new Set(old.map(keyOf)), new Set(now.map(keyOf))]
  return [...old, ...now]
    .filter((each) => oldKeys.has(keyOf(each)) !== newKeys.has(keyOf(each)))
    .map(({ use }) => use)
}

export function objectiveProblems(
  report: FileReport,
  index: SymbolIndex,
  version: GameVersion,
): Problem[] {
  const problems: Problem[] = []
  const known = new Map<string, Creation[]>()
  const creationsOf = (use: Use): Creation[] => {
    const found = known.get(use.id) ?? creationsIn(index, use, version)
    known.set(use.id, found)
    return found
  }
  for (const use of report.uses ?? []) {
    if (use.role !== 'write' || use.kind !== 'objective' || use.pattern !== undefined) continue
    const creations = creationsOf(use)
    if (!creations[0] || !creations.every(({ criterion }) => isReadOnly(criterion ?? ''))) continue
    // The game lets any score be reset.
    if (report.objectives?.resets.has(use.start)) continue
    problems.push({
      ...rangeOf(use),
      code: 'read-only-score',
      severity: 'warning',
      message: `${use.id} counts ${creations[0].criterion}, which only the game can change, so this command fails. Copy the score to a dummy objective and change that.`,
      group: use.id,
    })
  }
  for (const { use, criterion, isRemade } of report.objectives?.creations ?? []) {
    if (criterion === undefined || isRemade) continue
    const other = creationsOf(use).find(
      (each) => each.criterion !== undefined && each.criterion !== criterion && !each.isRemade,
    )
    if (!other) continue
    problems.push({
      ...rangeOf(use),
      code: 'conflicting-criteria',
      severity: 'warning',
      message: `${use.id} is created as ${criterion} here, and as ${other.criterion} in ${other.by}. Whichever runs first decides what it counts, and the other command fails.`,
      group: use.id,
    })
  }
  return problems
}

interface Creation {
  readonly criterion: string | undefined
  readonly isRemade: boolean
  readonly by: string
}

const byName = new WeakMap<ObjectiveFacts, Map<string, ObjectiveFacts['creations'][number][]>>()

/** Only in files that this version reads, since an overlay may give another version another criterion. */
function creationsIn(index: SymbolIndex, name: Name, version: GameVersion): Creation[] {
  return [...index.definersOf(name)].toSorted().flatMap((path) => {
    const report = index.reportOf(path)
    const { resource, objectives } = report ?? {}
    if (!resource || !objectives || index.resolve(resource, version) !== report) return []
    let names = byName.get(objectives)
    if (!names) {
      names = new Map<string, ObjectiveFacts['creations'][number][]>()
      byName.set(objectives, names)
      for (const each of objectives.creations)
        names.set(each.use.id, [...(names.get(each.use.id) ?? []), each])
    }
    return (names.get(name.id) ?? []).map((each) => ({ ...each, by: resource.id }))
  })
}
