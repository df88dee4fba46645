import { NOT_SIMULATED } from '../outcome'
import type { World } from './world'

/** Reports a part that is not simulated, so that the rest still happens. */
export function asFarAsKnown(world: World, part: () => void): void {
  try {
    part()
  } catch (thrown) {
    if (thrown !== NOT_SIMULATED) throw thrown
    world.say({ kind: 'notSimulated', message: NOT_SIMULATED.message })
  }
}
