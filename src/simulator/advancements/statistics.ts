import type { ResourceId } from '../../game/resourceId'
import { Player, type Entity } from '../world/entity'
import type { World } from '../world/world'

/** `type` is such as `mined` or `custom`. */
export function addStatistic(
  world: World,
  player: Player,
  type: string,
  id: ResourceId,
  amount = 1,
): void {
  const criterion = `minecraft.${type}:${id.replace(':', '.')}`
  world.scoreboard.count(criterion, player.holder, (score) => score + amount)
}

/** All the scores that the game changes when something dies. */
export function countDeath(world: World, victim: Entity, killer: Entity | undefined): void {
  const { scoreboard } = world
  const count = (criterion: string, { holder }: Entity): void =>
    scoreboard.count(criterion, holder, (score) => score + 1)
  if (victim instanceof Player) {
    count('deathCount', victim)
    addStatistic(world, victim, 'custom', 'minecraft:deaths')
    if (killer) addStatistic(world, victim, 'killed_by', killer.type)
    for (const since of ['death', 'rest'])
      scoreboard.count(`minecraft.custom:minecraft.time_since_${since}`, victim.holder, () => 0)
  }
  if (!(killer instanceof Player) || killer === victim) return
  count('totalKillCount', killer)
  if (victim instanceof Player) count('playerKillCount', killer)
  addStatistic(
    world,
    killer,
    'custom',
    victim instanceof Player ? 'minecraft:player_kills' : 'minecraft:mob_kills',
  )
  addStatistic(world, killer, 'killed', victim.type)
  for (const [criterion, holder, other] of [
    ['teamkill', killer, victim],
    ['killedByTeam', victim, killer],
  ] as const) {
    const color = scoreboard.teamOf(other.holder)?.options.get('color')
    if (typeof color === 'string') count(`${criterion}.${color}`, holder)
  }
}

const CLOCKS = new Set(
  ['play_time', 'total_world_time', 'time_since_death', 'time_since_rest'].map(
    (name) => `minecraft.custom:minecraft.${name}`,
  ),
)

/** The statistics that go up by themselves on each tick. */
export function countTime(world: World, players: readonly Player[]): void {
  for (const objective of world.scoreboard.objectives.values()) {
    const isSneaking = objective.criterion === 'minecraft.custom:minecraft.sneak_time'
    if (!isSneaking && !CLOCKS.has(objective.criterion)) continue
    for (const player of players) {
      if (isSneaking && !player.isSneaking) continue
      const score = objective.scoreOf(player.holder)
      score.value = (score.value + 1) | 0
    }
  }
}
