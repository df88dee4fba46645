import type { GameData } from '../../../game/gameData'
import type { ChipKind } from '../../../syntax/richText'
import type { TextStyle } from '../../../syntax/textRuns'
import type { JsonValue } from '../../../syntax/value'

export type TextFeature = ChipKind | 'click' | 'hover'

/** What works in any text. The rest needs a server to fill it in, or a screen that can be clicked. */
export const BASIC_FEATURES: readonly TextFeature[] = ['translate', 'keybind']
export const ALL_FEATURES: readonly TextFeature[] = [
  ...BASIC_FEATURES,
  'score',
  'selector',
  'nbt',
  'click',
  'hover',
]

export interface RichTextEditorProps {
  readonly value: JsonValue
  /** Called only for a change by the user. Changes with `isTyping` belong in one undo step. */
  readonly onChange: (value: JsonValue, isTyping: boolean) => void
  readonly game: GameData
  readonly label: string
  readonly multiline?: boolean
  /** What can be added. Whatever the value already holds is kept either way. */
  readonly features?: readonly TextFeature[]
  /** Puts the label above the field and the toolbar beside it, where it covers nothing. */
  readonly showLabel?: boolean
  /** Shows the toolbar without the focus too. */
  readonly pinToolbar?: boolean
  /** How the game shows unstyled text in this spot, such as in italics for an item's name. */
  readonly baseStyle?: TextStyle
  readonly placeholder?: string
}
