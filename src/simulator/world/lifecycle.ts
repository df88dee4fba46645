// Entities coming, moving and going.
import { toResourceId, type ResourceId } from '../../game/resourceId'
import { numberTag, type Compound } from '../nbt/tag'
import { fail } from '../outcome'
import { Blow } from './blow'
import { Entity, Player } from './entity'
import { loadEntityNbt, setRotation } from './entityNbt'
import { isLiving } from './entityTypes'
import { gameRule } from './gameRules'
import { addLevels } from './experience'
import { mapAxes, standingIn, type Rotation, type Vec3 } from './geometry'
import { absorptionOf, healthOf, isAlive, maxHealthOf, setHealth } from './health'
import { hangingOf } from './hitbox'
import type { Source } from './source'
import { randomUuid, uuidFromTag } from './uuid'
import type { World } from './world'

export function addPlayer(world: World, name: string): Player {
  if (world.players.some((player) => player.name.toLowerCase() === name.toLowerCase()))
    fail(`${name} is here already`)
  const player = new Player(name, randomUuid(world.random))
  player.position = standingIn(world.spawn)
  setHealth(world, player, maxHealthOf(world, player))
  world.entities.set(player.uuid, player)
  world.emit('joined', player)
  return player
}

/** With its passengers. Fails where the UUID is taken. */
export function spawn(
  world: World,
  type: ResourceId,
  place: Pick<Source, 'position' | 'dimension'>,
  nbt: Compound = new Map(),
): Entity {
  const entity = new Entity(type, uuidFromTag(nbt.get('UUID')) ?? randomUuid(world.random))
  if (world.entities.has(entity.uuid)) fail('Unable to summon entity due to duplicate UUIDs')
  loadEntityNbt(world, entity, nbt)
  entity.position = place.position
  entity.position = hangingOf(entity)?.centre ?? place.position
  entity.dimension = place.dimension
  // An item entity without an item is gone at once.
  entity.isRemoved = type === 'minecraft:item' && !entity.slots.has('contents')
  if (!entity.isRemoved) world.entities.set(entity.uuid, entity)
  const riders = nbt.get('Passengers')
  for (const rider of Array.isArray(riders) ? riders : []) {
    const id = rider instanceof Map && rider.get('id')
    if (typeof id === 'string' && rider instanceof Map)
      mount(world, spawn(world, toResourceId(id), place, rider), entity)
  }
  return entity
}

export function mount(world: World, rider: Entity, vehicle: Entity): void {
  dismount(rider)
  rider.vehicle = vehicle
  // A player takes the front seat from a mob.
  if (rider instanceof Player && !(vehicle.passengers[0] instanceof Player))
    vehicle.passengers.unshift(rider)
  else vehicle.passengers.push(rider)
  world.emit('startedRiding', rider)
}

export function dismount(rider: Entity): void {
  const seats = rider.vehicle?.passengers
  seats?.splice(seats.indexOf(rider), 1)
  rider.vehicle = undefined
}

/** It and all who ride it, however high. */
export function withRiders(entity: Entity): Entity[] {
  const all = [entity]
  for (const each of all) all.push(...each.passengers)
  return all
}

/** Takes it out of the world at once. A player who leaves keeps scores and team. */
export function remove(world: World, entity: Entity): void {
  if (entity.isRemoved) return
  entity.isRemoved = true
  world.entities.delete(entity.uuid)
  dismount(entity)
  for (const rider of entity.passengers.splice(0)) rider.vehicle = undefined
  if (entity instanceof Player) return
  world.scoreboard.resetHolder(entity.holder)
  world.scoreboard.setTeam(entity.holder, undefined)
}

/** A mob lies dead for a second before it is removed, and so does a player before respawning. */
export function kill(world: World, entity: Entity, killer?: Entity): void {
  if (!isAlive(entity)) return
  if (!isLiving(entity.type) || entity.type === 'minecraft:armor_stand') {
    world.emit('destroyed', entity)
    return remove(world, entity)
  }
  entity.data.set('Health', numberTag('float', 0))
  world.emit('died', entity, killer ?? world.part(Blow).creditFor(entity))
}

/** `amount` is what is left after armour and effects. Absorption takes it first. */
export function hurt(world: World, entity: Entity, amount: number, attacker?: Entity): void {
  if (attacker) world.part(Blow).remember(entity, attacker)
  const absorbed = Math.min(absorptionOf(entity), amount)
  const health = Math.fround(healthOf(entity) - Math.fround(amount - absorbed))
  entity.data.set('AbsorptionAmount', numberTag('float', absorptionOf(entity) - absorbed))
  if (health > 0) setHealth(world, entity, health)
  else kill(world, entity, attacker)
}

/** It leaves its vehicle, and its passengers come along. */
export function teleport(
  world: World,
  entity: Entity,
  to: { position: Vec3; dimension?: ResourceId; rotation?: Rotation },
): void {
  const { dimension: from, position: old } = entity
  const { position, dimension = from, rotation } = to
  dismount(entity)
  if (rotation) setRotation(world, entity, rotation)
  for (const each of withRiders(entity)) {
    const seat = each.position
    each.position = mapAxes((axis) => position[axis] + (seat[axis] - old[axis]))
    each.dimension = dimension
    if (dimension !== from) world.emit('changedDimension', each, from)
  }
}

export class SpawnPoints {
  readonly byPlayer = new WeakMap<Player, Pick<Source, 'position' | 'dimension'>>()
}

/** Levels, and whatever the player was given while dead, are lost unless the game rule keeps them. */
export function respawn(world: World, player: Player): void {
  const { position, dimension } = world.part(SpawnPoints).byPlayer.get(player) ?? world.source
  player.effects.clear()
  player.data.clear()
  setHealth(world, player, maxHealthOf(world, player))
  dismount(player)
  player.position = standingIn(position)
  player.dimension = dimension
  if (gameRule(world, 'keep_inventory') || player.gameMode === 'spectator') return
  addLevels(player, -Infinity)
  for (const slot of player.slots.keys())
    if (!slot.startsWith('enderchest.')) player.slots.delete(slot)
  world.emit('slotsChanged', player)
}
