import type { GameData } from '../../game/gameData'
import { any, id, map } from '../build'
import type { Schema } from '../schema'

export function componentSchema(_id: string, _game: GameData): Schema {
  return any
}

export const componentMap: Schema = map('Component', id('data_component_type'), componentSchema)
export const componentPatch: Schema = componentMap
