import type { ResourceId } from '../../game/resourceId'
import type { Entity, ItemStack } from '../world/entity'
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
  readonly luck?: number
}

export function contextOf({ position, dimension, entity }: Source): LootContext {
  return { origin: position, dimension, entity }
}
