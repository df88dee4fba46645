// Every block is air until something is placed there, and every chunk is loaded.
import { shortId, type ResourceId } from '../../game/resourceId'
import { PartialCompound } from '../nbt/partial'
import { copyOf, numberTag, type Compound } from '../nbt/tag'
import { fail } from '../outcome'
import { blockEntityOf, initialNbt, type BlockEntityType } from './blockEntities'
import { heightOf } from './dimensions'
import type { ItemStack } from './entity'
import type { Vec3 } from './geometry'
import { blockEntityKeeps } from './keptKeys'
import { loadSlotList, numberedSlots, slotList } from './slotsNbt'
import type { World } from './world'

export interface BlockState {
  readonly id: ResourceId
  /** With the defaults filled in, where the version's are known. */
  readonly states: Readonly<Record<string, string>>
}

export interface BlockEntity {
  readonly type: BlockEntityType
  /** Its NBT, but for its id, position and items. */
  readonly data: Compound
  /** As `container.0` and so on. */
  readonly slots: Map<string, ItemStack>
}

export interface Block extends BlockState {
  readonly entity?: BlockEntity
}

export const AIR: Block = { id: 'minecraft:air', states: {} }
const VOID: Block = { id: 'minecraft:void_air', states: {} }
const EDGE = 30_000_000
const OWN_KEYS = new Set(['id', 'x', 'y', 'z'])
const OPTIONAL_KEYS = new Set([
  'CustomName',
  'Lock',
  'lock',
  'LootTable',
  'LootTableSeed',
  'RecordItem',
])

export function isAir({ id }: BlockState): boolean {
  return id === AIR.id || id === VOID.id || id === 'minecraft:cave_air'
}

export function isSameState(a: BlockState, b: BlockState): boolean {
  const names = Object.keys({ ...a.states, ...b.states })
  return a.id === b.id && names.every((name) => a.states[name] === b.states[name])
}

/** Positions are whole numbers. */
export class Blocks {
  readonly #placed = new Map<string, Block>()

  constructor(private readonly world: World) {}

  isInside(dimension: ResourceId, [x, y, z]: Vec3): boolean {
    const [bottom, top] = heightOf(this.world, dimension)
    return y >= bottom && y < top && x >= -EDGE && x < EDGE && z >= -EDGE && z < EDGE
  }

  /** Gives the position back, or fails as a command does for one outside the world. */
  inside(dimension: ResourceId, position: Vec3): Vec3 {
    return this.isInside(dimension, position)
      ? position
      : fail('That position is out of this world!')
  }

  get(dimension: ResourceId, position: Vec3): Block {
    const placed = this.#placed.get(keyOf(dimension, position))
    return placed ?? (this.isInside(dimension, position) ? AIR : VOID)
  }

  stateOf(id: ResourceId, states: BlockState['states'] = {}): BlockState {
    return { id, states: { ...this.world.game.blockDefaults(id), ...states } }
  }

  /** A block that keeps its id keeps its block entity. Gives whether the state changed. */
  set(
    dimension: ResourceId,
    position: Vec3,
    id: ResourceId,
    states?: BlockState['states'],
  ): boolean {
    const old = this.get(dimension, position)
    const state = this.stateOf(id, states)
    if (isSameState(old, state)) return false
    const type = blockEntityOf(id)
    const entity = old.id === id ? old.entity : type && { type, data: new Map(), slots: new Map() }
    if (id === AIR.id) this.#placed.delete(keyOf(dimension, position))
    else this.#placed.set(keyOf(dimension, position), { ...state, entity })
    return true
  }

  /** A copy. Undefined where the block has no block entity. */
  nbt(dimension: ResourceId, position: Vec3): Compound | undefined {
    const { id, entity } = this.get(dimension, position)
    if (!entity) return undefined
    const { type, data, slots } = entity
    const mayHave = type.isModelled
      ? type.id === 'minecraft:hopper'
        ? (key: string) => key === 'TransferCooldown'
        : undefined
      : (key: string) => !OPTIONAL_KEYS.has(key)
    const nbt = new PartialCompound(shortId(id), mayHave)
    for (const [key, value] of [...initialNbt(type), ...data]) {
      if (OPTIONAL_KEYS.has(key) || blockEntityKeeps(type.id, key)) nbt.set(key, copyOf(value))
      else if (!type.isModelled) nbt.set(key, copyOf(value)).doubt(key)
    }
    if (type.size && !data.has('LootTable'))
      nbt.set('Items', slotList(this.world, slots, numberedSlots('container', type.size)))
    for (const [axis, key] of ['x', 'y', 'z'].entries())
      nbt.set(key, numberTag('int', position[axis] ?? 0))
    return nbt.set('id', type.id)
  }

  /** Replaces all of its block entity's NBT, if it has one. */
  loadNbt(dimension: ResourceId, position: Vec3, nbt: Compound): void {
    const { entity } = this.get(dimension, position)
    if (!entity) return
    const { type, data, slots } = entity
    data.clear()
    for (const [key, value] of nbt) if (!OWN_KEYS.has(key)) data.set(key, copyOf(value))
    if (!type.size) return
    loadSlotList(this.world, slots, numberedSlots('container', type.size), data.get('Items'))
    data.delete('Items')
  }

  /** Undefined where the block is no container. */
  container(
    dimension: ResourceId,
    position: Vec3,
  ): { size: number; slots: Map<string, ItemStack> } | undefined {
    const { entity } = this.get(dimension, position)
    return entity?.type.size ? { size: entity.type.size, slots: entity.slots } : undefined
  }
}

function keyOf(dimension: ResourceId, [x, y, z]: Vec3): string {
  return `${x} ${y} ${z} ${dimension}`
}
