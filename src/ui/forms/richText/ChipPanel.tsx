import { Trash2 } from 'lucide-react'
import type { ReactElement } from 'react'
import { chipKindOf } from '../../../syntax/richText'
import { plainText } from '../../../syntax/textRuns'
import { isJsonObject, type JsonObject } from '../../../syntax/value'
import { withKeys } from '../../../syntax/valueEdits'
import { Button } from '../../kit/Button'
import { ChipFields } from './ChipFields'
import { CHIP_NAMES, type PanelProps } from './panelProps'
import css from './richText.module.css'
import { putChip, selectedChip } from './textDocument'

export function ChipPanel(props: PanelProps): ReactElement | null {
  const { view, game, close } = props
  const chip = selectedChip(view.state)
  if (chip === undefined) return null
  const kind = chipKindOf(chip)
  const replaceWith = (words: string): void => {
    view.run(({ tr }) => tr.insertText(words))
    close()
  }
  return (
    <div className={css.panel}>
      <h4>{kind ? CHIP_NAMES[kind] : 'Kept as it is'}</h4>
      {kind && isJsonObject(chip) ? (
        <ChipFields
          {...props}
          kind={kind}
          chip={chip}
          set={(changes: JsonObject) =>
            view.run((state) => putChip(state, withKeys(chip, changes)), true)
          }
        />
      ) : (
        <>
          <p className={css.note}>This part can be styled here, and changed in the JSON.</p>
          <code className={css.json}>{JSON.stringify(chip)}</code>
        </>
      )}
      <div className={css.line}>
        <Button variant="quiet" icon={Trash2} onPress={() => replaceWith('')}>
          Remove
        </Button>
        {kind === 'translate' && (
          <Button variant="quiet" onPress={() => replaceWith(plainText(chip, game))}>
            Make plain words
          </Button>
        )}
        <Button variant="primary" onPress={close}>
          Done
        </Button>
      </div>
    </div>
  )
}
