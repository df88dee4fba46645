// `compute`, and the same words after `data modify … set`.
import { floats, ints } from '../../schema/definitions/lootCondition'
import type { Action, Args, Compiler } from '../engine/args'
import { ArithmeticError } from '../loot/arithmetic'
import { contextOf, type LootContext } from '../loot/context'
import { resourceArgument } from '../loot/resourceArgument'
import { numberTag, toInt, type NumberTag } from '../nbt/tag'
import { fail } from '../outcome'
import { blockPositionOf } from '../positions'
import { numbersOf } from '../predicates/conditions'
import { entityOf } from '../selectors'
import { centreOf } from '../world/geometry'
import type { Source } from '../world/source'

function contextFor(args: Args): (source: Source) => LootContext {
  if (args.has('computeTarget')) {
    const target = entityOf(args, 'computeTarget')
    return (source) => ({ ...contextOf(source), target: target(source) })
  }
  if (!args.has('computePos')) return contextOf
  const position = blockPositionOf(args, 'computePos')
  return (source) => {
    const at = position(source)
    return { ...contextOf(source), origin: centreOf(at), hasBlock: true }
  }
}

function orFail(compute: () => number): number {
  try {
    const value = compute()
    return Number.isFinite(value)
      ? value
      : fail(`The result is ${value}, which is not a number that can be used`)
  } catch (thrown) {
    if (thrown instanceof ArithmeticError) fail(thrown.message)
    throw thrown
  }
}

/** It finds its arguments by name, so `args` may start anywhere before them. */
export const computeValue: Compiler<(source: Source) => NumberTag> = (args) => {
  const kind = args.hasLiteral('integer') ? 'int' : 'float'
  const provider = resourceArgument(args, 'provider', (kind === 'int' ? ints : floats).provider)
  const context = contextFor(args)
  return (source) =>
    numberTag(
      kind,
      orFail(() => numbersOf(args.world, context(source)).exact(kind, provider)),
    )
}

export const compute: Compiler<Action> = (args) => {
  const valueOf = computeValue(args)
  const scale = Math.fround(args.has('scale') ? args.number('scale') : 1)
  return (source) => {
    const { type, value } = valueOf(source)
    const result = type === 'int' ? value : toInt(Math.floor(Math.fround(value * scale)))
    args.world.feedback(() => `The result is ${result}`)
    return result
  }
}
