// What entities do by themselves on each tick, without physics or AI.
import { shortId } from '../../game/resourceId'
import { numberOf } from '../nbt/tag'
import { FAILED, NOT_SIMULATED, notSimulated } from '../outcome'
import { inflict } from './damage'
import { heightOf } from './dimensions'
import { keepWithinMaximums, tickEffects } from './effects'
import { checkEnchantmentEffects } from './enchantmentEffects'
import { Player, type Entity } from './entity'
import { isDisplay, isLiving } from './entityTypes'
import { isAlive } from './health'
import { tickHunger } from './hunger'
import { remove, respawn } from './lifecycle'
import { count, removeCorpse, tickLifespan } from './lifespans'
import { tickPickUp } from './pickUp'
import { UnknownEntities } from './unknownEntities'
import type { World } from './world'

const DYING_TICKS = 20
const VOID_DEPTH = 64
const VOID_DAMAGE = 4
const THAW_PER_TICK = 2

/** What was said of each entity, which would otherwise come twenty times a second. */
class Reported {
  readonly about = new WeakMap<Entity, Set<string>>()
}

export function tickEntities(world: World): void {
  const { players } = world
  for (const entity of world.entities.values()) {
    const { type } = entity
    // The game skips their whole turn, so even the void leaves them be.
    if (type === 'minecraft:marker' || type === 'minecraft:interaction' || isDisplay(type)) continue
    const attempt = (action: () => void): void => {
      try {
        if (!entity.isRemoved) action()
      } catch (thrown) {
        if (thrown !== NOT_SIMULATED) throw thrown
        reportOnce(world, entity, NOT_SIMULATED.message)
      }
    }
    runDown(entity, 'PortalCooldown', 'int')
    attempt(() => burn(entity))
    if (isLiving(type)) {
      tickLiving(world, entity, attempt)
      continue
    }
    attempt(() => (isInVoid(world, entity) ? remove(world, entity) : tickLifespan(world, entity)))
    if (type === 'minecraft:item' || type === 'minecraft:experience_orb')
      attempt(() => tickPickUp(world, entity, players))
  }
  world
    .part(UnknownEntities)
    .forget(({ standIn, until }) => world.gameTime >= until || isInVoid(world, standIn))
}

function tickLiving(world: World, entity: Entity, attempt: (action: () => void) => void): void {
  runDown(entity, 'HurtTime', 'short')
  if (!isAlive(entity)) {
    if (count(entity, 'DeathTime', 'short') < DYING_TICKS) return
    return entity instanceof Player ? respawn(world, entity) : removeCorpse(world, entity)
  }
  attempt(() => {
    if (isInVoid(world, entity))
      inflict(world, entity, VOID_DAMAGE, { type: 'minecraft:out_of_world' })
  })
  attempt(() => checkEnchantmentEffects(world, entity))
  for (let thaw = 0; thaw < THAW_PER_TICK; thaw++) runDown(entity, 'TicksFrozen', 'int')
  tickEffects(world, entity, attempt)
  keepWithinMaximums(world, entity)
  attempt(() => {
    if (entity instanceof Player && isAlive(entity) && tickHunger(world, entity))
      inflict(world, entity, 1, { type: 'minecraft:starve' })
  })
  // A baby grows up, and a parent gets ready to breed again.
  const age = numberOf(entity.data.get('Age'))
  if (age && !numberOf(entity.data.get('AgeLocked'))) count(entity, 'Age', 'int', -Math.sign(age))
}

function burn(entity: Entity): void {
  if ((numberOf(entity.data.get('Fire')) ?? 0) <= 0) return
  count(entity, 'Fire', 'short', -1)
  if (!numberOf(entity.data.get('Invulnerable')))
    notSimulated(`what fire does to ${shortId(entity.type)}`)
}

function runDown(entity: Entity, key: string, type: 'short' | 'int'): void {
  if ((numberOf(entity.data.get(key)) ?? 0) > 0) count(entity, key, type, -1)
}

function isInVoid(world: World, { position, dimension }: Entity): boolean {
  try {
    return position[1] < heightOf(world, dimension)[0] - VOID_DEPTH
  } catch (thrown) {
    // An edit has taken its dimension away, which must not stop the tick for all the others.
    if (thrown !== FAILED && thrown !== NOT_SIMULATED) throw thrown
    return false
  }
}

function reportOnce(world: World, entity: Entity, message: string): void {
  const { about } = world.part(Reported)
  const said = about.get(entity) ?? new Set<string>()
  if (said.has(message)) return
  about.set(entity, said.add(message))
  world.say({ kind: 'notSimulated', message })
}
