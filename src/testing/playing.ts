import type { GameVersion } from '../game/versions'
import { stackIn } from '../simulator/items/inventory'
import { stackNbt } from '../simulator/items/stack'
import { formatTag } from '../simulator/nbt/format'
import type { JsonValue } from '../syntax/value'
import { populated } from './worlds'

/** A world with one player, Alex, as whom every command runs. */
export function playing(files: Record<string, JsonValue> = {}, version: GameVersion = '26.3') {
  const game = populated(version, files)
  const player = game.alex
  return {
    ...game,
    player,
    run: game.asAlex,
    /** A slot's stack as SNBT, without `minecraft:`. */
    held: (slot = 'hotbar.0') => {
      const stack = stackIn(player, slot)
      return stack && formatTag(stackNbt(game.world, stack), version).replaceAll('minecraft:', '')
    },
  }
}
