import { useState, type ReactElement } from 'react'
import type { Edit } from '../../pack/edit'
import type { Pack } from '../../pack/pack'
import { requirePack, type Requirement } from '../../schedule/lanternStatus'
import { applyEdit, useOpenPack } from '../../store/openPack'
import { Dialog } from '../kit/Dialog'
import { Callout, Hint, Row, Stack } from '../kit/Layout'
import { refusalOf } from '../kit/NameDialog'
import { TextField } from '../kit/TextField'
import { closeScheduleDialog } from './dialogState'
import css from './Schedule.module.css'
import { wholeNumberOf } from './tryEdit'

export function RequireDialog({ initial }: { initial?: Requirement }): ReactElement {
  const { pack, namespace, name } = useOpenPack((open) => open)
  const [holder, setHolder] = useState(initial?.holder ?? '')
  const [min, setMin] = useState(String(initial?.min ?? 1))
  const [max, setMax] = useState(String(initial?.max ?? ''))
  const usual = `${name} needs ${holder.trim() || 'another pack'}, version ${min} ${max.trim() ? `to ${max}` : 'or newer'}.`
  // The usual message is left unwritten, so that it follows a change of version.
  const [message, setMessage] = useState(initial?.message === usual ? '' : (initial?.message ?? ''))
  const makeEdit = (current: Pack): Edit =>
    requirePack(current, namespace, {
      holder: holder.trim(),
      min: wholeNumberOf(min),
      max: max.trim() ? wholeNumberOf(max) : undefined,
      message: message.trim() || usual,
    })
  const refusal = holder.trim() !== '' && refusalOf(() => makeEdit(pack))
  const run = (): void => applyEdit(makeEdit) && closeScheduleDialog()
  return (
    <Dialog
      title="Require a pack"
      width={500}
      onClose={closeScheduleDialog}
      submit={{ label: 'Save', run, isDisabled: refusal !== undefined }}
    >
      <Stack>
        <TextField
          code
          autoFocus
          isReadOnly={initial !== undefined}
          label="Its name in load.status"
          help="Usually its namespace. The pack’s own page should say."
          value={holder}
          onChange={setHolder}
        />
        <Row>
          <TextField label="Oldest version" className={css.grow} value={min} onChange={setMin} />
          <TextField
            label="Newest version"
            className={css.grow}
            placeholder="Any"
            value={max}
            onChange={setMax}
          />
        </Row>
        <TextField
          label="Message when it is missing"
          placeholder={usual}
          value={message}
          onChange={setMessage}
        />
        <Hint>
          Without that pack, players see the message, and your tick list and version are switched
          off. Your load list still runs.
        </Hint>
        {refusal && <Callout tone="error">{refusal}</Callout>}
      </Stack>
    </Dialog>
  )
}
