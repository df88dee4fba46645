import type { Step } from '../../../mcfunction/command'
import type { CommandSite } from '../../rules'

/** `@n` is `@e` with two defaults of its own. */
export function spellOutNearest(site: CommandSite, step: Step): void {
  const { value } = step
  if (typeof value !== 'object') return
  if (value.kind === 'message') {
    if (value.parts.some((part) => typeof part !== 'string' && part.base === 'n'))
      site.note('Before 1.21, @n in a message is plain text. Write @e[sort=nearest,limit=1].')
    return
  }
  if (value.kind !== 'selector' || value.base !== 'n') return
  const added = ['sort=nearest', 'limit=1'].filter(
    (option) => !value.options.some(({ key }) => option.startsWith(`${key}=`)),
  )
  const last = value.options.at(-1)
  if (!last) return site.replace(step, `@e[${added.join(',')}]`)
  site.replace({ start: step.start, end: step.start + 2 }, '@e')
  site.replace({ start: last.end, end: last.end }, added.map((option) => `,${option}`).join(''))
}
