// The triggers and statistics of hits and deaths.
import type { Damage } from '../loot/context'
import { mismatchOfDamage, mismatchOfDamageSource } from '../predicates/damage'
import { Blow } from '../world/blow'
import { Player, type Entity } from '../world/entity'
import type { World } from '../world/world'
import { contextAt, entityTest } from './conditions'
import type { FiredTrigger } from './firedTriggers'
import { addStatistic, countDeath } from './statistics'
import { Triggers } from './triggers'

export function onDamage(world: World, victim: Entity, damage: Damage): void {
  const { attacker } = damage.source
  const fire = (
    player: Player,
    trigger: FiredTrigger,
    statistic: string,
    entity?: Entity,
  ): void => {
    addStatistic(world, player, 'custom', statistic, Math.round(damage.taken * 10))
    world.part(Triggers).fire(player, trigger, {
      ...(entity && { entity: entityTest(world, player, entity) }),
      damage: (node) => mismatchOfDamage(world, node, damage, contextAt(player)),
    })
  }
  if (victim instanceof Player) fire(victim, 'entity_hurt_player', 'minecraft:damage_taken')
  if (attacker instanceof Player)
    fire(attacker, 'player_hurt_entity', 'minecraft:damage_dealt', victim)
}

export function onDeath(world: World, victim: Entity, killer: Entity | undefined): void {
  countDeath(world, victim, killer)
  const { source } = world.part(Blow)
  const fire = (player: Player, trigger: FiredTrigger, entity: Entity): void =>
    world.part(Triggers).fire(player, trigger, {
      entity: entityTest(world, player, entity),
      killing_blow: (node) =>
        mismatchOfDamageSource(
          world,
          node,
          source ?? { type: 'minecraft:generic_kill' },
          contextAt(player),
        ),
    })
  if (!killer || killer === victim) return
  if (victim instanceof Player) fire(victim, 'entity_killed_player', killer)
  if (killer instanceof Player) fire(killer, 'player_killed_entity', victim)
}
