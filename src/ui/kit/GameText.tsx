import { useEffect, useState, type CSSProperties, type ReactElement, type ReactNode } from 'react'
import type { GameData } from '../../game/gameData'
import { colorCode, textRuns, type TextRun, type TextStyle } from '../../syntax/textRuns'
import type { JsonValue } from '../../syntax/value'
import css from './GameText.module.css'

export interface GameTextProps {
  readonly text: JsonValue | undefined
  readonly game: GameData
  /** Puts something around a drawn stretch, such as a link. */
  readonly wrapRun?: (run: TextRun, drawn: ReactNode) => ReactNode
}

/** A text component in its colours and styles. It takes its font and base colour from around it. */
export function GameText({
  text,
  game,
  wrapRun = (_, drawn) => drawn,
}: GameTextProps): ReactElement {
  return (
    <span className={css.text}>
      {textRuns(text, game).map((run, index) => (
        <span key={index} style={cssOfStyle(run.style)}>
          {wrapRun(run, run.style.obfuscated ? <Obfuscated text={run.text} /> : run.text)}
        </span>
      ))}
    </span>
  )
}

const SCRAMBLE_MS = 90

function scramble(word: string, turn: number): string {
  return word.replace(/./gu, (letter, at: number) => {
    const mixed = Math.imul(letter.charCodeAt(0) + at * 131 + turn * 7919, 2654435761) >>> 16
    return String.fromCharCode(48 + (mixed % 75))
  })
}

/** Each word keeps its own width under the changing letters, so the line holds still. */
function Obfuscated({ text }: { text: string }): ReactElement {
  const [turn, setTurn] = useState(0)
  useEffect(() => {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined
    const timer = setInterval(() => setTurn((last) => (last + 1) % 1000), SCRAMBLE_MS)
    return () => clearInterval(timer)
  }, [])
  return (
    <>
      {text.split(/(\S+)/).map((piece, index) =>
        index % 2 === 0 ? (
          piece
        ) : (
          <span key={index} className={css.obfuscated} data-shown={scramble(piece, turn)}>
            {piece}
          </span>
        ),
      )}
    </>
  )
}

export function cssOfStyle(style: TextStyle): CSSProperties {
  const lines = [style.underlined && 'underline', style.strikethrough && 'line-through']
  return {
    color: colorCode(style.color),
    // The game's bold letters are a pixel wider.
    ...(style.bold !== undefined && {
      fontWeight: style.bold ? 700 : 400,
      letterSpacing: style.bold ? '0.08em' : 'normal',
    }),
    ...(style.italic !== undefined && { fontStyle: style.italic ? 'italic' : 'normal' }),
    textDecorationLine: lines.filter(Boolean).join(' ') || undefined,
  }
}
