import type { CSSProperties, ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { colorCode, textRuns, type TextStyle } from '../../syntax/textRuns'
import type { JsonValue } from '../../syntax/value'

interface GameTextProps {
  readonly text: JsonValue | undefined
  readonly game: GameData
}

/** A text component in its colours and styles. It takes its font and base colour from around it. */
export function GameText({ text, game }: GameTextProps): ReactElement {
  return (
    <span style={{ whiteSpace: 'pre-wrap' }}>
      {textRuns(text, game).map((run, index) => (
        <span key={index} style={cssOfStyle(run.style)}>
          {run.text}
        </span>
      ))}
    </span>
  )
}

export function cssOfStyle(style: TextStyle): CSSProperties {
  const lines = [style.underlined && 'underline', style.strikethrough && 'line-through']
  return {
    color: colorCode(style.color),
    fontWeight: style.bold ? 700 : undefined,
    fontStyle: style.italic ? 'italic' : undefined,
    textDecorationLine: lines.filter(Boolean).join(' ') || undefined,
    filter: style.obfuscated ? 'blur(2px)' : undefined,
  }
}
