import { canonicalCriterion, isReadOnly } from '../../mcfunction/criteria'
import { toJsonValue } from '../../syntax/value'
import type { Action, Args, Compiler } from '../engine/args'
import { fail } from '../outcome'
import { labelOf } from '../text/resolve'
import { Objective, type NumberFormat } from '../world/scoreboard'
import type { Source } from '../world/source'
import { Vitals } from '../world/vitals'
import { ObjectiveArgument } from './scoreArguments'
import { listed } from './wording'

/** `scoreboard objectives`. */
export const objectives: Compiler<Action> = (args) => {
  const { world } = args
  switch (args.word(2)) {
    case 'add':
      return add(args)
    case 'remove':
      return remove(args)
    case 'setdisplay':
      return setDisplay(args)
    case 'modify':
      return modify(args)
    default:
      return () => listed(world, 'Objectives', [...world.scoreboard.objectives.keys()])
  }
}

function add(args: Args): Action {
  const { world } = args
  const all = world.scoreboard.objectives
  const name = args.string(3)
  const criterion = canonicalCriterion(args.string(4))
  const label = args.has(5) ? labelOf(args, 5) : undefined
  return (source) => {
    if (all.has(name)) fail(`The objective ${name} already exists`)
    const objective = new Objective(name, criterion, isReadOnly(criterion))
    if (label) objective.displayName = label(source)
    if (criterion === 'health') objective.renderType = 'hearts'
    if (objective.isReadOnly) world.part(Vitals)
    all.set(name, objective)
    world.feedback(() => `Added the objective ${name}`)
    return all.size
  }
}

function remove(args: Args): Action {
  const { objectives: all, displayed } = args.world.scoreboard
  const argument = new ObjectiveArgument(args, 3)
  return () => {
    const objective = argument.get()
    objective.isRemoved = true
    all.delete(objective.name)
    for (const [slot, shown] of displayed) if (shown === objective) displayed.delete(slot)
    args.world.feedback(() => `Removed the objective ${objective.name}`)
    return all.size
  }
}

function setDisplay(args: Args): Action {
  const { displayed } = args.world.scoreboard
  const slot = args.string(3)
  const argument = args.has(4) ? new ObjectiveArgument(args, 4) : undefined
  const shown = argument?.name ?? 'nothing'
  return () => {
    const objective = argument?.get()
    if (displayed.get(slot) === objective) fail(`The slot ${slot} already shows ${shown}`)
    if (objective) displayed.set(slot, objective)
    else displayed.delete(slot)
    args.world.feedback(() => `The slot ${slot} now shows ${shown}`)
    return 0
  }
}

function modify(args: Args): Action {
  const argument = new ObjectiveArgument(args, 3)
  const setting = args.word(4)
  const label = setting === 'displayname' ? labelOf(args, 5) : undefined
  const format = setting === 'numberformat' ? numberFormatOf(args, 5) : undefined
  return (source) => {
    const objective = argument.get()
    if (label) objective.displayName = label(source)
    else if (format) objective.numberFormat = format(source)
    else if (setting === 'rendertype') objective.renderType = args.word(5) ?? 'integer'
    else objective.isAutoUpdating = args.value(5) === true
    args.world.feedback(() => `Changed ${setting} of ${objective.name}`)
    return 0
  }
}

/** Where the command ends before `index`, it clears the format. */
export function numberFormatOf(
  args: Args,
  index: number,
): (source: Source) => NumberFormat | undefined {
  const type = args.word(index)
  if (type === 'fixed') {
    const label = labelOf(args, index + 1)
    return (source) => ({ type, value: label(source) })
  }
  if (type === 'styled')
    return () => ({ type, value: toJsonValue(args.of('data', index + 1).root) })
  return () => (type === 'blank' ? { type } : undefined)
}
