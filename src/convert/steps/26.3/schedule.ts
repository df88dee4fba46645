// Before 26.3 `schedule clear` compares raw text, so a function without its namespace is never found.
import type { Step } from '../../../mcfunction/command'
import type { CommandSite } from '../../rules'

function bareName(site: CommandSite, [, action, name]: readonly Step[]): Step | undefined {
  const isBare =
    action?.name === 'clear' && name && !site.isHidden(name) && !site.textOf(name).includes(':')
  return isBare ? name : undefined
}

export function scheduleUp(site: CommandSite, steps: readonly Step[]): void {
  if (bareName(site, steps))
    site.note(
      'Without a namespace this cleared nothing before 26.3. Now it clears the function in "minecraft".',
    )
}

export function scheduleDown(site: CommandSite, steps: readonly Step[]): void {
  const name = bareName(site, steps)
  if (name) site.replace(name, `minecraft:${site.textOf(name)}`)
}
