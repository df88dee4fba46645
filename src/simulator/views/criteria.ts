import type { ResourceId } from '../../game/resourceId'
import type { PlayerAction } from '../actions/playerAction'
import { suggestedAction } from '../actions/suggestedAction'
import { Definitions, type Criterion } from '../advancements/definitions'
import { FIRED_TRIGGERS } from '../advancements/firedTriggers'
import { Progress } from '../advancements/progress'
import type { Player } from '../world/entity'
import type { World } from '../world/world'
import { matcherOf, pageOf, type Page } from './page'

const MOST_CRITERIA = 50

export interface CriterionRow {
  readonly name: string
  readonly trigger: ResourceId
  readonly isDone: boolean
  /** What was not simulated, where the game might have counted it. */
  readonly doubt: string | undefined
  /** Whether anything here can fire its trigger. */
  readonly canFire: boolean
  /** What should meet it, where any action can. */
  readonly action: PlayerAction | undefined
}

export interface CriteriaView extends Page<CriterionRow> {
  readonly isLoaded: boolean
}

export function criteriaOf(
  world: World,
  player: Player,
  id: ResourceId,
  filter: string,
): CriteriaView {
  const definitions = world.part(Definitions)
  const advancement = definitions.all.get(id) && definitions.get(id)
  const done = world.part(Progress).of(player).get(id)?.criteria
  const matches = matcherOf(filter)
  const rowOf = ({ name, trigger }: Criterion): CriterionRow => ({
    name,
    trigger,
    isDone: done?.has(name) ?? false,
    doubt: world.part(Progress).doubtAbout(player, id, name),
    canFire: FIRED_TRIGGERS.some((each) => `minecraft:${each}` === trigger),
    action: suggestedAction(world, id, name),
  })
  const all = advancement?.criteria.values() ?? []
  return {
    ...pageOf(all, MOST_CRITERIA, rowOf, ({ name }) => matches(name)),
    isLoaded: advancement !== undefined,
  }
}

export function doneAdvancementsOf(world: World, player: Player): ResourceId[] {
  return [...world.part(Progress).of(player)].filter(([, { isDone }]) => isDone).map(([id]) => id)
}
