// A quick fix for a command or a part of a JSON file that is written for another version.
import { functionContents, jsonContents } from '../analysis/contents'
import { unknownIds } from '../analysis/gameIds'
import type { GameData } from '../game/gameData'
import { namespaceOf } from '../game/resourceId'
import { GAME_VERSIONS, type GameVersion } from '../game/versions'
import { readLines } from '../mcfunction/lines'
import { schemaOfKind } from '../schema/definitions'
import { parseJson } from '../syntax/json'
import type { Fix, Problem } from '../syntax/problem'
import { applyTextEdits, differenceOf, overlaps, type Range } from '../syntax/textEdit'
import { nodeAt, pathAt } from '../syntax/value'
import { convertFunction, convertJson } from './convertText'
import { movesBetween } from './moves'
import { mayBeOtherVersion } from './versionFixesScope'

type GameOf = (version: GameVersion) => GameData

/** Each try checks the text as up to twelve versions. */
const MOST_TRIES = 20
const LONGEST_TEXT = 100_000

/** The same problems, with a first fix on each that conversion cures. `gameOf` must have every version. */
export function withVersionFixes(
  kind: string,
  text: string,
  problems: readonly Problem[],
  version: GameVersion,
  gameOf: GameOf,
): Problem[] {
  const isCommands = kind === 'function' || kind === 'test'
  const isTried = isCommands || (schemaOfKind(kind) !== undefined && text.length <= LONGEST_TEXT)
  const lines = isCommands ? readLines(text) : []
  const file = new Converter(kind, version, gameOf)
  let tries = isTried ? MOST_TRIES : 0
  const isWholeTried = isTried && !isCommands && problems.filter(mayBeOtherVersion).length > 1
  const whole = isWholeTried ? file.fixFile(text) : undefined
  return problems.map((problem) => {
    if (!mayBeOtherVersion(problem) || tries-- <= 0) return problem
    const line = lines.find(({ start, end }) => start <= problem.start && problem.start <= end)
    const fix = isCommands ? line && file.fixLine(text, line) : file.fixValue(text, problem)
    const fixes = [whole, fix].filter((each) => each !== undefined)
    return fixes.length > 0 ? { ...problem, fixes: [...fixes, ...(problem.fixes ?? [])] } : problem
  })
}

class Converter {
  readonly #faults = new Map<string, Range[]>()
  /** Nearest first, and the older before the newer, since old tutorials are the usual source. */
  readonly #sources: readonly GameVersion[]

  constructor(
    private readonly kind: string,
    private readonly version: GameVersion,
    private readonly gameOf: GameOf,
  ) {
    const index = GAME_VERSIONS.indexOf(version)
    this.#sources = [
      ...GAME_VERSIONS.slice(0, index).toReversed(),
      ...GAME_VERSIONS.slice(index + 1),
    ]
  }

  fixLine(text: string, { start, end }: Range): Fix | undefined {
    const found = end - start <= LONGEST_TEXT ? this.#cured(text.slice(start, end)) : undefined
    return (
      found && fixOf(found.source, text, applyTextEdits(text, [{ start, end, text: found.text }]))
    )
  }

  /** For a file that was pasted whole, which would otherwise take a fix for each of its parts. */
  fixFile(text: string): Fix | undefined {
    const found = parseJson(text).errors.length === 0 ? this.#cured(text) : undefined
    const fix = found && fixOf(found.source, text, found.text)
    return fix && { ...fix, label: `Convert the file from ${found.source}` }
  }

  /** Converts the smallest value around the problem that is right for some version, since the rest may be right for this one. */
  fixValue(text: string, problem: Range): Fix | undefined {
    const { root, errors } = parseJson(text)
    const path = errors.length > 0 ? undefined : pathAt(root, problem)
    for (let depth = path?.length ?? -1; depth >= 0; depth--) {
      const steps = path?.slice(0, depth) ?? []
      const node = nodeAt(root, steps) ?? root
      const elsewhere = this.#faultsIn(text, this.version).filter((fault) => !overlaps(fault, node))
      for (const source of this.#sources) {
        if (this.#faultsIn(text, source).some((fault) => overlaps(fault, node))) continue
        const converted = this.#convert(text, source)
        const made = converted === undefined ? undefined : nodeAt(parseJson(converted).root, steps)
        if (converted === undefined || !made) continue
        const fixed = applyTextEdits(text, [
          { start: node.start, end: node.end, text: converted.slice(made.start, made.end) },
        ])
        const left = this.#faultsIn(fixed, this.version).length
        if (left <= elsewhere.length && left < this.#faultsIn(text, this.version).length)
          return fixOf(source, text, fixed)
      }
    }
    return undefined
  }

  /** From the nearest version in which all of the text is right. */
  #cured(text: string): { source: GameVersion; text: string } | undefined {
    for (const source of this.#sources) {
      if (this.#faultsIn(text, source).length > 0) continue
      const converted = this.#convert(text, source)
      if (converted !== undefined && this.#faultsIn(converted, this.version).length === 0)
        return { source, text: converted }
    }
    return undefined
  }

  /** Undefined where any of it needs a person. */
  #convert(text: string, source: GameVersion): string | undefined {
    const schema = schemaOfKind(this.kind)
    let result = text
    for (const move of movesBetween(source, this.version, this.gameOf)) {
      const next = schema
        ? convertJson(result, schema, move)
        : convertFunction(result, move, this.kind === 'test')
      if (next.notes.length > 0) return undefined
      result = next.text
    }
    return result
  }

  /** Those that the text has whatever else the pack holds. */
  #faultsIn(text: string, version: GameVersion): Range[] {
    const key = `${version} ${text}`
    let faults = this.#faults.get(key)
    if (!faults) {
      const { kind } = this
      const game = this.gameOf(version)
      const { problems, uses = [] } = schemaOfKind(kind)
        ? jsonContents({ kind, id: '' }, { text, root: parseJson(text).root }, game)
        : functionContents(text, game, kind === 'test')
      const ids = uses.filter(
        (use) => !use.pattern && namespaceOf(use.id) === 'minecraft' && game.registry(use.kind),
      )
      const unknown = unknownIds(ids, game)
      faults = [...problems, ...unknown].filter(({ severity }) => severity !== 'info')
      this.#faults.set(key, faults)
    }
    return faults
  }
}

function fixOf(source: GameVersion, before: string, after: string): Fix | undefined {
  return before === after
    ? undefined
    : { label: `Convert from ${source}`, edits: [differenceOf(before, after)] }
}
