// What a player can do, as plain data that can be sent to a worker.
import type { ResourceId } from '../../game/resourceId'
import type { Range } from '../../syntax/textEdit'
import type { Vec3 } from '../world/geometry'

/**
 * An `item` is written as for `give`, so it may have components, and a `block` as for `setblock`. Where
 * an action needs an item that the player lacks, they are handed one first. No `item` means the one in hand.
 */
export type PlayerAction = Deed & {
  /** An item to take in hand first, such as a weapon or a tool. */
  readonly holding?: string
}

type Deed =
  | { readonly type: 'get'; readonly item: string; readonly count?: number }
  | { readonly type: 'use' | 'eat'; readonly item?: string }
  | { readonly type: 'craft'; readonly recipe: ResourceId }
  /** `entity` is a type, of which a new one comes, or the UUID or name of one that is there. */
  | { readonly type: 'kill'; readonly entity: string; readonly nbt?: string }
  | {
      readonly type: 'hurt'
      readonly entity: string
      readonly nbt?: string
      readonly amount?: number
    }
  | { readonly type: 'interact'; readonly entity: string; readonly nbt?: string }
  /** Without a `position`, it is next to the player. */
  | { readonly type: 'place'; readonly block: string; readonly position?: Vec3 }
  /** With a `block`, that is put there first. */
  | { readonly type: 'mine' | 'useBlock'; readonly block?: string; readonly position?: Vec3 }
  | {
      readonly type: 'travel'
      readonly biome?: ResourceId
      readonly structure?: ResourceId
      readonly dimension?: ResourceId
      readonly position?: Vec3
    }
  | { readonly type: 'jump'; readonly count?: number }
  | { readonly type: 'sneak' | 'sprint'; readonly isOn: boolean }
  /** `killer` is as `entity` above. */
  | { readonly type: 'die'; readonly killer?: string }
  /** `statistic` is a score criterion, such as `minecraft.custom:minecraft.walk_one_cm`. */
  | { readonly type: 'statistic'; readonly statistic: string; readonly amount: number }
  /** Without a `criterion`, all of them. */
  | {
      readonly type: 'grant' | 'revoke'
      readonly advancement: ResourceId
      readonly criterion?: string
    }

/** Why a criterion that heard its trigger was not met. */
export interface Explanation {
  readonly advancement: ResourceId
  readonly criterion: string
  readonly trigger: ResourceId
  readonly sentence: string
  /** The condition could not be simulated, so the game might have counted it. */
  readonly isUnknown: boolean
  /** The advancement's file, and in it the condition that failed. */
  readonly address: string
  readonly range: Range
}
