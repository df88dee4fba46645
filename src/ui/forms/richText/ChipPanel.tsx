import { Trash2 } from 'lucide-react'
import type { ReactElement } from 'react'
import { chipKindOf } from '../../../syntax/richText'
import { isJsonObject, type JsonObject } from '../../../syntax/value'
import { withKeys } from '../../../syntax/valueEdits'
import { Button } from '../../kit/Button'
import { CHIP_FIELDS } from './chipFields'
import { CHIP_NAMES, type PanelProps } from './panelProps'
import css from './richText.module.css'
import { putChip, selectedChip } from './textDocument'

export function ChipPanel(props: PanelProps): ReactElement | null {
  const { view, close } = props
  const chip = selectedChip(view.state)
  if (chip === undefined) return null
  const kind = chipKindOf(chip)
  const ChipFields = kind && CHIP_FIELDS[kind]
  const remove = (): void => {
    view.run(({ tr }) => tr.deleteSelection())
    close()
  }
  return (
    <div className={css.panel}>
      <h4>{kind ? CHIP_NAMES[kind] : 'Kept as it is'}</h4>
      {ChipFields && isJsonObject(chip) ? (
        <ChipFields
          {...props}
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
        <Button variant="quiet" icon={Trash2} onPress={remove}>
          Remove
        </Button>
        <Button variant="primary" onPress={close}>
          Done
        </Button>
      </div>
    </div>
  )
}
