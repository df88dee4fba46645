// Entities that the game might have made, such as the drops of a loot table that we lack.
import type { ResourceId } from '../../game/resourceId'
import { Entity } from './entity'
import { blockAt } from './geometry'
import type { Source } from './source'
import type { World } from './world'

export interface UnknownEntity {
  /** Has its type, tags and place. It is not in the world. */
  readonly standIn: Entity
  /** A noun phrase for the report. */
  readonly what: string
  /** It comes from the game's own loot, which has no custom data and no custom name. */
  readonly isPlain: boolean
  /** The game time by which it is surely gone. */
  readonly until: number
}

/** Of an item or an orb that lies about. */
export const DESPAWN_TICKS = 6000

export class UnknownEntities {
  /** One stands for all that are alike in one block, so killing on every tick does not pile them up. */
  readonly all = new Map<string, UnknownEntity>()

  constructor(private readonly world: World) {}

  add(
    type: ResourceId,
    { position, dimension }: Pick<Source, 'position' | 'dimension'>,
    what: string,
    { isPlain = true, ticks = DESPAWN_TICKS, tags = new Set<string>() } = {},
  ): void {
    const standIn = new Entity(type, '')
    standIn.position = position
    standIn.dimension = dimension
    for (const tag of tags) standIn.tags.add(tag)
    const key = [type, dimension, ...blockAt(position), isPlain, ...tags].join(' ')
    this.all.set(key, { standIn, what, isPlain, until: this.world.gameTime + ticks })
  }

  forget(isGone: (unknown: UnknownEntity) => boolean): void {
    for (const [key, unknown] of this.all) if (isGone(unknown)) this.all.delete(key)
  }
}
