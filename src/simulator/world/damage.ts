// Damage, as far as it is certain without knowing what items do.
import { shortId, type ResourceId } from '../../game/resourceId'
import type { DamageSource } from '../loot/context'
import { clamp } from '../math/clamp'
import { numberOf, numberTag } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { Attributes } from './attributes'
import { Blow } from './blow'
import { Player, type Entity } from './entity'
import { isDisplay, isLiving } from './entityTypes'
import { absorptionOf, healthOf, isAlive } from './health'
import { exhaust } from './hunger'
import { hurt, kill } from './lifecycle'
import type { World } from './world'

const float = Math.fround
const UNSTOPPABLE = /^(out_of_world|generic_kill)$/
const THROUGH_ARMOR =
  /^(generic|generic_kill|out_of_world|magic|indirect_magic|wither|starve|sonic_boom|outside_border|cramming|dragon_breath|in_wall|fly_into_wall)$/
/** The rest hang on immunities, game rules or the difficulty. */
const AGAINST_ARMOR = /^(player_attack|mob_attack|mob_attack_no_aggro|cactus|thorns|sting)$/
/** Each has rules of its own. */
const UNUSUAL = /^(armor_stand|ender_dragon|wither|witch|shulker|wolf|armadillo|creaking)$/
const COOLDOWN_TICKS = 10

export class Wounds {
  readonly last = new WeakMap<
    Entity,
    { time: number; amount: number; attacker: Entity | undefined }
  >()
}

function afterArmor(world: World, entity: Entity, amount: number): number {
  const attributes = world.part(Attributes)
  const armor = Math.floor(attributes.value(entity, 'armor'))
  const toughness = float(2 + attributes.value(entity, 'armor_toughness') / 4)
  const points = clamp(float(armor - float(amount / toughness)), float(armor * float(0.2)), 20)
  return float(amount * float(1 - float(points / 25)))
}

/** With the triggers and statistics that follow. Gives whether it had any effect. */
export function inflict(
  world: World,
  entity: Entity,
  dealt: number,
  source: DamageSource,
): boolean {
  const health = (): number => numberOf(entity.data.get('Health')) ?? 0
  const before = health()
  const deal = (): boolean => damage(world, entity, dealt, source.type, source.attacker)
  if (!world.part(Blow).during(source, deal)) return false
  world.emit('damaged', entity, { source, dealt, taken: before - health(), isBlocked: false })
  return true
}

/** Gives whether it had any effect. */
export function damage(
  world: World,
  entity: Entity,
  amount: number,
  type: ResourceId,
  attacker?: Entity,
): boolean {
  const [name, kind] = [shortId(entity.type), shortId(type)]
  if (name === 'marker' || name === 'interaction' || isDisplay(entity.type) || !isAlive(entity))
    return false
  const isPlayer = entity instanceof Player
  const isUnstoppable = UNSTOPPABLE.test(kind)
  const isShielded = isPlayer
    ? /creative|spectator/.test(entity.gameMode)
    : numberOf(entity.data.get('Invulnerable')) &&
      !(attacker instanceof Player && attacker.gameMode === 'creative')
  if ((isShielded && !isUnstoppable) || (isPlayer && amount === 0)) return false
  if (name === 'armor_stand' && isUnstoppable) {
    kill(world, entity)
    return true
  }
  const isUsual = !UNUSUAL.test(name) || (kind === 'out_of_world' && name !== 'ender_dragon')
  if (!isLiving(entity.type) || !isUsual) notSimulated(`damage to a ${name}`)
  if (!THROUGH_ARMOR.test(kind) && !AGAINST_ARMOR.test(kind))
    notSimulated(`damage of the type ${kind}`)
  if (isPlayer && attacker && isLiving(attacker.type) && !(attacker instanceof Player))
    notSimulated('how the difficulty scales a mob’s damage')
  for (const [slot, { id, components, tag }] of isUnstoppable ? [] : entity.slots) {
    const isEnchanted = components.has('minecraft:enchantments') || tag?.has('Enchantments')
    const mayRevive =
      id === 'minecraft:totem_of_undying' || components.has('minecraft:death_protection')
    if ((slot.startsWith('armor.') && isEnchanted) || (mayRevive && amount >= healthOf(entity)))
      notSimulated(`what ${shortId(id)} does against damage`)
  }
  // Soon after a hit, only what goes beyond that hit counts.
  const { last } = world.part(Wounds)
  const earlier = last.get(entity)
  const recent = earlier && world.gameTime - earlier.time < COOLDOWN_TICKS ? earlier : undefined
  if (recent && amount <= recent.amount) return false
  let left = float(amount - (recent?.amount ?? 0))
  if (AGAINST_ARMOR.test(kind)) left = afterArmor(world, entity, left)
  const resistance = entity.effects.get('minecraft:resistance')
  if (resistance && !isUnstoppable && kind !== 'starve')
    left = Math.max(0, float(float(left * (20 - resistance.amplifier * 5)) / 25))
  if (AGAINST_ARMOR.test(kind) && left > absorptionOf(entity)) exhaust(entity, 0.1)
  hurt(world, entity, left, attacker)
  if (!recent) entity.data.set('HurtTime', numberTag('short', COOLDOWN_TICKS))
  last.set(entity, { time: recent?.time ?? world.gameTime, amount, attacker })
  return true
}
