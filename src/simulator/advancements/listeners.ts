// The triggers that fire by themselves.
import { mismatchOfEffects } from '../predicates/entity'
import { asFarAsKnown } from '../world/asFarAsKnown'
import { Player } from '../world/entity'
import { withRiders } from '../world/lifecycle'
import type { World } from '../world/world'
import { onDamage, onDeath } from './combat'
import { entityTest, idTest, itemTest, recipeTests } from './conditions'
import { InventoryWatch } from './inventoryTrigger'
import { Progress } from './progress'
import { countTime } from './statistics'
import { fireEnterBlock, fireLevitation, fireNetherTravel } from './surroundings'
import { Triggers } from './triggers'

const LOCATION_TICKS = 20

export function listenForTriggers(world: World): void {
  const triggers = world.part(Triggers)
  const inventories = world.part(InventoryWatch)
  const ages = new WeakMap<Player, number>()
  world.on('tick', () => {
    const { players } = world
    countTime(world, players)
    for (const player of players) {
      const age = (ages.get(player) ?? 0) + 1
      ages.set(player, age)
      inventories.look(player)
      triggers.fire(player, 'tick')
      asFarAsKnown(world, () => fireEnterBlock(world, player))
      fireLevitation(world, player)
      if (age % LOCATION_TICKS === 0) triggers.fire(player, 'location')
    }
  })
  world.on('reloaded', () => world.part(Progress).reconcile())
  world.on('slotsChanged', (entity) => entity instanceof Player && inventories.look(entity))
  world.on('effectsChanged', (entity, cause) => {
    if (!(entity instanceof Player)) return
    triggers.fire(entity, 'effects_changed', {
      effects: (node) => mismatchOfEffects(node, entity.effects),
      source: entityTest(world, entity, cause),
    })
  })
  world.on('changedDimension', (entity, from) => {
    if (!(entity instanceof Player)) return
    triggers.fire(entity, 'changed_dimension', {
      from: idTest(world, 'dimension', from, 'the dimension that was left'),
      to: idTest(world, 'dimension', entity.dimension, 'the new dimension'),
    })
    if (from === 'minecraft:the_nether' && entity.dimension === 'minecraft:overworld')
      fireNetherTravel(world, entity)
  })
  world.on('pickedUp', (player, stack, thrower) => {
    if (!thrower) return
    triggers.fire(player, 'thrown_item_picked_up_by_player', {
      item: itemTest(world, stack),
      entity: entityTest(world, player, thrower),
    })
  })
  world.on('startedRiding', (entity) => {
    for (const rider of withRiders(entity))
      if (rider instanceof Player) triggers.fire(rider, 'started_riding')
  })
  world.on('recipeUnlocked', (player, id) =>
    triggers.fire(player, 'recipe_unlocked', recipeTests(world, 'recipe', id)),
  )
  world.on('damaged', (victim, damage) => onDamage(world, victim, damage))
  world.on('died', (victim, killer) => onDeath(world, victim, killer))
}
