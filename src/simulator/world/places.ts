// Nothing is generated, so a place has the biome and the structure that it was given.
import type { ResourceId } from '../../game/resourceId'
import { notSimulated } from '../outcome'
import { blockAt, mapAxes, overlaps, type Box, type Vec3 } from './geometry'

const FIRST_BIOMES: Readonly<Record<ResourceId, ResourceId | undefined>> = {
  'minecraft:overworld': 'minecraft:plains',
  'minecraft:the_nether': 'minecraft:nether_wastes',
  'minecraft:the_end': 'minecraft:the_end',
}

/** How far to each side `setAround` reaches. */
const REACH = 64

interface Region {
  readonly dimension: ResourceId
  readonly box: Box
  readonly id: ResourceId | undefined
}

export class Places {
  /** Later ones lie over earlier ones. */
  readonly #biomes: Region[] = []
  readonly #structures: Region[] = []

  biomeAt(dimension: ResourceId, position: Vec3): ResourceId {
    return (
      idAt(this.#biomes, dimension, position) ??
      FIRST_BIOMES[dimension] ??
      notSimulated(`the biomes of ${dimension}`)
    )
  }

  structureAt(dimension: ResourceId, position: Vec3): ResourceId | undefined {
    return idAt(this.#structures, dimension, position)
  }

  setBiome(dimension: ResourceId, box: Box, id: ResourceId): void {
    this.#biomes.push({ dimension, box, id })
  }

  /** Makes the surroundings of a position, at every height, a biome or a structure or both. */
  setAround(
    dimension: ResourceId,
    position: Vec3,
    { biome, structure }: { biome?: ResourceId; structure?: ResourceId },
  ): void {
    const corner = (sign: number): Vec3 =>
      mapAxes((axis) => position[axis] + sign * (axis === 1 ? Infinity : REACH))
    const box = { min: corner(-1), max: corner(1) }
    if (biome) this.setBiome(dimension, box, biome)
    this.#structures.push({ dimension, box, id: structure })
  }
}

function idAt(regions: Region[], dimension: ResourceId, position: Vec3): ResourceId | undefined {
  const min = blockAt(position)
  const block = { min, max: mapAxes((axis) => min[axis] + 1) }
  return regions.findLast((each) => each.dimension === dimension && overlaps(each.box, block))?.id
}
