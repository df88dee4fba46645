// What is left lying where something dies.
import { shortId, toResourceId } from '../../game/resourceId'
import { winningFile } from '../../pack/libraries'
import { dropStack } from '../items/drop'
import { enchantmentsOf } from '../items/enchantments'
import { rollLootTable, usualTableOf } from '../loot/table'
import { numberOf } from '../nbt/tag'
import { NOT_SIMULATED } from '../outcome'
import { Blow } from './blow'
import { Player, type Entity } from './entity'
import { gameRule } from './gameRules'
import { UnknownEntities } from './unknownEntities'
import type { World } from './world'

/** The game's own table for these is empty. */
const EMPTY_HANDED =
  /^minecraft:entities\/(allay|armadillo|axolotl|bat|bee|camel|creaking|ender_dragon|endermite|fox|frog|giant|goat|illusioner|ocelot|piglin|piglin_brute|player|silverfish|sniffer|tadpole|vex|villager|wandering_trader|wither|wolf)$/
const NO_EXPERIENCE = /^(allay|bat|villager|wandering_trader|iron_golem|snow_golem|tadpole)$/
const DROP_CHANCES = ['drop_chances', 'HandDropChances', 'ArmorDropChances']
const PLAYER_PICKUP_DELAY = 40

export function listenForDrops(world: World): void {
  world.on('died', (victim, killer) => {
    if (victim instanceof Player) dropInventory(world, victim)
    if (!gameRule(world, 'mob_drops')) return
    // A baby animal leaves nothing.
    if ((numberOf(victim.data.get('Age')) ?? 0) < 0) return
    dropLoot(world, victim, killer)
    if (!(victim instanceof Player)) noteOtherDrops(world, victim, killer)
  })
  world.on('destroyed', (entity) => {
    if (!/minecart$|boat$|raft$/.test(entity.type) || !gameRule(world, 'entity_drops')) return
    for (const stack of entity.slots.values())
      dropStack(world, stack, entity.dimension, entity.position)
  })
}

function dropLoot(world: World, victim: Entity, killer: Entity | undefined): void {
  const { type, data, dimension, position } = victim
  const own = data.get('DeathLootTable')
  const table = typeof own === 'string' ? toResourceId(own) : usualTableOf('entities', type)
  const hasFile = winningFile(world.data.pack, 'loot_table', table) !== undefined
  if (!hasFile && (own === '' || table === 'minecraft:empty' || EMPTY_HANDED.test(table))) return
  const { source = { type: 'minecraft:generic_kill' } } = world.part(Blow)
  const damage = { ...source, attacker: source.attacker ?? killer }
  try {
    const luckyPlayer = damage.attacker instanceof Player ? damage.attacker : undefined
    const context = { origin: position, dimension, entity: victim, damage, luckyPlayer }
    for (const stack of rollLootTable(world, table, context))
      dropStack(world, stack, dimension, position)
  } catch (thrown) {
    if (thrown !== NOT_SIMULATED) throw thrown
    const what = `what a ${shortId(type)} dropped, which hangs on ${NOT_SIMULATED.message}`
    world.part(UnknownEntities).add('minecraft:item', victim, what, { isPlain: !hasFile })
  }
}

function noteOtherDrops(world: World, mob: Entity, killer: Entity | undefined): void {
  const unknown = world.part(UnknownEntities)
  const name = shortId(mob.type)
  const isByPlayer = killer instanceof Player
  const mayDrop = (slot: string): boolean =>
    isByPlayer ||
    DROP_CHANCES.some((key) => mob.data.has(key)) ||
    !/^weapon\.|^armor\.(?!body)/.test(slot)
  if ([...mob.slots.keys()].some(mayDrop))
    unknown.add('minecraft:item', mob, `the equipment that a ${name} dropped`, { isPlain: false })
  if (name === 'wither') unknown.add('minecraft:item', mob, 'the star that a wither dropped')
  if ((isByPlayer && !NO_EXPERIENCE.test(name)) || name === 'ender_dragon')
    unknown.add('minecraft:experience_orb', mob, `the experience that a ${name} dropped`)
}

function dropInventory(world: World, player: Player): void {
  if (gameRule(world, 'keep_inventory') || player.gameMode === 'spectator') return
  for (const [slot, stack] of player.slots) {
    if (slot.startsWith('enderchest.')) continue
    player.slots.delete(slot)
    if (!enchantmentsOf(world, stack).has('minecraft:vanishing_curse'))
      dropStack(world, stack, player.dimension, player.position, PLAYER_PICKUP_DELAY)
  }
  world.emit('slotsChanged', player)
  if (player.level > 0)
    world
      .part(UnknownEntities)
      .add('minecraft:experience_orb', player, 'the experience that a player dropped')
}
