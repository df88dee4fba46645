import { atLeast } from '../../game/versions'
import type { Action, Compiler } from '../engine/args'
import { fail, notSimulated } from '../outcome'

const WIDEST = 59_999_968

class Borders {
  readonly widths = new Map<string, number>()
}

/** Only its width, and only changes that take no time. */
export const worldborder: Compiler<Action> = (args) => {
  const { world } = args
  const verb = args.word(1)
  if (verb !== 'get' && verb !== 'set' && verb !== 'add') notSimulated(`worldborder ${verb}`)
  if (args.has(3) && args.number(3) > 0) notSimulated('a world border that moves')
  const { widths } = world.part(Borders)
  return ({ dimension }) => {
    // From 1.21.9 each dimension has its own.
    const key = atLeast(world.game.version, '1.21.10') ? dimension : ''
    const old = widths.get(key) ?? WIDEST
    if (verb === 'get') {
      world.feedback(() => `The world border is ${Math.round(old)} blocks wide`)
      return Math.round(old)
    }
    const width = args.number(2) + (verb === 'add' ? old : 0)
    if (width === old) fail('The world border has that width already')
    if (width < 1 || width > WIDEST) fail(`The world border must be 1 to ${WIDEST} blocks wide`)
    widths.set(key, width)
    world.feedback(() => `The world border is now ${width} blocks wide`)
    return Math.trunc(width - old)
  }
}
