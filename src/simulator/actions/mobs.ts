import { shortId } from '../../game/resourceId'
import { entityTest, itemTest, type Tests } from '../advancements/conditions'
import { addStatistic } from '../advancements/statistics'
import { Triggers } from '../advancements/triggers'
import { enchantmentsOf } from '../items/enchantments'
import type { DamageSource } from '../loot/context'
import { compoundOf, longTag, numberOf, tagOf } from '../nbt/tag'
import { fail, notSimulated } from '../outcome'
import { Blow } from '../world/blow'
import { damage } from '../world/damage'
import { Player, type Entity } from '../world/entity'
import { isLiving } from '../world/entityTypes'
import { absorptionOf, healthOf, isAlive } from '../world/health'
import { exhaust } from '../world/hunger'
import { kill, respawn, spawn } from '../world/lifecycle'
import { uuidTag } from '../world/uuid'
import type { World } from '../world/world'
import { argumentsOf } from './arguments'
import { inHand } from './hand'
import { wear } from './wear'

/** A hit with these counts as a use. */
const WEAPON = /_(sword|axe|pickaxe|shovel|hoe|spear)$|:(trident|mace)$/
/** A hit wears these twice as much. */
const DIGGING = /_(axe|pickaxe|shovel|hoe)$/
const TAMABLE = /:(wolf|cat|parrot|donkey|mule|(trader_)?llama|horse|nautilus)$/

interface Mob {
  readonly entity: string
  readonly nbt?: string | undefined
}

function find(world: World, player: Player, { entity, nbt = '' }: Mob, mustLive: boolean): Entity {
  const there = world.entities.get(entity) ?? world.players.find(({ name }) => name === entity)
  if (there)
    return mustLive && !(isLiving(there.type) && isAlive(there))
      ? fail(`That ${shortId(there.type)} is not alive`)
      : there
  const args = argumentsOf(world, `summon ${entity.trim()} ~ ~ ~ ${nbt}`)
  const { id } = args.of('id', 1)
  if (id === 'minecraft:player') fail('Give the name of a player who is here')
  if (mustLive && !isLiving(id)) fail(`A ${shortId(id)} is not alive`)
  const data = args.has(3) ? tagOf(args.of('data', 3).root) : undefined
  const [x, y, z] = player.position
  return spawn(
    world,
    id,
    { position: [x, y, z + 1], dimension: player.dimension },
    data instanceof Map ? data : undefined,
  )
}

/** `deal` gives the damage that was taken, or undefined where the hit did nothing. */
function strike(
  world: World,
  victim: Entity,
  attacker: Entity | undefined,
  dealt: number,
  deal: () => number | undefined,
): void {
  const kind = attacker instanceof Player ? 'player_attack' : attacker ? 'mob_attack' : 'generic'
  const source: DamageSource = { type: `minecraft:${kind}`, attacker, direct: attacker }
  const taken = world.part(Blow).during(source, deal)
  if (taken === undefined) return
  world.emit('damaged', victim, { source, dealt, taken, isBlocked: false })
  if (!(attacker instanceof Player)) return
  const weapon = inHand(attacker)
  if (weapon && WEAPON.test(weapon.id)) addStatistic(world, attacker, 'used', weapon.id)
  if (!isLiving(victim.type)) return
  exhaust(attacker, 0.1)
  if (weapon && WEAPON.test(weapon.id)) wear(world, attacker, DIGGING.test(weapon.id) ? 2 : 1)
}

/** One hit that takes all its health, which for a mob whose health is not known is taken to be a player's. */
function slay(world: World, victim: Entity, killer: Entity | undefined): void {
  const health = numberOf(victim.data.get('Health')) ?? 20
  strike(world, victim, killer, health, () => {
    kill(world, victim, killer)
    return health
  })
}

export function killMob(world: World, player: Player, mob: Mob): void {
  slay(world, find(world, player, mob, true), player)
}

export function die(world: World, player: Player, killer: string | undefined): void {
  if (!isAlive(player)) respawn(world, player)
  slay(world, player, killer ? find(world, player, { entity: killer }, false) : undefined)
}

export function hurtMob(world: World, player: Player, mob: Mob, given: number | undefined): void {
  if (given !== undefined && !(given > 0)) fail('The damage must be more than 0')
  const amount = given ?? bareHandedDamage(world, player)
  const victim = find(world, player, mob, false)
  strike(world, victim, player, amount, () => {
    // An interaction entity takes no damage, but packs hear clicks on it through this trigger.
    if (victim.type === 'minecraft:interaction') {
      noteClick(world, player, victim, 'attack')
      return amount
    }
    const left = (): number => (isLiving(victim.type) ? healthOf(victim) + absorptionOf(victim) : 0)
    const before = left()
    return damage(world, victim, amount, 'minecraft:player_attack', player)
      ? before - left()
      : undefined
  })
}

function bareHandedDamage(world: World, player: Player): number {
  const held = inHand(player)
  const isPlain =
    !held ||
    (!WEAPON.test(held.id) &&
      enchantmentsOf(world, held).size === 0 &&
      !held.components.has('minecraft:attribute_modifiers') &&
      !held.tag?.has('AttributeModifiers'))
  const hasEffect = ['strength', 'weakness'].some((name) => player.effects.has(`minecraft:${name}`))
  return isPlain && !hasEffect ? 1 : notSimulated('how much damage a weapon or an effect adds')
}

function noteClick({ gameTime }: World, player: Player, { data }: Entity, key: string): void {
  data.set(key, compoundOf({ player: uuidTag(player.uuid), timestamp: longTag(BigInt(gameTime)) }))
}

/** The click is taken to be one that the entity reacts to. */
export function interact(world: World, player: Player, mob: Mob): void {
  const entity = find(world, player, mob, false)
  if (entity.type === 'minecraft:interaction') noteClick(world, player, entity, 'interaction')
  const held = inHand(player)
  const mayFire = (trigger: string, tests: Tests = {}): void =>
    world
      .part(Triggers)
      .mayFire(player, trigger, `what a click does to a ${shortId(entity.type)}`, tests)
  const mobTests = { entity: entityTest(world, player, entity) }
  if (TAMABLE.test(entity.type)) mayFire('tame_animal', mobTests)
  if (held?.id === 'minecraft:shears') mayFire('player_sheared_equipment', mobTests)
  if (held?.id === 'minecraft:water_bucket') mayFire('filled_bucket')
  world.part(Triggers).fire(player, 'player_interacted_with_entity', {
    ...mobTests,
    item: itemTest(world, held),
  })
}
