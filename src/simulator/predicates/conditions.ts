// Loot conditions, which predicate files are made of.
import type { ResourceId } from '../../game/resourceId'
import { lootCondition } from '../../schema/definitions/lootCondition'
import { listsConditions } from '../../schema/resolve'
import { childOf, stringAt, type ValueNode } from '../../syntax/value'
import { enchantmentsOf } from '../items/enchantments'
import { ARMOR_SLOTS, stackIn } from '../items/inventory'
import { contextOf, entityNamed, type LootContext } from '../loot/context'
import { Numbers, valueAtLevel } from '../loot/numbers'
import {
  asRead,
  caseName,
  idAt,
  listOf,
  membersOf,
  numberAt,
  withResource,
  type Node,
} from '../loot/reading'
import { notSimulated } from '../outcome'
import type { Entity } from '../world/entity'
import { blockAt, mapAxes } from '../world/geometry'
import type { Source } from '../world/source'
import { weatherIn } from '../world/weather'
import type { World } from '../world/world'
import { mismatchOfDamageSource } from './damage'
import { mismatchOfEntity } from './entity'
import { mismatchOfItem } from './item'
import { mismatchOfBlock, mismatchOfLocation } from './location'
import {
  firstMismatch,
  mismatchOfBoolean,
  mismatchOfFields,
  mismatchOfLimits,
  unless,
  type Verdict,
} from './mismatch'
import { clockTicks } from '../world/clocks'

/** As `predicate=` of a selector does. A missing predicate never passes. */
export function testPredicateId(world: World, id: ResourceId, source: Source): boolean {
  return !mismatchOfConditions(
    world,
    { type: 'string', value: id, start: 0, end: 0 },
    contextOf(source),
  )
}

export function numbersOf(world: World, context: LootContext): Numbers {
  return new Numbers(
    world,
    context,
    (condition) => !mismatchOfConditions(world, condition, context),
  )
}

/** A trigger's `player` or `entity`: conditions, or before 26.3 a bare entity predicate. The entity becomes `this`. */
export function mismatchOfEntityConditions(
  world: World,
  node: Node,
  entity: Entity | undefined,
  context: LootContext,
): Verdict {
  if (!node || node.type === 'null') return undefined
  if (!entity || (node.type === 'object' && listsConditions(world.game.version)))
    return mismatchOfEntity(world, node, entity, context)
  return mismatchOfConditions(world, node, { ...context, entity })
}

/** One condition, a list that must all pass, or a predicate's id. */
export function mismatchOfConditions(world: World, node: Node, context: LootContext): Verdict {
  if (!node || node.type === 'null') return undefined
  if (node.type === 'array')
    return firstMismatch(node.items, (each) => mismatchOfConditions(world, each, context))
  if (node.type !== 'string')
    return mismatchOfCondition(world, asRead(world.game, node, lootCondition), context)
  const reason = withResource(
    world,
    'predicate',
    node.value,
    'it cannot be used',
    (root) => mismatchOfConditions(world, root, context)?.reason,
  )
  return reason === undefined ? undefined : { node, reason: `${node.value} fails: ${reason}` }
}

/** The highest on what it holds, where the enchantments that raise loot work. */
export function attackerLevel(
  world: World,
  { damage }: LootContext,
  enchantment: ResourceId,
): number {
  const attacker = damage?.attacker
  if (!attacker) return 0
  const slots = enchantment === 'minecraft:looting' ? [] : [...ARMOR_SLOTS, 'weapon.offhand']
  return Math.max(
    ...['weapon.mainhand', ...slots].map(
      (slot) => enchantmentsOf(world, stackIn(attacker, slot)).get(enchantment) ?? 0,
    ),
  )
}

