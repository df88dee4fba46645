import type { Step } from '../../../mcfunction/command'
import type { CommandSite } from '../../rules'

/** The barriers around a test gained a floor, in place of the structure block that a dummy stood on. */
export function noteBarriers(site: CommandSite, steps: readonly Step[]): void {
  const takesBarriers = steps.some(
    ({ name, value }) =>
      name === 'filter' &&
      typeof value === 'object' &&
      value.kind === 'block' &&
      value.block.id === 'minecraft:barrier',
  )
  if (takesBarriers) {
    site.note(
      'From 1.21.5 a test’s floor is made of barriers too, so what stands on it falls once they are replaced. Check that this reaches the same blocks.',
    )
  }
}
