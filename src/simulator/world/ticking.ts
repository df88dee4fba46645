// What entities do by themselves on each tick, without physics or AI.
import { numberOf, numberTag } from '../nbt/tag'
import { NOT_SIMULATED } from '../outcome'
import { keepWithinMaximums, tickEffects } from './effects'
import { Player, type Entity } from './entity'
import { isLiving } from './entityTypes'
import { isAlive } from './health'
import { remove, respawn } from './lifecycle'
import type { World } from './world'

const DYING_TICKS = 20
const ITEM_LIFE = 6000
const AGELESS = -32_768

export function tickEntities(world: World): void {
  const attempt = (action: () => void): void => {
    try {
      action()
    } catch (thrown) {
      if (thrown !== NOT_SIMULATED) throw thrown
      world.say({ kind: 'notSimulated', message: NOT_SIMULATED.message })
    }
  }
  for (const entity of world.entities.values()) {
    if (entity.type === 'minecraft:item' && count(entity, 'Age') >= ITEM_LIFE) remove(world, entity)
    if (!isLiving(entity.type)) continue
    if (isAlive(entity)) {
      tickEffects(world, entity, attempt)
      keepWithinMaximums(world, entity)
    } else if (count(entity, 'DeathTime') >= DYING_TICKS) {
      if (entity instanceof Player) respawn(world, entity)
      else remove(world, entity)
    }
  }
}

function count({ data }: Entity, key: string): number {
  const old = numberOf(data.get(key)) ?? 0
  if (old !== AGELESS) data.set(key, numberTag('short', old + 1))
  return old + 1
}
