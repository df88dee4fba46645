import type { ResourceId } from '../../game/resourceId'
import { Player, type Entity, type ItemStack } from '../world/entity'
import type { Vec3 } from '../world/geometry'
import type { Source } from '../world/source'

export interface DamageSource {
  readonly type: ResourceId
  /** Who is to blame. */
  readonly attacker?: Entity | undefined
  /** What made contact. */
  readonly direct?: Entity | undefined
}

export interface Damage {
  readonly source: DamageSource
  readonly dealt: number
  readonly taken: number
  readonly isBlocked: boolean
}

/** What a predicate, a loot table or a number provider may ask about. */
export interface LootContext {
  readonly origin: Vec3
  readonly dimension: ResourceId
  /** `this`. */
  readonly entity?: Entity | undefined
  readonly tool?: ItemStack | undefined
  /** Whether the block at the origin is part of the event, as when it is used or mined. */
  readonly hasBlock?: boolean
  /** It also gives the attackers. */
  readonly damage?: DamageSource | undefined
  /** `target_entity`. */
  readonly target?: Entity | undefined
  /** Whose luck counts. Only a real kill has one: `loot` and rewards go without. */
  readonly luckyPlayer?: Player | undefined
}

export function contextOf({ position, dimension, entity }: Source): LootContext {
  return { origin: position, dimension, entity }
}

/** The entity that a word such as `this` or `attacker` stands for. */
export function entityNamed(
  { entity, damage, target }: LootContext,
  name: string | undefined,
): Entity | undefined {
  switch (name ?? '') {
    case 'this':
      return entity
    case 'killer':
    case 'attacker':
    case 'attacking_entity':
      return damage?.attacker
    case 'direct_killer':
    case 'direct_attacker':
      return damage?.direct
    case 'killer_player':
    case 'attacking_player':
    case 'last_damage_player':
      return damage?.attacker instanceof Player ? damage.attacker : undefined
    case 'target_entity':
      return target
    default:
      return undefined
  }
}
