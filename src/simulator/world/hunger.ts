// A player's food, and the healing and starving that come of it. Walking and swimming cost nothing here.
import { numberOf, numberTag } from '../nbt/tag'
import { Difficulty } from './difficulty'
import { Player, type Entity } from './entity'
import { gameRule } from './gameRules'
import { heal, healthOf, maxHealthOf } from './health'
import type { World } from './world'

const float = Math.fround
const FULL = 20

export function foodOf({ data }: Player): {
  level: number
  saturation: number
  exhaustion: number
} {
  return {
    level: numberOf(data.get('foodLevel')) ?? FULL,
    saturation: numberOf(data.get('foodSaturationLevel')) ?? 5,
    exhaustion: numberOf(data.get('foodExhaustionLevel')) ?? 0,
  }
}

export function feed(player: Player, food: number, saturation: number): void {
  const old = foodOf(player)
  const level = Math.min(FULL, old.level + food)
  player.data.set('foodLevel', numberTag('int', level))
  const filled = Math.min(level, old.saturation + float(saturation))
  player.data.set('foodSaturationLevel', numberTag('float', filled))
}

export function exhaust(entity: Entity, amount: number): void {
  if (!(entity instanceof Player) || /creative|spectator/.test(entity.gameMode)) return
  const total = Math.min(40, foodOf(entity).exhaustion + float(amount))
  entity.data.set('foodExhaustionLevel', numberTag('float', total))
}

/** Gives whether starving hurts on this tick. */
export function tickHunger(world: World, player: Player): boolean {
  const { data } = player
  const difficulty = world.part(Difficulty).name
  const heals = gameRule(world, 'natural_health_regeneration') === 1
  if (difficulty === 'peaceful' && heals) {
    if (world.gameTime % 20 === 0) heal(world, player, 1)
    if (world.gameTime % 10 === 0) feed(player, 1, 0)
  }
  const before = foodOf(player)
  if (before.exhaustion > 4) {
    data.set('foodExhaustionLevel', numberTag('float', before.exhaustion - 4))
    if (before.saturation > 0)
      data.set('foodSaturationLevel', numberTag('float', Math.max(0, before.saturation - 1)))
    else if (difficulty !== 'peaceful')
      data.set('foodLevel', numberTag('int', Math.max(0, before.level - 1)))
  }
  const { level, saturation } = foodOf(player)
  const health = healthOf(player)
  const isHealing = heals && level >= 18 && health < maxHealthOf(world, player)
  const isFast = isHealing && level === FULL && saturation > 0
  const timer = isHealing || level === 0 ? (numberOf(data.get('foodTickTimer')) ?? 0) + 1 : 0
  const isDue = timer >= (isFast ? 10 : 80)
  data.set('foodTickTimer', numberTag('int', isDue ? 0 : timer))
  if (!isDue) return false
  if (!isHealing)
    return health > 10 || difficulty === 'hard' || (health > 1 && difficulty === 'normal')
  const cost = isFast ? Math.min(saturation, 6) : 6
  heal(world, player, float(cost / 6))
  exhaust(player, cost)
  return false
}
