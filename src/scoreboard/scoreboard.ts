import type { GameData } from '../game/gameData'
import type { Pack, PackView } from '../pack/pack'
import { extensionOf, locate } from '../pack/resourcePath'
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
  #last: { game: GameData; scoreboard: Scoreboard } | undefined

  constructor(private readonly pack: Pack) {
    this.update([...pack.files.keys()])
  }

  update(paths: readonly string[]): void {
    for (const path of paths) {
      const kind = locate(path)?.kind
      const isCommands = kind !== undefined && extensionOf(kind) === '.mcfunction'
      if (isCommands || kind === undefined || kind === 'tag/function') this.#last = undefined
      if (isCommands && MAY_SET_UP.test(this.pack.files.get(path)?.text ?? ''))
        this.#paths.add(path)
      else this.#paths.delete(path)
    }
  }

  read(game: GameData): Scoreboard {
    if (this.#last?.game === game) return this.#last.scoreboard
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

export function findObjective(pack: Pack, game: GameData, name: string): Objective | undefined {
  return scoreboardOf(pack, game).objectives.find((each) => each.name === name)
}
