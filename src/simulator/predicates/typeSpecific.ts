// The tests that only one kind of entity can pass.
import { shortId, toResourceId } from '../../game/resourceId'
import { dyeColour } from '../../schema/definitions/values'
import { stringAt, type ValueNode } from '../../syntax/value'
import { Progress } from '../advancements/progress'
import { booleanOf, CASE, listOf } from '../loot/reading'
import { compoundIn, numberOf, type Tag } from '../nbt/tag'
import { notSimulated } from '../outcome'
import { Player, type Entity } from '../world/entity'
import { foodOf } from '../world/hunger'
import type { World } from '../world/world'
import {
  mismatchOfBoolean,
  mismatchOfFields,
  mismatchOfId,
  mismatchOfRange,
  unless,
  type Verdict,
} from './mismatch'
import { entityInView, requireClearSight } from './sight'

const TYPES_OF_KIND = new Map([
  ['slime', /^(slime|magma_cube)$/],
  ['cube_mob', /^(slime|magma_cube|sulfur_cube)$/],
  ['raider', /^(pillager|vindicator|evoker|illusioner|ravager|witch)$/],
  ['lightning', /^lightning_bolt$/],
  ['fishing_hook', /^fishing_bobber$/],
  ['boat', /boat$/],
  ['llama', /^(trader_)?llama$/],
  ['villager', /^(zombie_)?villager$/],
  ['any', /./],
])

export function mismatchOfKind(
  world: World,
  kind: string,
  node: ValueNode,
  entity: Entity,
  mismatchOfOther: (node: ValueNode, other: Entity) => Verdict,
): Verdict {
  const type = shortId(entity.type)
  if (!(TYPES_OF_KIND.get(kind)?.test(type) ?? kind === type))
    return { node, reason: `the entity is ${type}, not ${kind}` }
  if (kind === 'raider') return notSimulated('raids and their captains')
  return mismatchOfFields(node, (key, value) => {
    if (key === 'type' || key === CASE) return undefined
    if (entity instanceof Player && key === 'looking_at') {
      const seen = entityInView(world, entity)
      if (!seen) return { node: value, reason: 'the player is looking at no entity' }
      const mismatch = mismatchOfOther(value, seen)
      if (!mismatch) requireClearSight(world, entity, seen)
      return mismatch
    }
    if (entity instanceof Player) return mismatchOfPlayer(world, key, value, entity)
    switch (key) {
      case 'size':
        return mismatchOfRange(
          value,
          (numberOf(entity.data.get('Size')) ?? notSimulated('the random size of a slime')) + 1,
          'the size',
        )
      case 'sheared':
        return mismatchOfBoolean(value, Boolean(numberOf(entity.data.get('Sheared'))), key)
      case 'color':
      case 'variant':
        return mismatchOfId(
          world,
          value,
          `${kind}_variant`,
          toResourceId(variantOf(entity)),
          `the ${key}`,
        )
      default:
        return notSimulated(`${key} of a ${kind.replaceAll('_', ' ')}`)
    }
  })
}

/** Known only where it was given, since the game draws most at random. */
function variantOf({ type, data }: Entity): string {
  const colour =
    type === 'minecraft:sheep'
      ? dyeColour.values[numberOf(data.get('Color')) ?? -1]?.value
      : undefined
  const variant =
    colour ??
    data.get('variant') ??
    data.get('Type') ??
    data.get('type') ??
    compoundIn(data.get('VillagerData')).get('type')
  return typeof variant === 'string'
    ? variant
    : notSimulated(`the variant of this ${shortId(type)}`)
}

const VARIANT_IDS = /^(cat|chicken|cow|frog|painting|pig|villager|wolf)\/variant$/

export function componentOfEntity(entity: Entity, name: string): Tag | undefined {
  if (name === 'custom_data') return entity.data.get('data')
  if (name === 'custom_name') return entity.data.get('CustomName')
  const [owner = '', part] = name.split('/')
  if (part === undefined || !entity.type.includes(owner)) return undefined
  if (VARIANT_IDS.test(name)) return toResourceId(variantOf(entity))
  return /^(sheep\/color|salmon\/size|(fox|mooshroom)\/variant)$/.test(name)
    ? variantOf(entity)
    : notSimulated(`the ${name} component of an entity`)
}

function mismatchOfPlayer(world: World, key: string, node: ValueNode, player: Player): Verdict {
  switch (key) {
    case 'gamemode':
      return unless(
        listOf(node).some((mode) => stringAt(mode) === player.gameMode),
        node,
        `the game mode is ${player.gameMode}`,
      )
    case 'level':
      return mismatchOfRange(node, player.level, 'the level')
    case 'advancements':
      return mismatchOfFields(node, (name, wanted) =>
        mismatchOfProgress(world, toResourceId(name), wanted, player),
      )
    case 'recipes':
      return mismatchOfFields(node, (id, wanted) =>
        mismatchOfBoolean(wanted, player.recipes.has(toResourceId(id)), `knowing ${id}`),
      )
    case 'stats':
      return notSimulated('the totals of a player’s statistics')
    case 'input':
      // A simulated player stands still, and presses no key but these.
      return mismatchOfFields(node, (name, wanted) =>
        mismatchOfBoolean(
          wanted,
          name === 'sneak' ? player.isSneaking : name === 'sprint' && player.isSprinting,
          `pressing ${name}`,
        ),
      )
    case 'food':
      return mismatchOfFields(node, (name, range) =>
        mismatchOfRange(
          range,
          foodOf(player)[name === 'level' ? name : 'saturation'],
          `the food ${name}`,
        ),
      )
    default:
      return notSimulated(`${key} of a player`)
  }
}

function mismatchOfProgress(world: World, id: string, node: ValueNode, player: Player): Verdict {
  const progress = world.part(Progress)
  const test = (wanted: ValueNode, criterion?: string): Verdict => {
    const name = criterion === undefined ? id : `${criterion} of ${id}`
    if (!progress.exists(id, criterion)) return { node: wanted, reason: `${name} does not exist` }
    const isDone = progress.isDone(player, id, criterion)
    return unless(
      isDone === booleanOf(wanted),
      wanted,
      `${name} is ${isDone ? 'done' : 'not done'}`,
    )
  }
  return node.type === 'object'
    ? mismatchOfFields(node, (criterion, wanted) => test(wanted, criterion))
    : test(node)
}
