import type { ResourceId } from '../../game/resourceId'
import type { Entity } from './entity'
import type { Rotation, Vec3 } from './geometry'

export type Callback = (isSuccess: boolean, result: number) => void

/** Who runs a command, and where: what `execute` changes. */
export interface Source {
  readonly entity: Entity | undefined
  readonly position: Vec3
  readonly rotation: Rotation
  readonly dimension: ResourceId
  readonly anchor: 'feet' | 'eyes'
  /** Hears the command's outcome, for `store`. */
  readonly callback: Callback | undefined
}

/** As and at an entity. */
export function sourceAt(entity: Entity): Source {
  const { position, rotation, dimension } = entity
  return { entity, position, rotation, dimension, anchor: 'feet', callback: undefined }
}
