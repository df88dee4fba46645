import type { Step } from '../../../mcfunction/command'
import type { CommandSite } from '../../rules'

/** Whether the number that the command starting at `first` gives is stored or returned. */
export function isResultUsed({ command: { steps } }: CommandSite, first: Step): boolean {
  return steps
    .slice(0, steps.indexOf(first))
    .some(
      ({ name }, at) => name === 'return' || (name === 'store' && steps[at + 1]?.name === 'result'),
    )
}

/** Whether its number or its success is. */
export function isOutcomeUsed({ command: { steps } }: CommandSite, first: Step): boolean {
  return steps
    .slice(0, steps.indexOf(first))
    .some(({ name }) => name === 'return' || name === 'store')
}
