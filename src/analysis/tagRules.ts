// One required member that is missing or fails to load drops the whole tag, and each tag that requires that one.
import type { GameData } from '../game/gameData'
import type { Use } from '../mcfunction/command'
import { LOAD_TAG, TICK_TAG } from '../schedule/functionTags'
import type { Problem, Severity } from '../syntax/problem'
import { rangeOf } from './jsonFix'
import type { FileReport, Member, Name } from './report'
import type { SymbolIndex } from './symbolIndex'
import { listInWords } from './words'

/** Why a member cannot be had. */
interface Fault {
  readonly severity: Severity
  /** A clause, as in "demo:a fails to load". */
  readonly reason: string
  readonly isLoop?: boolean
}

export interface Judge {
  /** The problem with naming something that does not exist. */
  missing(use: Use): Problem | undefined
  failsToLoad(report: FileReport): boolean
}

/** The rules as one version applies them. */
export class TagRules {
  readonly #faults = new Map<FileReport, Fault | undefined>()

  constructor(
    private readonly index: SymbolIndex,
    private readonly game: GameData,
    private readonly judge: Judge,
  ) {}

  /** To call after any file changed. */
  forget(): void {
    if (this.#faults.size > 0) this.#faults.clear()
  }

  /** For a member that exists. A missing one is reported as any missing id is. */
  problemOf(tag: FileReport, { use, isRequired }: Member): Problem | undefined {
    const target = isRequired ? this.index.resolve(use, this.game.version) : undefined
    const fault = target && (target.members ? this.#faultIn(target) : this.#brokenness(target))
    if (!fault) return undefined
    const cause = target.members && !fault.isLoop ? `${shown(use)} is dropped, as ` : ''
    return {
      ...rangeOf(use),
      code: fault.isLoop ? 'tag-loop' : 'dropped-tag',
      severity: fault.severity,
      message: `${cause}${fault.reason}, so ${droppingOf(tag, use)}.`,
    }
  }

  #brokenness(report: FileReport): Fault | undefined {
    if (!report.resource || !this.judge.failsToLoad(report)) return undefined
    return { severity: 'error', reason: `${shown(report.resource)} fails to load` }
  }

  /** The first fault in running order. Without recursion, as tags may nest to any depth. */
  #faultIn(root: FileReport): Fault | undefined {
    if (this.#faults.has(root)) return this.#faults.get(root)
    const stack = [{ tag: root, next: 0 }]
    const open = new Set([root])
    let fault = this.#brokenness(root)
    for (let top = stack.at(-1); top && !fault; top = stack.at(-1)) {
      const member = top.tag.members?.[top.next++]
      if (!member) {
        this.#faults.set(top.tag, undefined)
        open.delete(top.tag)
        stack.pop()
      } else if (member.isRequired) {
        const target = this.index.resolve(member.use, this.game.version)
        if (!target) fault = this.#absence(member.use)
        else if (open.has(target))
          fault = loopAmong(
            stack.map(({ tag }) => tag),
            target,
          )
        else if (this.#faults.has(target)) fault = this.#faults.get(target)
        else if (!(fault = this.#brokenness(target)) && target.members) {
          stack.push({ tag: target, next: 0 })
          open.add(target)
        }
      }
    }
    for (const { tag } of stack) this.#faults.set(tag, fault)
    return fault
  }

  /** One that another pack may well provide is no reason to alarm every tag above it. */
  #absence(use: Use): Fault | undefined {
    const severity = this.judge.missing(use)?.severity ?? 'info'
    return severity === 'info' ? undefined : { severity, reason: `${shown(use)} is missing` }
  }
}

/** Named by its first member in the alphabet, so that it reads the same wherever it was entered. */
function loopAmong(tags: readonly FileReport[], entered: FileReport): Fault {
  const [first] = tags
    .slice(tags.indexOf(entered))
    .map(({ resource }) => resource?.id ?? '')
    .sort()
  return { severity: 'error', reason: `#${first} is a member of itself`, isLoop: true }
}

function shown({ kind, id }: Name): string {
  return kind.startsWith('tag/') ? `#${id}` : id
}

/** Ends a sentence about a member that takes its tag with it. */
export function droppingOf({ resource, members = [] }: FileReport, culprit: Use): string {
  const drops = `the game drops all of #${resource?.id}`
  if (resource?.kind !== 'tag/function') return drops
  const others = members.filter(({ use }) => use.id !== culprit.id).map(({ use }) => shown(use))
  if (resource.id === LOAD_TAG || resource.id === TICK_TAG) {
    return `${drops}, which stops ${listInWords([...others, 'what other packs list there'])}`
  }
  return others.length > 0 ? `${drops}, which stops ${listInWords(others)}` : drops
}
