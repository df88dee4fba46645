import type { ResourceId } from '../../game/resourceId'
import type { Compound, Tag } from '../nbt/tag'
import type { Rotation, Vec3 } from './geometry'

export interface ItemStack {
  readonly id: ResourceId
  count: number
  /** What differs from the item's defaults. Undefined takes a default away. */
  readonly components: Map<ResourceId, Tag | undefined>
  /** In 1.20.4, its NBT. */
  tag?: Compound
}

export interface Effect {
  amplifier: number
  /** In ticks, or -1 for ever. */
  duration: number
  isAmbient: boolean
  isVisible: boolean
}

export class Entity {
  position: Vec3 = [0, 0, 0]
  rotation: Rotation = [0, 0]
  dimension: ResourceId = 'minecraft:overworld'
  readonly tags = new Set<string>()
  /** Its NBT, but for what has a field here. */
  readonly data: Compound = new Map()
  /** By one name for each slot, such as `hotbar.0`, `inventory.3`, `armor.head` or `contents`. */
  readonly slots = new Map<string, ItemStack>()
  readonly effects = new Map<ResourceId, Effect>()
  vehicle: Entity | undefined
  readonly passengers: Entity[] = []
  isRemoved = false

  /** `uuid` is in lower case, with all its zeros. */
  constructor(
    readonly type: ResourceId,
    public uuid: string,
  ) {}

  /** Its name on the scoreboard. */
  get holder(): string {
    return this.uuid
  }
}

export class Player extends Entity {
  gameMode = 'survival'
  selectedSlot = 0
  level = 0
  /** Toward the next level, from 0 to 1, as a 32-bit float. */
  progress = 0
  totalExperience = 0
  isSneaking = false
  isSprinting = false
  readonly recipes = new Set<ResourceId>()

  constructor(
    readonly name: string,
    uuid: string,
  ) {
    super('minecraft:player', uuid)
  }

  override get holder(): string {
    return this.name
  }

  /** The key in `slots` of the main hand. */
  get handSlot(): string {
    return `hotbar.${this.selectedSlot}`
  }
}
