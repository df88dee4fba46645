// What entities do by themselves on each tick, without physics or AI.
import { numberOf, numberTag } from '../nbt/tag'
import { NOT_SIMULATED } from '../outcome'
import { Attributes } from './attributes'
import { keepWithinMaximums, tickEffects } from './effects'
import { Player, type Entity } from './entity'
import { isLiving } from './entityTypes'
import { absorptionOf, healthOf, isAlive } from './health'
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
    if (entity instanceof Player) world.part(ReadOnlyScores).update(entity)
  }
}

function count({ data }: Entity, key: string): number {
  const old = numberOf(data.get(key)) ?? 0
  if (old !== AGELESS) data.set(key, numberTag('short', old + 1))
  return old + 1
}

/** The game writes such a score only when the value changes, so a new objective starts out unset. */
class ReadOnlyScores {
  readonly #written = new WeakMap<Player, Record<string, number | undefined>>()

  constructor(private readonly world: World) {}

  update(player: Player): void {
    const { scoreboard } = this.world
    const attributes = this.world.part(Attributes)
    const isArmorKnown = !attributes.hangsOnItems(player, 'armor')
    const values = {
      health: Math.ceil(healthOf(player) + absorptionOf(player)),
      food: numberOf(player.data.get('foodLevel')) ?? 20,
      air: numberOf(player.data.get('Air')) ?? 300,
      armor: isArmorKnown ? Math.floor(attributes.value(player, 'armor')) : undefined,
      xp: player.totalExperience,
      level: player.level,
    }
    const written = this.#written.get(player)
    this.#written.set(player, values)
    for (const [criterion, value] of Object.entries(values)) {
      if (written && written[criterion] === value) continue
      if (value !== undefined) scoreboard.count(criterion, player.holder, () => value)
      else if ([...scoreboard.objectives.values()].some((each) => each.criterion === criterion))
        this.world.say({ kind: 'notSimulated', message: 'what equipment adds to the armor score' })
    }
  }
}
