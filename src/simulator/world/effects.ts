import { shortId, type ResourceId } from '../../game/resourceId'
import { numberTag } from '../nbt/tag'
import { Attributes } from './attributes'
import { inflict } from './damage'
import { Player, type Effect, type Entity } from './entity'
import { isLiving } from './entityTypes'
import { absorptionOf, heal, healthOf, setHealth } from './health'
import { exhaust, feed } from './hunger'
import type { World } from './world'

const UNDEAD =
  /zombi|skeleton|:(husk|drowned|stray|bogged|parched|phantom|wither|zoglin|camel_husk)$/
/** A weaker but longer effect waits under a stronger one. */
const HIDDEN = new WeakMap<Effect, Effect>()

export function isInstant(id: ResourceId): boolean {
  return /^minecraft:(instant_health|instant_damage|saturation)$/.test(id)
}

function isImmune({ type }: Entity, id: ResourceId): boolean {
  if (!isLiving(type) || /:(wither|ender_dragon)$/.test(type)) return true
  if (id === 'minecraft:wither') return type === 'minecraft:wither_skeleton'
  if (id === 'minecraft:poison' && type.endsWith('spider')) return true
  return UNDEAD.test(type) && (id === 'minecraft:poison' || id === 'minecraft:regeneration')
}

function outlasts(a: Effect, b: Effect): boolean {
  return b.duration !== -1 && (a.duration === -1 || a.duration > b.duration)
}

/** Gives the effect that shows once both are applied. */
function combined(old: Effect | undefined, added: Effect): Effect {
  if (!old) return added
  if (added.amplifier > old.amplifier) {
    const under = outlasts(old, added) ? old : HIDDEN.get(old)
    if (under) HIDDEN.set(added, under)
    return added
  }
  if (!outlasts(added, old)) return old
  if (added.amplifier === old.amplifier) old.duration = added.duration
  else HIDDEN.set(old, combined(HIDDEN.get(old), added))
  return old
}

/** Gives whether anything that shows has changed. */
export function addEffect(
  world: World,
  entity: Entity,
  id: ResourceId,
  added: Effect,
  cause?: Entity,
): boolean {
  if (isImmune(entity, id)) return false
  const old = entity.effects.get(id)
  const before = old && { ...old }
  const effect = combined(old, added)
  effect.isVisible = added.isVisible
  entity.effects.set(id, effect)
  if (id === 'minecraft:absorption') {
    const amount = Math.max(absorptionOf(entity), 4 * (added.amplifier + 1))
    entity.data.set('AbsorptionAmount', numberTag('float', amount))
  }
  if (
    effect === old &&
    effect.duration === before?.duration &&
    effect.isVisible === before.isVisible
  )
    return false
  if (old) keepWithinMaximums(world, entity)
  world.emit('effectsChanged', entity, cause)
  return true
}

export function removeEffects(world: World, entity: Entity, ids: readonly ResourceId[]): boolean {
  if (ids.filter((id) => entity.effects.delete(id)).length === 0) return false
  keepWithinMaximums(world, entity)
  world.emit('effectsChanged', entity, undefined)
  return true
}

/** The game lowers health to a lowered maximum only when an effect ends, and on each tick. */
export function keepWithinMaximums(world: World, entity: Entity): void {
  if (entity.data.has('Health')) setHealth(world, entity, healthOf(entity))
  if (absorptionOf(entity) === 0) return
  const most = world.part(Attributes).valueWithoutItems(entity, 'max_absorption')
  entity.data.set('AbsorptionAmount', numberTag('float', Math.min(most, absorptionOf(entity))))
}

function apply(
  world: World,
  entity: Entity,
  id: ResourceId,
  { amplifier, duration }: Effect,
): void {
  const isDue = (period: number): boolean =>
    (duration === -1 ? world.gameTime : duration) % Math.max(1, period >> amplifier) === 0
  const name = shortId(id)
  if (name === 'instant_health' || name === 'instant_damage') {
    if ((name === 'instant_damage') === UNDEAD.test(entity.type))
      heal(world, entity, Math.max(0, 4 << amplifier))
    else inflict(world, entity, Math.max(0, 6 << amplifier), { type: 'minecraft:magic' })
  }
  if (name === 'regeneration' && isDue(50)) heal(world, entity, 1)
  if (name === 'poison' && isDue(25) && healthOf(entity) > 1)
    inflict(world, entity, 1, { type: 'minecraft:magic' })
  if (name === 'wither' && isDue(40)) inflict(world, entity, 1, { type: 'minecraft:wither' })
  if (name === 'saturation' && entity instanceof Player)
    feed(entity, amplifier + 1, 2 * (amplifier + 1))
  if (name === 'hunger') exhaust(entity, Math.fround(0.005) * (amplifier + 1))
}

/** `attempt` keeps one effect that is not simulated from stopping the clock of any. */
export function tickEffects(
  world: World,
  entity: Entity,
  attempt: (action: () => void) => void,
): void {
  for (const [id, effect] of entity.effects) {
    if (effect.duration !== 0) attempt(() => apply(world, entity, id, effect))
    for (let each: Effect | undefined = effect; each; each = HIDDEN.get(each))
      if (each.duration > 0) each.duration--
    if (effect.duration !== 0) continue
    const under = HIDDEN.get(effect)
    if (under?.duration) {
      entity.effects.set(id, under)
      world.emit('effectsChanged', entity, undefined)
    } else removeEffects(world, entity, [id])
  }
}
