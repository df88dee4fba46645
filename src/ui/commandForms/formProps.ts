import type { GameData } from '../../game/gameData'

export interface FieldsProps<Fields> {
  readonly fields: Fields
  readonly set: (changes: Partial<Fields>) => void
  readonly game: GameData
  /** The command is on a macro line, where `$(name)` is a variable. */
  readonly isMacro: boolean
}

export interface PreviewProps<Fields> {
  readonly fields: Fields
  readonly game: GameData
}
