import { addCriteria } from '../advancement/criteria'
import type { GameData } from '../game/gameData'
import type { ResourceId } from '../game/resourceId'
import { Draft, EditError, type Edit } from '../pack/edit'
import { jsonOf } from '../pack/jsonFile'
import type { Pack } from '../pack/pack'
import { pathFor } from '../pack/resources'
import type { NewObjective } from './objectiveEdits'
import { addRule } from './ruleEdits'
import { findObjective } from './scoreboard'

export interface ScoreGoal {
  readonly advancement: ResourceId
  /** Created unless the pack has one of this name. */
  readonly objective: NewObjective
  readonly atLeast: number
  readonly resets: boolean
}

/** Adds a criterion that only a command can meet, the rule that meets it, and the objective that the rule watches. */
export function addScoreGoal(
  pack: Pack,
  game: GameData,
  namespace: string,
  { advancement, objective, atLeast, resets }: ScoreGoal,
): Edit & { criterion: string } {
  const path = pathFor(pack, 'advancement', advancement)
  const file = pack.files.get(path)
  if (!file) throw new EditError(`The pack has no advancement ${advancement}.`)
  const wanted = `${objective.name}_${atLeast}`
  const { names, patches } = addCriteria(jsonOf(file).root, [
    { wanted, value: { trigger: 'minecraft:impossible' } },
  ])
  const criterion = names[0] ?? wanted
  const edit = addRule(
    pack,
    game,
    namespace,
    {
      objective: objective.name,
      atLeast,
      action: { type: 'advancement', id: advancement, criterion },
      afterwards: resets ? 'reset' : 'repeat',
    },
    findObjective(pack, game, objective.name) ? undefined : objective,
  )
  return {
    ...new Draft(pack)
      .include(edit)
      .patch(path, ...patches)
      .toEdit('add score criterion'),
    criterion,
  }
}
