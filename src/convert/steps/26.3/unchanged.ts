// From 26.3 some commands fail where they change nothing.
import type { Step } from '../../../mcfunction/command'
import type { CommandSite } from '../../rules'
import { isOutcomeUsed } from '../shared/commandResult'

function noteOutcome(site: CommandSite, first: Step): void {
  if (isOutcomeUsed(site, first))
    site.note(
      `From 26.3 "${first.name}" fails where it changes nothing, and before that it succeeded. Check what uses the outcome.`,
    )
}

export function unchangedTime(site: CommandSite, [first, ...rest]: readonly Step[]): void {
  const action = rest[rest[0]?.name === 'of' ? 2 : 0]?.name ?? ''
  if (first && ['set', 'pause', 'resume', 'rate'].includes(action)) noteOutcome(site, first)
}

export function unchangedRule(site: CommandSite, [first, , value]: readonly Step[]): void {
  if (first && value) noteOutcome(site, first)
}
