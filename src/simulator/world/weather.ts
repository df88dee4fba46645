import type { ResourceId } from '../../game/resourceId'
import type { World } from './world'

export type WeatherKind = 'clear' | 'rain' | 'thunder'

/** It changes only by command, and at once. */
export class Weather {
  kind: WeatherKind = 'clear'
}

export function weatherIn(world: World, dimension: ResourceId): WeatherKind {
  return /^minecraft:the_(nether|end)$/.test(dimension) ? 'clear' : world.part(Weather).kind
}
