// "One criterion for each of…": copies of one criterion that differ in one pick.
import type { GameData } from '../game/gameData'
import { pathOf } from '../game/resourceId'
import { criterion } from '../schema/definitions/triggers'
import { registryAt } from '../schema/formWrites'
import { picksOf, type PickedPlace } from '../schema/outline'
import { rootPlace } from '../schema/place'
import { parseJson } from '../syntax/json'
import { RawJson } from '../syntax/jsonFormat'
import { patchJson } from '../syntax/jsonPatch'
import type { NewCriterion } from './criteria'

export interface IdPick extends PickedPlace {
  readonly registry: string
}

/** The picks of a criterion, given as JSON text, that take an id. */
export function idPicksOf(template: string, game: GameData): IdPick[] {
  return picksOf(rootPlace(template, parseJson(template).root, criterion, game)).flatMap((pick) => {
    const registry = registryAt(pick.place)
    return registry ? [{ ...pick, registry }] : []
  })
}

export function takesId({ place }: PickedPlace): boolean {
  return registryAt(place) !== undefined
}

export function criteriaForEach({ place }: IdPick, ids: readonly string[]): NewCriterion[] {
  return ids.map((id) => ({
    wanted: pathOf(id),
    value: new RawJson(
      patchJson(place.text, place.write(place.schema.kind === 'list' ? [id] : id)),
    ),
  }))
}
