// The arithmetic of `scoreboard players`, and scores in `execute` and `trigger`.
import type { Action, Args, Compiler, Condition, Store } from '../engine/args'
import { fail } from '../outcome'
import { Player } from '../world/entity'
import type { Objective, Score } from '../world/scoreboard'
import type { World } from '../world/world'
import { numberFormatOf, objectives } from './objectives'
import { labelOf } from '../text/resolve'
import { holderOf, holdersOf, ObjectiveArgument, scoreToWrite } from './scoreArguments'
import { listed } from './wording'

export const scoreboard: Compiler<Action> = (args) => {
  if (args.word(1) === 'objectives') return objectives(args)
  return (PLAYERS[args.word(2) ?? ''] ?? change)(args)
}

/** Callers test `isTyped` first, so that a function's run makes no closure for the message. */
function tellScores(world: World, { name, scores }: Objective, holders: readonly string[]): void {
  const [holder = ''] = holders
  world.feedback(() =>
    holders.length === 1
      ? `${name} of ${holder} is now ${scores.get(holder)?.value}`
      : `Changed ${name} for ${holders.length} holders`,
  )
}

/** `set`, `add` and `remove`. */
function change(args: Args): Action {
  const { world } = args
  const targets = holdersOf(args, 3)
  const argument = new ObjectiveArgument(args, 4)
  const isSet = args.word(2) === 'set'
  const amount = args.word(2) === 'remove' ? -args.number(5) | 0 : args.number(5)
  return (source) => {
    const holders = targets(source)
    const objective = argument.writable()
    let sum = 0
    for (const holder of holders) {
      const score = scoreToWrite(world, objective, holder)
      score.value = isSet ? amount : (score.value + amount) | 0
      sum = (sum + score.value) | 0
    }
    if (world.isTyped) tellScores(world, objective, holders)
    return sum
  }
}

const byZero = (): never => fail('A score cannot be divided by zero')

/** Each gives the target's new value. */
const OPERATIONS: Record<string, ((target: number, source: Score) => number) | undefined> = {
  '=': (_, { value }) => value,
  '+=': (target, { value }) => (target + value) | 0,
  '-=': (target, { value }) => (target - value) | 0,
  '*=': (target, { value }) => Math.imul(target, value),
  '/=': (target, { value }) => (value === 0 ? byZero() : Math.floor(target / value) | 0),
  '%=': (target, { value }) =>
    value === 0 ? byZero() : (target - Math.floor(target / value) * value) | 0,
  '<': (target, { value }) => Math.min(target, value),
  '>': (target, { value }) => Math.max(target, value),
}

function swap(target: number, source: Score): number {
  const { value } = source
  source.value = target
  return value
}

function operation(args: Args): Action {
  const { world } = args
  const targets = holdersOf(args, 3)
  const targetArgument = new ObjectiveArgument(args, 4)
  const apply = OPERATIONS[args.string(5)] ?? swap
  const sources = holdersOf(args, 6)
  const sourceArgument = new ObjectiveArgument(args, 7)
  return (source) => {
    const holders = targets(source)
    const objective = targetArgument.writable()
    const others = sources(source)
    const otherObjective = apply === swap ? sourceArgument.writable() : sourceArgument.get()
    let sum = 0
    for (const holder of holders) {
      const score = scoreToWrite(world, objective, holder)
      for (const other of others) score.value = apply(score.value, otherObjective.scoreOf(other))
      sum = (sum + score.value) | 0
    }
    if (world.isTyped) tellScores(world, objective, holders)
    return sum
  }
}

function get(args: Args): Action {
  const { world } = args
  const target = holderOf(args, 3)
  const objective = new ObjectiveArgument(args, 4)
  return (source) => {
    const holder = target(source)
    const { value } =
      objective.get().scores.get(holder) ?? fail(`${holder} has no score in ${objective.name}`)
    if (world.isTyped)
      world.say({ kind: 'feedback', message: `${objective.name} of ${holder} is ${value}` })
    return value
  }
}

function reset(args: Args): Action {
  const { world } = args
  const targets = holdersOf(args, 3)
  const argument = args.has(4) ? new ObjectiveArgument(args, 4) : undefined
  return (source) => {
    const holders = targets(source)
    const objective = argument?.get()
    for (const holder of holders) {
      if (objective) objective.scores.delete(holder)
      else world.scoreboard.resetHolder(holder)
    }
    world.feedback(() => `Reset ${argument?.name ?? 'every score'} of ${holders.join(', ')}`)
    return holders.length
  }
}

