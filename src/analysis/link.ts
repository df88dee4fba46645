// The problems of a file that depend on the rest of the pack.
import type { GameData } from '../game/gameData'
import { namespaceOf } from '../game/resourceId'
import { checkReference, type PackIds, type Reference } from '../schema/references'
import type { Problem } from '../syntax/problem'
import type { FileReport } from './checkFile'
import { rangeOf } from './jsonFix'
import type { SymbolIndex } from './symbolIndex'

export class Linker {
  /** Looking for the nearest id costs the whole pack, and one missing id may be used thousands of times. */
  readonly #verdicts = new Map<string, Problem | undefined>()
  readonly #ids = new Map<GameData, PackIds>()

  constructor(private readonly symbols: SymbolIndex) {}

  /** To call when any definition comes or goes. */
  forget(): void {
    if (this.#verdicts.size > 0) this.#verdicts.clear()
  }

  /** Also adds the kinds that it found a name missing from to `missedKinds`. */
  problemsOf(
    { uses = [], parent }: FileReport,
    game: GameData,
    missedKinds: Set<string>,
  ): Problem[] {
    const problems: Problem[] = []
    for (const use of uses) {
      const problem = this.#check(use, game)
      if (!problem) continue
      missedKinds.add(use.kind)
      problems.push(use === parent ? missingParent(use, problem, game) : problem)
    }
    return problems
  }

  #check(use: Reference, game: GameData): Problem | undefined {
    if (game.registry(use.kind)?.ids.has(use.id)) return undefined
    const key = [game.version, use.kind, use.id, use.lazy, use.needsQuotes].join(' ')
    if (!this.#verdicts.has(key)) {
      let ids = this.#ids.get(game)
      if (!ids) this.#ids.set(game, (ids = this.symbols.idsFor(game.version)))
      this.#verdicts.set(key, checkReference(use, game, ids))
    }
    const verdict = this.#verdicts.get(key)
    if (!verdict) return undefined
    const range = rangeOf(use)
    const fixes = verdict.fixes?.map((fix) =>
      'edits' in fix ? { ...fix, edits: fix.edits.map((edit) => ({ ...edit, ...range })) } : fix,
    )
    return { ...verdict, ...range, fixes }
  }
}

function missingParent({ id }: Reference, problem: Problem, game: GameData): Problem {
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
