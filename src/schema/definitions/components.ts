import type { GameData } from '../../game/gameData'
import type { Schema } from '../schema'
import { schemaWithId } from './components/maps'
import { COMPONENTS } from './itemsAndText'

export { COMPONENTS, componentMap, componentPatch } from './itemsAndText'

/** The value of one component. Anything goes for an id that the version lacks. */
export function componentSchema(id: string, game: GameData): Schema {
  return schemaWithId(COMPONENTS, id, game)
}
