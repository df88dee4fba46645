// Tests on how an entity was hurt.
import { atLeast } from '../../game/versions'
import { damagePredicate, damageSourcePredicate } from '../../schema/definitions/damagePredicate'
import { childOf, stringAt } from '../../syntax/value'
import type { Damage, DamageSource, LootContext } from '../loot/context'
import { asRead, booleanAt, listOf, type Node } from '../loot/reading'
import type { World } from '../world/world'
import { mismatchOfEntity } from './entity'
import {
  firstMismatch,
  mismatchOfBoolean,
  mismatchOfFields,
  mismatchOfId,
  mismatchOfRange,
  mismatchOfTag,
  type Verdict,
} from './mismatch'

export function mismatchOfDamageSource(
  world: World,
  node: Node,
  source: DamageSource,
  context: LootContext,
): Verdict {
  const mismatchOfType = atLeast(world.game.version, '26.3') ? mismatchOfId : mismatchOfTag
  return mismatchOfFields(node && asRead(world.game, node, damageSourcePredicate), (key, value) => {
    if (key === 'is_direct')
      return mismatchOfBoolean(value, source.attacker === source.direct, 'being hit directly')
    if (key !== 'tags')
      return mismatchOfEntity(
        world,
        value,
        key === 'source_entity' ? source.attacker : source.direct,
        context,
      )
    return firstMismatch(listOf(value), (test) => {
      const mismatch = mismatchOfType(
        world,
        childOf(test, 'id'),
        'damage_type',
        source.type,
        'the damage',
      )
      if (booleanAt(test, 'expected')) return mismatch
      return mismatch
        ? undefined
        : { node: test, reason: `the damage is of the kind ${stringAt(test, 'id') ?? 'ruled out'}` }
    })
  })
}

export function mismatchOfDamage(
  world: World,
  node: Node,
  damage: Damage,
  context: LootContext,
): Verdict {
  return mismatchOfFields(node && asRead(world.game, node, damagePredicate), (key, value) => {
    if (key === 'dealt' || key === 'taken')
      return mismatchOfRange(value, damage[key], `the damage ${key}`)
    if (key === 'blocked') return mismatchOfBoolean(value, damage.isBlocked, 'being blocked')
    if (key === 'type') return mismatchOfDamageSource(world, value, damage.source, context)
    return mismatchOfEntity(world, value, damage.source.attacker, context)
  })
}