function enable(args: Args): Action {
  const targets = holdersOf(args, 3)
  const argument = new ObjectiveArgument(args, 4)
  return (source) => {
    const holders = targets(source)
    const objective = triggerObjective(argument)
    const locked = holders.map((each) => objective.scoreOf(each)).filter((each) => !each.isEnabled)
    if (locked.length === 0) fail('That trigger is already enabled')
    for (const score of locked) score.isEnabled = true
    args.world.feedback(() => `Enabled ${objective.name} for ${holders.join(', ')}`)
    return locked.length
  }
}

function triggerObjective(argument: ObjectiveArgument): Objective {
  const objective = argument.get()
  return objective.criterion === 'trigger' ? objective : fail(`${objective.name} is not a trigger`)
}

function list(args: Args): Action {
  const { world } = args
  if (!args.has(3)) return () => listed(world, 'Score holders', world.scoreboard.holders)
  const target = holderOf(args, 3)
  return (source) => {
    const holder = target(source)
    const rows = [...world.scoreboard.objectives.values()].flatMap(({ name, scores }) =>
      scores.has(holder) ? [`${name} = ${scores.get(holder)?.value}`] : [],
    )
    return listed(world, `Scores of ${holder}`, rows)
  }
}

function display(args: Args): Action {
  const targets = holdersOf(args, 4)
  const argument = new ObjectiveArgument(args, 5)
  const isName = args.word(3) === 'name'
  const name = isName && args.has(6) ? labelOf(args, 6) : undefined
  const format = isName ? undefined : numberFormatOf(args, 6)
  return (source) => {
    const holders = targets(source)
    const objective = argument.get()
    const shown = format ? { numberFormat: format(source) } : { displayName: name?.(source) }
    for (const holder of holders) Object.assign(objective.scoreOf(holder), shown)
    args.world.feedback(() => `Changed how ${objective.name} shows ${holders.join(', ')}`)
    return holders.length
  }
}

const PLAYERS: Record<string, Compiler<Action> | undefined> = {
  operation,
  get,
  reset,
  enable,
  list,
  display,
}

export const trigger: Compiler<Action> = (args) => {
  const { world } = args
  const argument = new ObjectiveArgument(args, 1)
  const amount = args.has(3) ? args.number(3) : 1
  return ({ entity }) => {
    if (!(entity instanceof Player)) fail('Only a player can use a trigger')
    const objective = triggerObjective(argument)
    if (!objective.scores.get(entity.name)?.isEnabled)
      fail(`${objective.name} is not enabled for ${entity.name}`)
    const score = scoreToWrite(world, objective, entity.name)
    score.isEnabled = false
    score.value = args.word(2) === 'set' ? amount : (score.value + amount) | 0
    world.feedback(() => `Triggered ${objective.name}`)
    return score.value
  }
}

export const scoreCondition: Compiler<Condition> = (args) => {
  const target = holderOf(args, 1)
  const objective = new ObjectiveArgument(args, 2)
  const operator = args.word(3) ?? ''
  if (operator === 'matches') {
    const { min = -(2 ** 31), max = 2 ** 31 - 1 } = args.of('range', 4)
    return (source) => {
      const score = objective.get().scores.get(target(source))
      return score && score.value >= min && score.value <= max ? 1 : 0
    }
  }
  const other = holderOf(args, 4)
  const otherObjective = new ObjectiveArgument(args, 5)
  const ifLess = Number(operator.includes('<'))
  const ifEqual = Number(operator.includes('='))
  const ifGreater = Number(operator.includes('>'))
  return (source) => {
    const a = objective.get().scores.get(target(source))
    const b = otherObjective.get().scores.get(other(source))
    if (!a || !b) return 0
    return a.value < b.value ? ifLess : a.value > b.value ? ifGreater : ifEqual
  }
}

export const scoreStore: Compiler<Store> = (args) => {
  const { world } = args
  const targets = holdersOf(args, 1)
  const argument = new ObjectiveArgument(args, 2)
  return (source) => {
    const holders = targets(source)
    const objective = argument.writable()
    return (value) => {
      for (const holder of holders) scoreToWrite(world, objective, holder).value = value
    }
  }
}
