// A statistic writes its id with a dot, as in `minecraft.mined:minecraft.chain`.
import { shortId } from '../game/resourceId'
import type { Step } from '../mcfunction/command'
import { STATISTIC_TYPES } from '../mcfunction/criteria'
import type { CommandSite } from './rules'

/** `id` is how the criterion ends, without the game's namespace. */
export function statisticOf(criterion: string): { registry: string; id: string } | undefined {
  const [type = '', id] = criterion.split(':')
  const registry = STATISTIC_TYPES.get(shortId(type.replace('.', ':')))?.registry
  return registry && id ? { registry, id: id.replace(/^minecraft\./, '') } : undefined
}

export function renameStatistic(site: CommandSite, step: Step): void {
  if (step.node.parser !== 'minecraft:objective_criteria') return
  const statistic = statisticOf(site.textOf(step))
  if (!statistic) return
  const renamed = site.move.renamedId(statistic.registry, statistic.id)
  if (renamed) site.replace({ start: step.end - statistic.id.length, end: step.end }, renamed)
}
