// What the libraries define. Their own faults are their authors' business, so no report here has any.
import { criterionNames } from '../advancement/criteria'
import type { GameData } from '../game/gameData'
import { namespaceOf } from '../game/resourceId'
import type { GameVersion } from '../game/versions'
import type { Use } from '../mcfunction/command'
import { readLines, macroVariables } from '../mcfunction/lines'
import { jsonOf } from '../pack/jsonFile'
import { addressOf, LibraryResources, winningFile, type Source } from '../pack/libraries'
import type { Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import type { Range } from '../syntax/textEdit'
import { functionContents } from './contents'
import type { FileReport, Name } from './report'

/** Where a library creates a name, or else first gives it a value. */
export interface LibraryPlace extends Range {
  /** As `addressOf` gives. */
  readonly address: string
  readonly isCreation: boolean
}

export class LibraryIndex {
  #unread: Source[] = []
  readonly #places = new Map<string, Map<string, LibraryPlace>>()
  readonly #patterns = new Map<string, Set<string>>()
  readonly #namespaces = new Set<string>()
  readonly #reports = new WeakMap<PackFile, FileReport>()

  constructor(private readonly pack: Pack) {}

  /** To call when the libraries or the version changed. */
  reset(): void {
    for (const known of [this.#places, this.#patterns, this.#namespaces]) known.clear()
    const resources = this.pack.view(LibraryResources)
    this.#unread = [...resources.of('function').values()].toReversed()
    for (const kind of resources.kinds) {
      for (const id of resources.of(kind).keys()) this.#namespaces.add(namespaceOf(id))
    }
  }

  /** How many functions have yet to be searched for the names that they create. */
  get waiting(): number {
    return this.#unread.length
  }

  readNext(game: GameData): void {
    const source = this.#unread.pop()
    if (!source) return
    for (const use of usesOf(source.file, game)) {
      const { kind, id, role, pattern, start, end } = use
      const isCreation = role === 'define' || role === 'declare'
      if (pattern !== undefined) {
        if (isCreation)
          this.#patterns.set(kind, (this.#patterns.get(kind) ?? new Set()).add(pattern))
      } else if (isCreation || role === 'write') {
        let places = this.#places.get(kind)
        if (!places) this.#places.set(kind, (places = new Map<string, LibraryPlace>()))
        const known = places.get(id)
        if (known && (known.isCreation || !isCreation)) continue
        places.set(id, { address: addressOf(source), start, end, isCreation })
      }
    }
  }

  placeOf({ kind, id }: Name): LibraryPlace | undefined {
    return this.#places.get(kind)?.get(id)
  }

  creates(name: Name): boolean {
    return this.placeOf(name)?.isCreation ?? false
  }

  /** Names that commands create or write, such as objectives and storages. */
  namesOf(kind: string): string[] {
    return [...(this.#places.get(kind)?.keys() ?? [])]
  }

  definedIds(kind: string): string[] {
    const created = this.namesOf(kind).filter((id) => this.creates({ kind, id }))
    return [...this.pack.view(LibraryResources).of(kind).keys(), ...created]
  }

  patternsOf(kind: string): Iterable<string> {
    return this.#patterns.get(kind) ?? []
  }

  hasNamespace(namespace: string): boolean {
    return this.#namespaces.has(namespace)
  }

  /** Undefined unless the file that the version reads is a library's. */
  resolve({ kind, id }: Name, version: GameVersion): FileReport | undefined {
    if (this.pack.libraries.length === 0) return undefined
    const { library, file } = winningFile(this.pack, kind, id, version) ?? {}
    if (!library || !file) return undefined
    let report = this.#reports.get(file)
    if (!report) {
      report = {
        version,
        resource: { kind, id },
        problems: [],
        variables: kind === 'function' ? variablesOf(file) : undefined,
        criteria: kind === 'advancement' ? new Set(criterionNames(jsonOf(file).root)) : undefined,
      }
      this.#reports.set(file, report)
    }
    return report
  }
}

/** A function that trips the parser creates nothing, and must not stop the check of the pack. */
function usesOf({ text }: PackFile, game: GameData): readonly Use[] {
  try {
    return functionContents(text, game, false).uses ?? []
  } catch {
    return []
  }
}

function variablesOf({ text }: PackFile): string[] {
  const names = readLines(text).flatMap((line) => macroVariables(line).map(({ name }) => name))
  return [...new Set(names)]
}
