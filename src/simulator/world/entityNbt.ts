// An entity as NBT, and back.
import { shortId } from '../../game/resourceId'
import { GAME_MODES } from '../../game/settings'
import { atLeast } from '../../game/versions'
import { clamp } from '../math/clamp'
import { PartialCompound } from '../nbt/partial'
import {
  copyOf,
  itemsOf,
  numberOf,
  NumberTag,
  numberTag,
  type Compound,
  type NumberType,
  type Tag,
} from '../nbt/tag'
import { fail } from '../outcome'
import { Player, type Entity } from './entity'
import { fieldsOf, FLAGS } from './entityFields'
import { isDisplay, isLiving } from './entityTypes'
import { mapAxes, type Rotation } from './geometry'
import { entityKeeps } from './keptKeys'
import { isSeatUnknown } from './seats'
import { effectsNbt, takeLiving } from './livingNbt'
import { contentsKey, SLOT_KEYS, takeSlots, writeSlots } from './slotsNbt'
import { IDENTITY, readTransformation } from './transformation'
import { uuidTag } from './uuid'
import type { World } from './world'

export const MOST_TAGS = 1024
/** By the numbers that the game saves. */
const OWN_KEYS = new Set(['id', 'UUID', 'Pos', 'Rotation', 'Motion', 'Tags', 'Passengers'])
const FURTHEST = [30_000_512, 20_000_000, 30_000_512] as const
const FASTEST = 10

function listOf(type: NumberType, values: readonly number[]): Tag[] {
  return values.map((value) => numberTag(type, value))
}

/** A copy. Asking it for a key that is not modelled is not simulated. */
export function entityNbt(world: World, entity: Entity): Compound {
  const { type, vehicle, position, tags, passengers } = entity
  const { defaults, optional, isComplete } = fieldsOf(type, world.game.version)
  const isModelled = (key: string): boolean =>
    optional.has(key) ||
    OWN_KEYS.has(key) ||
    SLOT_KEYS.includes(key) ||
    key === 'active_effects' ||
    key === 'transformation' ||
    key === contentsKey(entity)
  const nbt = new PartialCompound(shortId(type), isComplete ? undefined : (key) => !isModelled(key))
  nbt.set('Motion', listOf('double', [0, 0, 0]))
  if (isDisplay(type)) nbt.set('transformation', copyOf(IDENTITY))
  for (const [key, value] of defaults) nbt.set(key, copyOf(value))
  for (const [key, value] of entity.data) {
    nbt.set(key, copyOf(value))
    // A player takes no NBT, so all of theirs is ours.
    const isSure =
      defaults.has(key) || isModelled(key) || key === 'Health' || entity instanceof Player
    if (!isSure && !entityKeeps(type, key)) nbt.doubt(key)
  }
  // A rider is saved above its vehicle.
  const [x, , z] = vehicle?.position ?? position
  nbt.set('Pos', listOf('double', [x, position[1], z]))
  if (isSeatUnknown(entity)) nbt.doubt('Pos')
  nbt.set('Rotation', listOf('float', entity.rotation))
  nbt.set('UUID', uuidTag(entity.uuid))
  if (tags.size > 0) nbt.set('Tags', [...tags])
  if (entity.effects.size > 0) nbt.set('active_effects', effectsNbt(world, entity))
  const riders = passengers.filter((rider) => !(rider instanceof Player))
  if (riders.length > 0)
    nbt.set(
      'Passengers',
      riders.map((rider) => entityNbt(world, rider).set('id', rider.type)),
    )
  writeSlots(world, entity, nbt)
  if (entity instanceof Player) writePlayer(entity, nbt)
  return nbt
}

function writePlayer(player: Player, nbt: Compound): void {
  nbt.set('Dimension', player.dimension)
  nbt.set('playerGameType', numberTag('int', GAME_MODES.indexOf(player.gameMode)))
  nbt.set('SelectedItemSlot', numberTag('int', player.selectedSlot))
  nbt.set('XpLevel', numberTag('int', player.level))
  nbt.set('XpP', numberTag('float', player.progress))
  nbt.set('XpTotal', numberTag('int', player.totalExperience))
}

/** As an entity takes it: a pitch stays within a quarter turn from 1.21.2. */
export function setRotation({ game }: World, entity: Entity, [yaw, pitch]: Rotation): void {
  const limit = atLeast(game.version, '1.21.3') ? 90 : 360
  entity.rotation = [Math.fround(yaw), clamp(Math.fround(pitch) % 360, -limit, limit)]
}

/** Replaces all of its NBT, but for its UUID and passengers. Not for players. */
export function loadEntityNbt(world: World, entity: Entity, compound: Compound): void {
  const { version } = world.game
  const nbt = new Map(compound)
  // Before 1.21.5, a list of another type of number reads as zeros.
  const numbers = (key: string, type: NumberType): ((index: number) => number) => {
    const items = itemsOf(nbt.get(key)) ?? []
    const read = items.map((item) =>
      item instanceof NumberTag && (item.type === type || atLeast(version, '1.21.5'))
        ? item.value
        : 0,
    )
    return (index) => read[index] ?? 0
  }
  const at = numbers('Pos', 'double')
  const angle = numbers('Rotation', 'float')
  const speed = numbers('Motion', 'double')
  if (![at(0), at(1), at(2)].every((value) => !Number.isNaN(value)))
    fail('The entity has an invalid position')
  entity.position = mapAxes((axis) => clamp(at(axis), -FURTHEST[axis], FURTHEST[axis]))
  setRotation(world, entity, [Math.fround(angle(0)) % 360 || 0, angle(1) || 0])
  const tags = nbt.get('Tags')
  if (Array.isArray(tags) || atLeast(version, '1.21.5')) entity.tags.clear()
  for (const tag of itemsOf(tags)?.slice(0, MOST_TAGS) ?? [])
    if (typeof tag === 'string') entity.tags.add(tag)

  takeSlots(world, entity, nbt)
  const { data } = entity
  const transformation = data.get('transformation')
  data.clear()
  data.set(
    'Motion',
    listOf(
      'double',
      mapAxes((axis) => (Math.abs(speed(axis)) > FASTEST ? 0 : speed(axis))),
    ),
  )
  if (isLiving(entity.type)) takeLiving(world, entity, nbt)
  loadFields(world, entity, nbt)
  if (!isDisplay(entity.type)) return
  // One that cannot be read leaves the old one until 1.21.5.
  const fallback = (atLeast(version, '1.21.5') ? undefined : transformation) ?? IDENTITY
  data.set('transformation', readTransformation(nbt.get('transformation')) ?? fallback)
  world.emit('displayLoaded', entity)
}

function loadFields({ game }: World, { type, data }: Entity, nbt: Compound): void {
  const { defaults, optional, isComplete } = fieldsOf(type, game.version)
  for (const [key, value] of nbt) {
    const model = defaults.get(key)
    const number = numberOf(value)
    if (OWN_KEYS.has(key) || (isComplete && model === undefined && !optional.has(key))) continue
    if (FLAGS.includes(key)) {
      if (number) data.set(key, numberTag('byte', 1))
    } else if (model instanceof NumberTag) {
      if (number !== undefined) data.set(key, numberTag(model.type, number))
    } else if (key !== 'data' || (value instanceof Map && value.size > 0))
      data.set(key, copyOf(value))
  }
}
