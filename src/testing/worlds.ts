import type { GameVersion } from '../game/versions'
import { addPlayer } from '../simulator/world/lifecycle'
import { sourceAt } from '../simulator/world/source'
import type { JsonValue } from '../syntax/value'
import { simulate } from './simulator'

/** A world with one player, Alex, at 0.5 64 0.5. */
export function populated(version: GameVersion = '26.3', files: Record<string, JsonValue> = {}) {
  const sim = simulate(files, version)
  const alex = addPlayer(sim.world, 'Alex')
  return {
    ...sim,
    alex,
    asAlex: (commands: string) => sim.run(commands, sourceAt(alex)),
    /** The entity that was summoned last. */
    newest: () => [...sim.world.entities.values()].at(-1) ?? alex,
    /** What a command could not simulate, if anything. */
    lacks: (command: string) => {
      const { length } = sim.logged('notSimulated')
      sim.run(command)
      const entry = sim.logged('notSimulated')[length]
      return entry && 'message' in entry ? entry.message : undefined
    },
  }
}
