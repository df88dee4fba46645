import { SEVERITIES, type Problem, type Severity } from '../syntax/problem'

export interface FileProblem {
  readonly path: string
  readonly problem: Problem
}

/** Problems with one cause, or a single problem. Never empty. */
export interface ProblemGroup {
  /** The same for as long as the cause is. */
  readonly key: string
  readonly members: readonly [FileProblem, ...FileProblem[]]
}

export type ProblemsByPath = Iterable<readonly [string, readonly Problem[]]>

/** By path, and within a file from the top. */
export function listProblems(files: ProblemsByPath): FileProblem[] {
  return [...files]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([path, problems]) => problems.map((problem) => ({ path, problem })))
}

/** Equal for problems that are listed as one. Without a group, that takes the same message. */
export function causeOf({ severity, code, group, message }: Problem): string {
  return `${severity} ${code} ${group ?? message}`
}

/** Worst first, and otherwise in the order given. */
export function groupProblems(all: readonly FileProblem[]): ProblemGroup[] {
  const groups = new Map<string, [FileProblem, ...FileProblem[]]>()
  for (const member of all) {
    const key = causeOf(member.problem)
    if (!groups.get(key)?.push(member)) groups.set(key, [member])
  }
  const rank = ({ members }: ProblemGroup): number =>
    SEVERITIES.indexOf(members[0].problem.severity)
  return Array.from(groups, ([key, members]) => ({ key, members })).sort(
    (a, b) => rank(a) - rank(b),
  )
}

export interface Tally extends Record<Severity, number> {
  /** A version in which one of the errors stops the world from opening. */
  stopsWorld?: string
}

export function tally(lists: Iterable<readonly Problem[]>): Tally {
  const counts: Tally = { error: 0, warning: 0, info: 0 }
  for (const problems of lists) {
    for (const { severity, stopsWorld } of problems) {
      counts[severity]++
      counts.stopsWorld ??= stopsWorld
    }
  }
  return counts
}

const NOUNS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' }

/** As in "1 error" or "2,000 notes". */
export function countInWords(severity: Severity, count: number): string {
  return `${count.toLocaleString('en')} ${NOUNS[severity]}${count === 1 ? '' : 's'}`
}
