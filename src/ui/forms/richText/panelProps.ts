import type { ComponentType } from 'react'
import type { GameData } from '../../../game/gameData'
import type { ChipKind } from '../../../syntax/richText'
import type { RichTextEditorProps, TextFeature } from './editorProps'
import type { TextView } from './useTextView'

export const PANEL_NAMES = {
  color: 'Colour',
  translate: 'Insert a translation',
  insert: 'Insert more',
  chip: 'Edit this part',
  events: 'Click and hover',
}
export type PanelName = keyof typeof PANEL_NAMES

export const CHIP_NAMES: Record<ChipKind, string> = {
  translate: 'Translation',
  keybind: 'Key binding',
  score: 'Score',
  selector: 'Entity names',
  nbt: 'NBT value',
}

export interface PanelProps {
  readonly name: PanelName
  readonly view: TextView
  readonly game: GameData
  readonly features: readonly TextFeature[]
  readonly open: (panel: PanelName) => void
  readonly close: () => void
  /** For text inside text. It is handed down because importing it would be a cycle. */
  readonly Editor: ComponentType<RichTextEditorProps>
}
