// Players take the items and orbs that lie within their reach.
import { addStatistic } from '../advancements/statistics'
import { giveStack } from '../items/inventory'
import { copyStack } from '../items/stack'
import { numberOf } from '../nbt/tag'
import type { Entity, Player } from './entity'
import { addPoints } from './experience'
import { mapAxes, overlaps } from './geometry'
import { isAlive } from './health'
import { hitboxOf } from './hitbox'
import { remove } from './lifecycle'
import { count } from './lifespans'
import { uuidFromTag } from './uuid'
import type { World } from './world'

const NEVER = 32_767
const REACH = [1, 0.5, 1] as const

export function tickPickUp(world: World, entity: Entity, players: readonly Player[]): void {
  const { data, slots, dimension, position } = entity
  const delay = numberOf(data.get('PickupDelay')) ?? 0
  if (delay === NEVER || (delay > 0 && count(entity, 'PickupDelay', 'short', -1) > 0)) return
  const owner = uuidFromTag(data.get('Owner'))
  const player = players.find((each) => {
    if (each.dimension !== dimension || each.gameMode === 'spectator' || !isAlive(each))
      return false
    if ((owner ?? each.uuid) !== each.uuid || Math.abs(each.position[0] - position[0]) > 8)
      return false
    const { min, max } = hitboxOf(world, each)
    return overlaps(hitboxOf(world, entity), {
      min: mapAxes((axis) => min[axis] - REACH[axis]),
      max: mapAxes((axis) => max[axis] + REACH[axis]),
    })
  })
  if (!player) return
  const stack = slots.get('contents')
  if (entity.type === 'minecraft:experience_orb') {
    addPoints(player, (numberOf(data.get('Value')) ?? 0) * (numberOf(data.get('Count')) ?? 1))
  } else if (stack) {
    const left = giveStack(world, player, stack)
    if (left === stack.count) return
    addStatistic(world, player, 'picked_up', stack.id, stack.count - left)
    world.emit(
      'pickedUp',
      player,
      stack,
      world.entities.get(uuidFromTag(data.get('Thrower')) ?? ''),
    )
    if (left > 0) return void slots.set('contents', copyStack(stack, left))
  }
  remove(world, entity)
}
