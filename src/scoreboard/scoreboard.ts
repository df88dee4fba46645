import type { GameData } from '../game/gameData'
import type { Pack, PackView } from '../pack/pack'
import { extensionOf, locate } from '../pack/resourcePath'
import { finish, type Work } from '../pack/work'
import { objectivesIn, type Objective } from './objectives'
import { routineOf, type Routine } from './routine'
import { statementReader } from './statements'
import { teamsIn, type Team } from './teams'

export interface Scoreboard {
  /** Sorted by name, as are the teams. */
  readonly objectives: readonly Objective[]
  readonly teams: readonly Team[]
  readonly routine: Routine
}

const MAY_SET_UP = /objectives|team[ \\]/
const readSetup = statementReader(/scoreboard objectives |team (add|modify) /)

/** Knows the few functions, of any overlay, that may set up an objective or a team. */
class SetupFiles implements PackView {
  readonly #paths = new Set<string>()
  readonly #unread: Set<string>
  #last: { game: GameData; scoreboard: Scoreboard } | undefined

  constructor(private readonly pack: Pack) {
    this.#unread = new Set(pack.files.keys())
  }

  update(paths: readonly string[]): void {
    for (const path of paths) {
      const kind = locate(path)?.kind
      if (kind !== undefined && kind !== 'tag/function' && extensionOf(kind) !== '.mcfunction')
        continue
      this.#last = undefined
      this.#unread.add(path)
    }
  }

  *catchUp(game: GameData): Work {
    for (const path of this.#unread) {
      this.#unread.delete(path)
      this.#paths.delete(path)
      const file = path.endsWith('.mcfunction') ? this.pack.files.get(path) : undefined
      if (!file) continue
      if (MAY_SET_UP.test(file.text) && locate(path)) {
        this.#paths.add(path)
        readSetup(path, file, game)
      }
      yield
    }
  }

  read(game: GameData): Scoreboard {
    if (this.#last?.game === game) return this.#last.scoreboard
    finish(this.catchUp(game))
    const { pack } = this
    const statements = [...this.#paths].toSorted().flatMap((path) => {
      const file = pack.files.get(path)
      return file ? readSetup(path, file, game) : []
    })
    const routine = routineOf(pack, game)
    const scoreboard = {
      objectives: objectivesIn(pack, statements, routine),
      teams: teamsIn(pack, statements, routine),
      routine,
    }
    this.#last = { game, scoreboard }
    return scoreboard
  }
}

/** The same object until a function or a function tag changes. Only changed files are parsed again. */
export function scoreboardOf(pack: Pack, game: GameData): Scoreboard {
  return pack.view(SetupFiles).read(game)
}

/** Does the work of `scoreboardOf` ahead of the call. */
export function* readScoreboard(pack: Pack, game: GameData): Work {
  yield* pack.view(SetupFiles).catchUp(game)
  scoreboardOf(pack, game)
}

export function findObjective(pack: Pack, game: GameData, name: string): Objective | undefined {
  return scoreboardOf(pack, game).objectives.find((each) => each.name === name)
}
