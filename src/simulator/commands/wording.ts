import type { World } from '../world/world'

/** The feedback and the result of a command that lists things. */
export function listed(world: World, title: string, names: readonly string[]): number {
  world.feedback(() => `${title}: ${names.join(', ') || 'none'}`)
  return names.length
}