function mismatchOfCondition(world: World, node: ValueNode, context: LootContext): Verdict {
  const { origin, dimension } = context
  const part = (key: string): Node => childOf(node, key)
  const lacking = (what: string): Verdict => ({ node, reason: `there is no ${what} here` })
  const name = caseName(node)
  switch (name) {
    case 'all_of':
      return firstMismatch(membersOf(world, 'predicate', part('terms')), (term) =>
        mismatchOfConditions(world, term, context),
      )
    case 'any_of': {
      const reasons: string[] = []
      // A term that passes settles it, as one that fails settles `all_of`.
      const passed = firstMismatch(membersOf(world, 'predicate', part('terms')), (term) => {
        const mismatch = mismatchOfConditions(world, term, context)
        if (mismatch && reasons.length < 3) reasons.push(mismatch.reason)
        return mismatch ? undefined : { node: term, reason: '' }
      })
      return passed
        ? undefined
        : { node, reason: `none of the tests passes: ${reasons.join('; ')}` }
    }
    case 'inverted':
      return unless(
        mismatchOfConditions(world, part('term'), context) !== undefined,
        node,
        'the test that must fail passes',
      )
    case 'reference':
      return mismatchOfConditions(world, part('name'), context)
    case 'entity_properties':
      return mismatchOfEntity(
        world,
        part('predicate'),
        entityNamed(context, stringAt(node, 'entity')),
        context,
      )
    case 'entity_scores': {
      const entity = entityNamed(context, stringAt(node, 'entity'))
      if (!entity) return lacking('such entity')
      return mismatchOfFields(part('scores'), (objective, range) => {
        const score = world.scoreboard.objectives.get(objective)?.scores.get(entity.holder)
        if (!score) return { node: range, reason: `the score ${objective} is not set` }
        return mismatchOfLimits(
          range,
          numbersOf(world, context).limits('int', range),
          score.value,
          `the score ${objective}`,
        )
      })
    }
    case 'location_check':
      return mismatchOfLocation(
        world,
        part('predicate'),
        dimension,
        mapAxes(
          (axis) => origin[axis] + Math.trunc(numberAt(node, `offset${'XYZ'.charAt(axis)}`) ?? 0),
        ),
      )
    case 'weather_check': {
      const weather = weatherIn(world, dimension)
      return (
        mismatchOfBoolean(part('raining'), weather !== 'clear', 'raining') ??
        mismatchOfBoolean(part('thundering'), weather === 'thunder', 'thundering')
      )
    }
    case 'time_check': {
      const time = clockTicks(world, part('clock') && idAt(node, 'clock'))
      const period = numberAt(node, 'period')
      return mismatchOfLimits(
        node,
        numbersOf(world, context).limits('int', part('value')),
        (period ? time % period : time) | 0,
        'the time',
      )
    }
    case 'value_check':
    case 'int_value_check':
    case 'float_value_check': {
      const kind = name === 'float_value_check' ? 'float' : 'int'
      const numbers = numbersOf(world, context)
      const value = numbers.orZero(kind, part('value'))
      return mismatchOfLimits(
        node,
        numbers.limits(kind, part('range') ?? part('test')),
        value,
        'the value',
      )
    }
    case 'match_tool':
      return context.tool ? mismatchOfItem(world, part('predicate'), context.tool) : lacking('tool')
    case 'block_state_property':
    case 'match_block':
      return context.hasBlock
        ? mismatchOfBlock(world, node, dimension, blockAt(origin))
        : lacking('block to test')
    case 'damage_source_properties':
      return context.damage
        ? mismatchOfDamageSource(world, part('predicate'), context.damage, context)
        : lacking('damage')
    case 'killed_by_player':
      return entityNamed(context, 'attacking_player') ? undefined : lacking('attacking player')
    case 'survives_explosion':
      // Nothing explodes here, and without an explosion everything survives.
      return undefined
    default: {
      const chance = chanceOf(world, node, context)
      return unless(
        world.random.fraction() < chance,
        node,
        `a chance of ${Number((chance * 100).toFixed(2))}% did not come up`,
      )
    }
  }
}

function chanceOf(world: World, node: ValueNode, context: LootContext): number {
  const value = (key: string): number => numbersOf(world, context).float(childOf(node, key))
  switch (caseName(node)) {
    case 'random_chance':
      return value('chance')
    case 'random_chance_with_looting':
      return (
        value('chance') +
        attackerLevel(world, context, 'minecraft:looting') * value('looting_multiplier')
      )
    case 'random_chance_with_enchanted_bonus': {
      const level = attackerLevel(world, context, idAt(node, 'enchantment'))
      return level > 0
        ? valueAtLevel(childOf(node, 'enchanted_chance'), level)
        : value('unenchanted_chance')
    }
    case 'table_bonus': {
      const chances = listOf(childOf(node, 'chances'))
      const level = enchantmentsOf(world, context.tool).get(idAt(node, 'enchantment')) ?? 0
      return numbersOf(world, context).float(chances[level] ?? chances.at(-1))
    }
    default:
      return notSimulated(`the condition ${caseName(node)}`)
  }
}
