// Number providers: one kind up to 26.2, and from 26.3 an int kind and a float kind.
import { atLeast } from '../../game/versions'
import { childOf, stringAt, type ValueNode } from '../../syntax/value'
import { clamp } from '../math/clamp'
import { getPath } from '../nbt/path'
import { NumberTag, toInt } from '../nbt/tag'
import { notSimulated } from '../outcome'
import type { World } from '../world/world'
import { ArithmeticError, exactInt, FLOAT_OPERATORS, floatSum, INT_OPERATORS } from './arithmetic'
import { entityNamed, type LootContext } from './context'
import {
  caseName,
  idAt,
  listOf,
  membersOf,
  numberAt,
  pathAt,
  withResource,
  type Node,
} from './reading'

export type NumberKind = 'int' | 'float'
const float = Math.fround
const OPERAND_KEYS = ['input', 'inputs', 'left', 'right', 'base', 'exponent']

/** Undefined where no weight is above 0. */
export function pickWeighted<Choice>(
  world: World,
  choices: readonly Choice[],
  weightOf: (choice: Choice) => number,
): Choice | undefined {
  const possible = choices.filter((choice) => weightOf(choice) > 0)
  if (possible.length < 2) return possible[0]
  let left = world.random.int(
    1,
    possible.reduce((total, choice) => total + weightOf(choice), 0),
  )
  return possible.find((choice) => (left -= weightOf(choice)) <= 0)
}

export function successes(world: World, tries: number, chance: number): number {
  let count = 0
  for (let done = 0; done < tries; done++) if (world.random.fraction() < chance) count++
  return count
}

/** Takes nodes that `asRead` gave. */
export class Numbers {
  readonly #hasKinds: boolean

  /** `passes` is passed in, since conditions and providers contain each other. */
  constructor(
    private readonly world: World,
    private readonly context: LootContext,
    private readonly passes: (condition: Node) => boolean,
  ) {
    this.#hasKinds = atLeast(world.game.version, '26.3')
  }

  int(node: Node): number {
    return this.orZero('int', node)
  }

  float(node: Node): number {
    return this.orZero('float', node)
  }

  orZero(kind: NumberKind, node: Node): number {
    try {
      const value = this.exact(kind, node)
      return this.#hasKinds && !Number.isFinite(value) ? 0 : value
    } catch (thrown) {
      if (thrown instanceof ArithmeticError) return 0
      throw thrown
    }
  }

  /** The ends of a range, whose limits may be providers. */
  limits(kind: NumberKind, range: Node): [min: number, max: number] {
    if (range?.type !== 'object' || caseName(range)) {
      const value = this.orZero(kind, range)
      return [value, value]
    }
    const [min, max] = [childOf(range, 'min'), childOf(range, 'max')]
    return [min ? this.orZero(kind, min) : -Infinity, max ? this.orZero(kind, max) : Infinity]
  }

  /** Throws an `ArithmeticError` where the game does. */
  exact(kind: NumberKind, node: Node): number {
    if (!node) return 0
    if (node.type === 'string') {
      const value = withResource(
        this.world,
        `context_${kind}_provider`,
        node.value,
        undefined,
        (root) => this.exact(kind, root),
      )
      if (value === undefined) throw new ArithmeticError(`${node.value} cannot be worked out`)
      return value
    }
    if (node.type === 'number')
      return this.#as(kind, this.#hasKinds ? node.value : float(node.value))
    return this.#as(kind, this.#provide(kind, node))
  }

  #as(kind: NumberKind, value: number): number {
    if (kind === 'float') return float(value)
    return this.#hasKinds ? exactInt(Math.trunc(value)) : toInt(Math.round(value))
  }

  #provide(kind: NumberKind, node: ValueNode): number {
    const { world } = this
    const part = (key: string, as = kind): number => this.exact(as, childOf(node, key))
    const name = caseName(node)
    switch (name) {
      case 'constant':
        return part('value')
      case 'uniform': {
        const [min, max] = [part('min'), part('max')]
        if (min >= max) return min
        return kind === 'int'
          ? world.random.int(min, max)
          : min + world.random.fraction() * (max - min)
      }
      case 'binomial':
        return successes(world, part('n', 'int'), part('p', 'float'))
      case 'score': {
        const score = this.#score(node)
        if (score === undefined) return part('fallback')
        return this.#hasKinds ? score : float(float(score) * float(numberAt(node, 'scale') ?? 1))
      }
      case 'storage': {
        const stored = this.#stored(node)
        if (!stored) return part('fallback')
        if (kind === 'float') return stored.value
        if (stored.long !== undefined) return Number(BigInt.asIntN(32, stored.long))
        return toInt(
          atLeast(world.game.version, '1.21.5') ? stored.value : Math.floor(stored.value),
        )
      }
      case 'sum': {
        const total = floatSum(
          listOf(childOf(node, 'summands')).map((each) => this.exact('float', each)),
        )
        return kind === 'int' ? Math.floor(total) : total
      }
      case 'from_int':
        return part('input', 'int')
      case 'from_float':
        return part('input', 'float')
      case 'conditional':
        return part(this.passes(childOf(node, 'condition')) ? 'on_true' : 'on_false')
      case 'number_dispatcher': {
        const chosen = listOf(childOf(node, 'cases')).find((each) =>
          this.passes(childOf(each, 'condition')),
        )
        return chosen ? this.exact(kind, childOf(chosen, 'value')) : part('default')
      }
      case 'weighted_list': {
        const chosen = pickWeighted(
          world,
          listOf(childOf(node, 'distribution')),
          (each) => numberAt(each, 'weight') ?? 0,
        )
        return this.exact(kind, childOf(chosen, 'data'))
      }
      default: {
        const operator =
          (kind === 'int' ? INT_OPERATORS : FLOAT_OPERATORS)[name] ??
          notSimulated(`the number provider ${name}`)
        const operands = OPERAND_KEYS.flatMap((key) =>
          membersOf(world, `context_${kind}_provider`, childOf(node, key)),
        )
        return operator(operands.map((operand) => this.exact(kind, operand)))
      }
    }
  }

  #score(node: ValueNode): number | undefined {
    const target = childOf(node, 'target')
    const holder =
      stringAt(target, 'name') ??
      entityNamed(this.context, stringAt(target) ?? stringAt(target, 'target'))?.holder
    const objective = this.world.scoreboard.objectives.get(stringAt(node, 'score') ?? '')
    return holder === undefined ? undefined : objective?.scores.get(holder)?.value
  }

  #stored(node: ValueNode): NumberTag | undefined {
    const { world } = this
    const root = world.storage.get(idAt(node, 'storage'))
    const found = root ? getPath(world, pathAt(world, node, 'path'), root) : []
    return found.length === 1 && found[0] instanceof NumberTag ? found[0] : undefined
  }
}

/** A value that depends on an enchantment's level. */
export function valueAtLevel(node: Node, level: number): number {
  if (node?.type !== 'object') return node?.type === 'number' ? float(node.value) : 0
  const part = (key: string): number => valueAtLevel(childOf(node, key), level)
  switch (caseName(node)) {
    case 'linear':
      return float(part('base') + part('per_level_above_first') * (level - 1))
    case 'lookup':
      return valueAtLevel(
        listOf(childOf(node, 'values'))[level - 1] ?? childOf(node, 'fallback'),
        level,
      )
    case 'levels_squared':
      return float(level * level + part('added'))
    case 'clamped':
      return clamp(part('value'), part('min'), part('max'))
    case 'fraction':
      return part('denominator') && float(part('numerator') / part('denominator'))
    default:
      return float(part('base') ** part('power'))
  }
}
