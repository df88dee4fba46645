import { lazy, Suspense, type ReactElement } from 'react'
import { GameText } from '../../kit/GameText'
import { cssOfBox } from './boxStyle'
import type { RichTextEditorProps } from './editorProps'
import css from './richText.module.css'

const RichTextField = lazy(async () => ({
  default: (await import('./RichTextField')).RichTextField,
}))

/** Edits a text component as styled text. Until ProseMirror has loaded, the text shows in its place. */
export function RichTextEditor(props: RichTextEditorProps): ReactElement {
  const { value, game, label, showLabel, pinToolbar, baseStyle = {} } = props
  const waiting = (
    <div className={css.box} style={cssOfBox(baseStyle)}>
      <div className={css.text}>
        <GameText text={value} game={game} />
      </div>
    </div>
  )
  return (
    <div className={css.editor} data-headed={(showLabel ?? pinToolbar) || undefined}>
      {(showLabel ?? pinToolbar) && <span className={css.label}>{showLabel && label}</span>}
      <Suspense fallback={waiting}>
        <RichTextField {...props} />
      </Suspense>
    </div>
  )
}
