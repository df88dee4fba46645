// The problems of a file that depend on the rest of the pack.
import type { GameData } from '../game/gameData'
import { namespaceOf } from '../game/resourceId'
import type { Use } from '../mcfunction/command'
import { splitCriterion } from '../mcfunction/criterionId'
import { checkReference, type PackIds } from '../schema/references'
import { changeTo, type Problem } from '../syntax/problem'
import { nearest } from '../syntax/spelling'
import { CREATED_KINDS, neverCreated } from './createdNames'
import { rangeOf } from './jsonFix'
import { callerProblem } from './macroRules'
import { objectiveProblems } from './objectiveRules'
import type { FileReport } from './report'
import { isDefinition, type SymbolIndex } from './symbolIndex'
import { droppingOf, TagRules, type Judge } from './tagRules'

/** Writing one of these brings it into being, or the game does. */
const NEVER_MISSING = new Set(['score_holder', 'entity_tag', 'storage', 'stopwatch'])
const FUNCTION_FAILS = 'the whole function will fail to load'

/** Links files as one version reads the pack. */
export class Linker implements Judge {
  /** Looking for the nearest id costs the whole pack, and one missing id may be used thousands of times. */
  readonly #verdicts = new Map<string, Problem | undefined>()
  readonly #ids: PackIds
  readonly #tags: TagRules

  constructor(
    private readonly index: SymbolIndex,
    readonly game: GameData,
  ) {
    this.#ids = index.idsFor(game.version)
    this.#tags = new TagRules(index, game, this)
  }

  /** To call after any file changed. */
  forget(hasDefinitionChanged: boolean): void {
    this.#tags.forget()
    if (hasDefinitionChanged && this.#verdicts.size > 0) this.#verdicts.clear()
  }

  /** Also adds the kinds that it found a name missing from to `missedKinds`. */
  problemsOf(report: FileReport, missedKinds: Set<string>): Problem[] {
    const { uses = [], members, callers = [], parent } = report
    const isFunction = report.variables !== undefined
    const problems = objectiveProblems(report, this.index, this.game.version)
    const add = (use: Use, problem: Problem): void => {
      missedKinds.add(use.kind)
      problems.push(problem)
    }
    for (const use of members ? [] : uses) {
      const problem = this.missing(use, isFunction && !use.lazy ? FUNCTION_FAILS : undefined)
      if (problem) add(use, use === parent ? missingParent(use, problem, this.game) : problem)
    }
    for (const member of members ?? []) {
      const { use, isRequired } = member
      if (!isRequired) continue
      const problem = this.missing(use)
        ? this.#missingMember(report, use)
        : this.#tags.problemOf(report, member)
      if (problem) add(use, problem)
    }
    for (const caller of callers) {
      const problem = callerProblem(caller, this.index, this.game.version)
      if (problem) problems.push(problem)
    }
    return problems
  }

  failsToLoad({ isBroken, members, uses = [] }: FileReport): boolean {
    return (
      isBroken === true || (!members && uses.some((use) => this.missing(use)?.severity === 'error'))
    )
  }

  missing(use: Use, outcome?: string): Problem | undefined {
    const { kind, id } = use
    if (NEVER_MISSING.has(kind) || use.pattern !== undefined || isDefinition(use)) return undefined
    if (kind === 'criterion') return this.#missingCriterion(use)
    const isCreated = CREATED_KINDS.has(kind)
    // Packs clear away what their older releases made.
    if (isCreated && (use.role === 'remove' || this.index.isCreated(use))) return undefined
    if (!isCreated && this.index.resolve(use, this.game.version)) return undefined
    const key = `${kind} ${id} ${use.lazy} ${use.needsQuotes} ${use.isBound} ${use.inFunction} ${outcome}`
    let verdict = this.#verdicts.get(key)
    if (!verdict && !this.#verdicts.has(key)) {
      verdict = isCreated
        ? neverCreated(use, this.index)
        : checkReference(use, this.game, this.#ids, outcome)
      this.#verdicts.set(key, verdict)
    }
    if (!verdict) return undefined
    const range = rangeOf(use)
    const fixes = verdict.fixes?.map((fix) =>
      'edits' in fix ? { ...fix, edits: fix.edits.map((edit) => ({ ...edit, ...range })) } : fix,
    )
    return { ...verdict, ...range, fixes }
  }

  #missingMember(tag: FileReport, use: Use): Problem | undefined {
    const problem = this.missing(use, droppingOf(tag, use))
    if (!problem) return undefined
    const sign = use.kind.startsWith('tag/') ? 1 : 0
    const [start, end] = [use.start - sign - 1, use.end + 1]
    const edits = [
      { start, end: start, text: '{ "id": ' },
      { start: end, end, text: ', "required": false }' },
    ]
    const isPlain = tag.members?.some((member) => member.use === use && member.isPlain)
    const optional = isPlain ? [{ label: 'Make it optional', edits }] : []
    return {
      ...problem,
      group: `member ${problem.group}`,
      fixes: [...(problem.fixes ?? []), ...optional],
    }
  }

  #missingCriterion(use: Use): Problem | undefined {
    const [id, name] = splitCriterion(use.id)
    const criteria = this.index.resolve({ kind: 'advancement', id }, this.game.version)?.criteria
    if (!criteria || criteria.has(name)) return undefined
    const meant = nearest(name, criteria)
    return {
      ...rangeOf(use),
      code: 'missing-criterion',
      severity: 'warning',
      message: `The advancement ${id} has no criterion "${name}", so this will never work.${meant ? ` Did you mean ${meant}?` : ''}`,
      group: use.id,
      fixes: meant ? [changeTo(use, meant)] : [],
    }
  }
}

function missingParent({ id }: Use, problem: Problem, game: GameData): Problem {
  const isVanilla = namespaceOf(id) === 'minecraft'
  const isUnsure = isVanilla && game.registry('advancement')?.exact === false
  const unless = isVanilla ? '' : ' unless another pack provides it'
  return {
    ...problem,
    code: 'missing-parent',
    // An add-on has hundreds of parents in the pack that it adds to, which is one cause.
    group: !isVanilla && problem.severity === 'info' ? namespaceOf(id) : problem.group,
    severity: isUnsure ? 'info' : 'warning',
    message: isUnsure
      ? problem.message
      : `The parent ${id} is missing, so the game leaves this advancement and all below it out of the tree${unless}.`,
  }
}
