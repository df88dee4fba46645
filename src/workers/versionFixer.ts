// Adds the fixes of conversion to the check's problems. The rules and the other versions load when first needed.
import type { LoadGame, PackProblems } from '../analysis/checker'
import { GAME_VERSIONS, type GameVersion } from '../game/versions'
import type { GameData } from '../game/gameData'
import type { Pack } from '../pack/pack'
import { locate } from '../pack/resourcePath'
import { versionOfFile } from '../pack/resources'

/** A pack that is wholly for another version has thousands of these, and is for the Pack screen to convert. */
const FILES_BETWEEN_EDITS = 100

export class VersionFixer {
  readonly #games = new Map<GameVersion, GameData>()
  #filesLeft = FILES_BETWEEN_EDITS

  constructor(
    private readonly pack: Pack,
    private readonly loadGame: LoadGame,
  ) {}

  noteEdit(): void {
    this.#filesLeft = FILES_BETWEEN_EDITS
  }

  /** Where the other versions cannot be fetched, the problems go without. */
  async addFixes(changes: PackProblems): Promise<void> {
    for (const [path, problems] of changes) {
      const [kind, file] = [locate(path)?.kind, this.pack.files.get(path)]
      if (this.#filesLeft <= 0) return
      if (!kind || !file || problems.every(({ severity }) => severity === 'info')) continue
      const rules = await import('../convert/versionFixes').catch(() => undefined)
      if (!rules || !problems.some(rules.mayBeOtherVersion)) continue
      this.#filesLeft--
      const { version } = versionOfFile(this.pack, path)
      const own = (await this.#loadAll()) && this.#games.get(version)
      if (!own) return
      changes.set(
        path,
        rules.withVersionFixes(
          kind,
          file.text,
          problems,
          version,
          (each) => this.#games.get(each) ?? own,
        ),
      )
    }
  }

  async #loadAll(): Promise<boolean> {
    const missing = GAME_VERSIONS.filter((version) => !this.#games.has(version))
    await Promise.allSettled(
      missing.map(async (version) => this.#games.set(version, await this.loadGame(version))),
    )
    return this.#games.size === GAME_VERSIONS.length
  }
}
