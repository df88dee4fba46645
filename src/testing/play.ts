import type { GameVersion } from '../game/versions'
import { toResourceId } from '../game/resourceId'
import type { Edit } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { performAction } from '../simulator/actions/performAction'
import type { Explanation, PlayerAction } from '../simulator/actions/playerAction'
import { Progress } from '../simulator/advancements/progress'
import { finish } from '../simulator/simulation'
import { addPlayer, remove } from '../simulator/world/lifecycle'
import { sourceAt } from '../simulator/world/source'
import { plainText } from '../syntax/textRuns'
import type { JsonValue } from '../syntax/value'
import { simulate, simulatePack } from './simulator'

/** One of each way to write items, text and predicates. */
export const FORM_VERSIONS = ['1.20.4', '1.21.1', '1.21.5', '26.3'] as const

/** Files are named as for `simulate`. */
export function play(files: Record<string, JsonValue>, version: GameVersion = '26.3') {
  return playPack(simulate(files, version).world.data.pack)
}

/** A world that has loaded the pack, and that Alex has joined. */
export function playPack(pack: Pack) {
  const sim = simulatePack(pack)
  const { simulation, world } = sim
  finish(simulation.load())
  const player = addPlayer(world, 'Alex')
  const reload = () => {
    simulation.reload()
    finish(simulation.load())
  }
  return {
    ...sim,
    pack,
    game: world.game,
    player,
    reload,
    edit({ changes }: Edit) {
      pack.apply(changes)
      reload()
    },
    join: (name: string) => addPlayer(world, name),
    leave: () => remove(world, player),
    type: (commands: string) => sim.run(commands, sourceAt(player)),
    act(action: PlayerAction, actor = player) {
      let explanations: Explanation[] = []
      finish(simulation.act(() => (explanations = performAction(world, actor, action))))
      return explanations
    },
    isDone: (id: string, criterion?: string) => world.part(Progress).isDone(player, id, criterion),
    count: (item: string) =>
      [...player.slots.values()].reduce(
        (sum, { id, count }) => sum + (id === toResourceId(item) ? count : 0),
        0,
      ),
    chat: () =>
      world.log.entries.flatMap((entry) =>
        entry.kind === 'chat' ? [plainText(entry.text, world.game)] : [],
      ),
  }
}
