// Tests on entities.
import { shortId, toResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import { entityPredicate } from '../../schema/definitions/entityPredicate'
import { stringAt, type ValueNode } from '../../syntax/value'
import { slotKey, slotsInRange, stackIn } from '../items/inventory'
import type { LootContext } from '../loot/context'
import { asRead, caseName, entriesOf, listOf, type Node } from '../loot/reading'
import { compoundIn, itemsOf, numberOf } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { Player, type Effect, type Entity } from '../world/entity'
import { entityNbt } from '../world/entityNbt'
import { isLiving } from '../world/entityTypes'
import { blockAt, centreOf } from '../world/geometry'
import { isSeatUnknown, knownPosition } from '../world/seats'
import type { World } from '../world/world'
import { mismatchOfComponents, mismatchOfItem } from './item'
import { mismatchOfDistance, mismatchOfLocation } from './location'
import {
  firstMismatch,
  mismatchOfBoolean,
  mismatchOfFields,
  mismatchOfId,
  mismatchOfNbt,
  mismatchOfRange,
  unless,
  type Verdict,
} from './mismatch'
import { componentOfEntity, mismatchOfKind } from './typeSpecific'

/** Even an empty predicate needs an entity. Distances are from the context's origin. */
export function mismatchOfEntity(
  world: World,
  node: Node,
  entity: Entity | undefined,
  context: LootContext,
): Verdict {
  if (!node) return undefined
  if (!entity) return { node, reason: 'there is no such entity' }
  const { position, dimension } = entity
  const [x, y, z] = position
  return mismatchOfFields(asRead(world.game, node, entityPredicate), (key, value) => {
    if (isSeatUnknown(entity) && asksForPlace(key, value)) knownPosition(entity)
    switch (key) {
      case 'type':
      case 'entity_type':
        return mismatchOfId(world, value, 'entity_type', entity.type, 'the entity')
      case 'location':
        return mismatchOfLocation(world, value, dimension, position)
      case 'stepping_on':
        if (atLeast(world.game.version, '1.21.5') && !flagOf(entity, 'is_on_ground'))
          return { node: value, reason: 'it is not on the ground' }
        return mismatchOfLocation(world, value, dimension, centreOf(blockAt([x, y - 1e-5, z])))
      case 'movement_affected_by':
        return mismatchOfLocation(world, value, dimension, centreOf(blockAt([x, y - 0.500_001, z])))
      case 'distance':
        return mismatchOfDistance(value, context.origin, position)
      case 'flags':
        return mismatchOfFields(value, (flag, wanted) =>
          flag === 'is_baby' && !isLiving(entity.type)
            ? undefined
            : mismatchOfBoolean(wanted, flagOf(entity, flag), flag),
        )
      case 'equipment':
        if (!isLiving(entity.type)) return { node: value, reason: 'it has no equipment' }
        return mismatchOfFields(value, (slot, item) =>
          mismatchOfItem(
            world,
            item,
            stackIn(entity, `${slot.endsWith('hand') ? 'weapon' : 'armor'}.${slot}`),
          ),
        )
      case 'slots':
        return mismatchOfFields(value, (range, item) => {
          const slots = slotsInRange(range).filter((name) => slotKey(entity, name))
          return unless(
            slots.some((name) => !mismatchOfItem(world, item, stackIn(entity, name))),
            item,
            `nothing in ${range} matches`,
          )
        })
      case 'effects':
        return mismatchOfEffects(value, entity.effects)
      case 'vehicle':
        return entity.vehicle
          ? mismatchOfEntity(world, value, entity.vehicle, context)
          : { node: value, reason: 'it rides nothing' }
      case 'passenger':
        return unless(
          entity.passengers.some((each) => !mismatchOfEntity(world, value, each, context)),
          value,
          'no rider matches',
        )
      case 'targeted_entity':
        return entity instanceof Player || !isLiving(entity.type)
          ? { node: value, reason: 'it hunts nothing' }
          : notSimulated('what a mob is hunting')
      case 'team': {
        const team = world.scoreboard.teamOf(entity.holder)?.name
        return unless(
          team === stringAt(value),
          value,
          `the team is ${team ?? 'none'}, not ${stringAt(value)}`,
        )
      }
      case 'entity_tags':
        return mismatchOfFields(value, (mode, list) => mismatchOfTags(mode, list, entity))
      case 'movement':
        return mismatchOfMovement(value, entity)
      case 'periodic_tick':
        return notSimulated('the age of an entity')
      case 'nbt':
        return mismatchOfNbt(world, value, entityNbt(world, entity), 'the entity’s NBT')
      case 'components':
      case 'predicates':
        return mismatchOfComponents(world, key, value, (name) => componentOfEntity(entity, name))
      default:
        return mismatchOfKind(
          world,
          key === 'type_specific' ? caseName(value) : key.slice('type_specific/'.length),
          value,
          entity,
          (inner, other) => mismatchOfEntity(world, inner, other, context),
        )
    }
  })
}

function asksForPlace(key: string, value: ValueNode): boolean {
  if (key === 'location') return entriesOf(value).some((entry) => entry.key.value !== 'dimension')
  return key === 'distance' || key === 'stepping_on' || key === 'movement_affected_by'
}

/** Known for what never lands, and for what was told. */
function isOnGround(entity: Entity): boolean {
  const { type, data, vehicle } = entity
  if (data.has('OnGround')) return Boolean(numberOf(data.get('OnGround')))
  if (entity instanceof Player) return !vehicle
  const floats = /marker$|display$|interaction$|cloud$/.test(type)
  if (floats || vehicle || ['NoAI', 'NoGravity', 'Marker'].some((key) => data.has(key)))
    return false
  return notSimulated(`whether ${shortId(type)} is on the ground`)
}

function flagOf(entity: Entity, flag: string): boolean {
  const number = (key: string): number => numberOf(entity.data.get(key)) ?? 0
  const isPlayer = entity instanceof Player
  switch (flag) {
    case 'is_sneaking':
      return isPlayer && entity.isSneaking
    case 'is_sprinting':
      return isPlayer && entity.isSprinting
    case 'is_baby':
      return number('IsBaby') !== 0 || number('Small') !== 0 || number('Age') < 0
    case 'is_on_fire':
      return number('Fire') > 0
    case 'is_on_ground':
      return isOnGround(entity)
    case 'is_fall_flying':
      return number('FallFlying') !== 0
    case 'is_flying':
      return (
        number('FallFlying') !== 0 ||
        (isPlayer && entity.gameMode === 'spectator') ||
        Boolean(numberOf(compoundIn(entity.data.get('abilities')).get('flying')))
      )
    case 'is_swimming':
      return isPlayer && entity.isSprinting && notSimulated('swimming')
    default:
      return notSimulated('whether an entity is in water')
  }
}

function mismatchOfTags(mode: string, list: ValueNode, { tags }: Entity): Verdict {
  const has = (tag: ValueNode): boolean => tags.has(stringAt(tag) ?? '')
  if (mode === 'any_of') return unless(listOf(list).some(has), list, 'it has none of the tags')
  return firstMismatch(listOf(list), (tag) =>
    unless(
      has(tag) === (mode === 'all_of'),
      tag,
      `it ${has(tag) ? 'has' : 'lacks'} the tag ${stringAt(tag)}`,
    ),
  )
}

function mismatchOfMovement(node: ValueNode, { data }: Entity): Verdict {
  const [x = 0, y = 0, z = 0] = (itemsOf(data.get('Motion')) ?? []).map(
    (axis) => (numberOf(axis) ?? 0) * 20,
  )
  const values: Record<string, number> = {
    x,
    y,
    z,
    speed: Math.hypot(x, y, z),
    horizontal_speed: Math.hypot(x, z),
    vertical_speed: Math.abs(y),
    fall_distance: numberOf(data.get('fall_distance') ?? data.get('FallDistance')) ?? 0,
  }
  return mismatchOfFields(node, (key, range) => mismatchOfRange(range, values[key] ?? 0, key))
}

export function mismatchOfEffects(node: Node, effects: ReadonlyMap<string, Effect>): Verdict {
  return mismatchOfFields(node, (id, test) => {
    const effect = effects.get(toResourceId(id))
    if (!effect) return { node: test, reason: `the effect ${id} is missing` }
    return mismatchOfFields(test, (key, value) => {
      if (key === 'amplifier' || key === 'duration')
        return mismatchOfRange(value, effect[key], `the ${key}`)
      if (key !== 'ambient' && key !== 'visible') return undefined
      return mismatchOfBoolean(value, key === 'ambient' ? effect.isAmbient : effect.isVisible, key)
    })
  })
}
