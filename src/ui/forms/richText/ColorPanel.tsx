import type { ReactElement } from 'react'
import { Button as AriaButton, Toolbar } from 'react-aria-components'
import { idAsWords } from '../../../game/resourceId'
import { colorCode, styleOf, TEXT_COLORS } from '../../../syntax/textRuns'
import { withKeys } from '../../../syntax/valueEdits'
import { Button, WithTooltip } from '../../kit/Button'
import { ParsedField } from '../../kit/ParsedField'
import type { PanelProps } from './panelProps'
import css from './richText.module.css'
import { restyle, selectAll, selectedStyles } from './textDocument'

export function ColorPanel({ view, close }: PanelProps): ReactElement {
  const { color } = styleOf(selectedStyles(view.state)[0] ?? {}, {})
  const paint = (next: string | undefined, isTyping?: boolean): void =>
    view.run((state) => restyle(state, (style) => withKeys(style, { color: next })), isTyping)
  const pick = (next: string | undefined): void => {
    paint(next)
    close()
  }
  const takeHex = (text: string): string | undefined => {
    const code = colorCode(text.trim().replace(/^#?/, '#'))
    if (code) paint(code, true)
    return code ? undefined : 'Six digits, as in #ff8800.'
  }
  return (
    <div className={css.panel}>
      {view.state.selection.empty && view.state.doc.childCount > 0 && (
        <div className={css.line}>
          <span className={css.note}>Colours what you type next.</span>
          <Button variant="link" preventFocusOnPress onPress={() => view.run(selectAll)}>
            Select all
          </Button>
        </div>
      )}
      <Toolbar aria-label="The game's colours" className={css.swatches}>
        {Array.from(TEXT_COLORS, ([name, code]) => (
          <WithTooltip key={name} text={idAsWords(name)}>
            <AriaButton
              aria-label={idAsWords(name)}
              aria-pressed={name === color}
              className={css.swatch}
              style={{ background: code }}
              onPress={() => pick(name)}
            />
          </WithTooltip>
        ))}
      </Toolbar>
      <form
        className={css.line}
        onSubmit={(event) => {
          event.preventDefault()
          // React would hand it on to a form around the editor.
          event.stopPropagation()
          close()
        }}
      >
        <input
          type="color"
          aria-label="Any colour"
          className={css.wheel}
          value={colorCode(color)?.toLowerCase() ?? '#ffffff'}
          onChange={({ target }) => paint(target.value, true)}
        />
        <ParsedField
          hideLabel
          code
          label="Hex colour"
          placeholder="#ff8800"
          value={colorCode(color) ?? ''}
          onText={takeHex}
        />
        <Button onPress={() => pick(undefined)}>No colour</Button>
      </form>
    </div>
  )
}
