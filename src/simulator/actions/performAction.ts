import { notSimulated } from '../outcome'
import type { Player } from '../world/entity'
import type { World } from '../world/world'
import type { Explanation, PlayerAction } from './playerAction'

export function performAction(_world: World, _player: Player, action: PlayerAction): Explanation[] {
  return notSimulated(`the action ${action.type}`)
}
