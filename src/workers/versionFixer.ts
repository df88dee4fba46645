// Adds the fixes of conversion to the check's problems. The rules and the other versions load when
// first needed. Problems never wait for that: they are given out again once their fixes are known.
import type { LoadGame, PackProblems } from '../analysis/checker'
import { mayBeOtherVersion } from '../convert/versionFixesScope'
import { GAME_VERSIONS, type GameVersion } from '../game/versions'
import type { GameData } from '../game/gameData'
import type { Pack } from '../pack/pack'
import type { PackFile } from '../pack/packFile'
import { locate } from '../pack/resourcePath'
import { versionOfFile } from '../pack/resources'
import type { Problem } from '../syntax/problem'

/** A pack that is wholly for another version has thousands of these, and is for the Pack screen to convert. */
const FILES_BETWEEN_EDITS = 100

interface Waiting {
  readonly kind: string
  readonly file: PackFile
  readonly problems: readonly Problem[]
}

export class VersionFixer {
  readonly #games = new Map<GameVersion, GameData>()
  readonly #waiting = new Map<string, Waiting>()
  #rules: typeof import('../convert/versionFixes') | undefined
  #filesLeft = FILES_BETWEEN_EDITS

  constructor(
    private readonly pack: Pack,
    private readonly loadGame: LoadGame,
  ) {}

  /** Whether `addFixes` will have more to give after `load`. */
  get isWaiting(): boolean {
    return this.#waiting.size > 0
  }

  noteEdit(): void {
    this.#filesLeft = FILES_BETWEEN_EDITS
  }

  /** Also adds files that were given out earlier without their fixes. Does at least one, then stops when `isOver`. */
  addFixes(changes: PackProblems, isOver: () => boolean): void {
    for (const [path, problems] of changes) {
      const [kind, file] = [locate(path)?.kind, this.pack.files.get(path)]
      const wasWaiting = this.#waiting.delete(path)
      if (!kind || !file || !problems.some(mayBeOtherVersion)) continue
      if (wasWaiting || this.#filesLeft-- > 0) this.#waiting.set(path, { kind, file, problems })
    }
    // The latest first, since that is the one being edited.
    for (const [path, { kind, file, problems }] of [...this.#waiting].toReversed()) {
      const { version } = versionOfFile(this.pack, path)
      const own = this.#games.get(version)
      if (!this.#rules || !own) return
      this.#waiting.delete(path)
      if (this.pack.files.get(path) !== file) continue
      const gameOf = (each: GameVersion): GameData => this.#games.get(each) ?? own
      changes.set(path, this.#rules.withVersionFixes(kind, file.text, problems, version, gameOf))
      if (isOver()) return
    }
  }

  /** Where something cannot be fetched, the problems so far go without, and the next ones try again. */
  async load(): Promise<void> {
    const missing = GAME_VERSIONS.filter((version) => !this.#games.has(version))
    try {
      const [rules] = await Promise.all([
        import('../convert/versionFixes'),
        ...missing.map(async (version) => this.#games.set(version, await this.loadGame(version))),
      ])
      this.#rules = rules
    } catch {
      this.#waiting.clear()
    }
  }
}
