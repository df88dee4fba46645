import type { GameVersion } from '../game/versions'
import { stackIn } from '../simulator/items/inventory'
import { stackNbt } from '../simulator/items/stack'
import { formatTag } from '../simulator/nbt/format'
import { addPlayer } from '../simulator/world/lifecycle'
import { sourceAt } from '../simulator/world/source'
import type { JsonValue } from '../syntax/value'
import { simulate } from './simulator'

/** A world with one player, Alex, as whom every command runs. */
export function playing(files: Record<string, JsonValue> = {}, version: GameVersion = '26.3') {
  const game = simulate(files, version)
  const player = addPlayer(game.world, 'Alex')
  return {
    ...game,
    player,
    run: (commands: string) => game.run(commands, sourceAt(player)),
    /** A slot's stack as SNBT, without `minecraft:`. */
    held: (slot = 'hotbar.0') => {
      const stack = stackIn(player, slot)
      return stack && formatTag(stackNbt(game.world, stack), version).replaceAll('minecraft:', '')
    },
  }
}
