// The triggers that hang on where a player is.
import { atLeast } from '../../game/versions'
import { notSimulated } from '../outcome'
import { blockIn } from '../predicates/blockFacts'
import { mismatchOfStates } from '../predicates/location'
import { Blocks, isAir } from '../world/blocks'
import type { Player } from '../world/entity'
import { blockAt, mapAxes, type Vec3 } from '../world/geometry'
import { hitboxOf } from '../world/hitbox'
import type { World } from '../world/world'
import { idTest } from './conditions'
import { Definitions } from './definitions'
import { Triggers } from './triggers'

/** A box that only touches a block is not in it. */
const MARGIN = 1e-5

/** On each tick, once for each block that the player's box reaches into. */
export function fireEnterBlock(world: World, player: Player): void {
  const isHeard = world.part(Definitions).listeningTo('minecraft:enter_block').length > 0
  if (!isHeard || player.gameMode === 'spectator') return
  const box = hitboxOf(world, player)
  const min = blockAt(mapAxes((axis) => box.min[axis] + MARGIN))
  const max = blockAt(mapAxes((axis) => box.max[axis] - MARGIN))
  for (let x = min[0]; x <= max[0]; x++)
    for (let y = min[1]; y <= max[1]; y++)
      for (let z = min[2]; z <= max[2]; z++) enter(world, player, [x, y, z])
}

function enter(world: World, player: Player, at: Vec3): void {
  const skipsAir = atLeast(world.game.version, '1.21.3')
  if (skipsAir && isAir(world.part(Blocks).get(player.dimension, at))) return
  const { id, stateOf } = blockIn(world, player.dimension, at)
  const block = idTest(world, 'block', id, 'the block')
  world.part(Triggers).fire(player, 'enter_block', {
    block,
    blocks: block,
    state: (node) => mismatchOfStates(node, stateOf),
  })
}

export function fireLevitation(world: World, player: Player): void {
  if (!player.effects.has('minecraft:levitation')) return
  const flight = (): never => notSimulated('how far and how long a player levitates')
  world.part(Triggers).fire(player, 'levitation', { distance: flight, duration: flight })
}

export function fireNetherTravel(world: World, player: Player): void {
  const way = (): never => notSimulated('where a player entered the Nether')
  world.part(Triggers).fire(player, 'nether_travel', { start_position: way, distance: way })
}
