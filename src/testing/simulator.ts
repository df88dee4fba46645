import type { GameVersion } from '../game/versions'
import type { Pack } from '../pack/pack'
import { resourcePath } from '../pack/resourcePath'
import { finish, Simulation } from '../simulator/simulation'
import type { Source } from '../simulator/world/source'
import type { JsonValue } from '../syntax/value'
import { gameData } from './gameData'
import { packOf } from './packs'

/** Files are named as `function demo:a` or `tag/function minecraft:load`; a bare id is a function's. */
export function simulate(files: Record<string, JsonValue> = {}, version: GameVersion = '26.3') {
  const paths = Object.entries(files).map(([name, content]) => {
    const [id = '', kind = 'function'] = name.split(' ').toReversed()
    return [resourcePath(kind, id, version), content] as const
  })
  return simulatePack(packOf(version, Object.fromEntries(paths)))
}

export function simulatePack(pack: Pack) {
  const simulation = new Simulation(pack, gameData(pack.version))
  const { world } = simulation
  return {
    simulation,
    world,
    /** Runs each line, and gives the last one's result: a number, 'failed', or undefined for none. */
    run: (commands: string, source?: Source) => {
      const outcomes = commands
        .trim()
        .split('\n')
        .map((line) => finish(simulation.command(line, source)))
      const result = outcomes.at(-1)?.result
      return result && (result.isSuccess ? result.value : 'failed')
    },
    tick: (count = 1) => {
      for (let done = 0; done < count; done++) finish(simulation.tick())
    },
    score: (holder: string, objective: string) =>
      world.scoreboard.objectives.get(objective)?.scores.get(holder)?.value,
    logged: (kind: string) => world.log.entries.filter((entry) => entry.kind === kind),
  }
}
