import { useState, type ReactElement } from 'react'
import { idFromName } from '../../game/resourceId'
import type { Edit } from '../../pack/edit'
import type { Pack } from '../../pack/pack'
import { addTask } from '../../schedule/taskEdits'
import { useGameData } from '../../store/gameData'
import { applyEdit, useOpenPack } from '../../store/openPack'
import { IdPicker } from '../forms/IdPicker'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Callout, Hint, Row, Stack } from '../kit/Layout'
import { refusalOf } from '../kit/NameDialog'
import { TextField } from '../kit/TextField'
import { Segmented } from '../kit/Toggles'
import { closeScheduleDialog } from './dialogState'
import css from './Schedule.module.css'

const KINDS = [
  { value: 'repeat', label: 'Again and again' },
  { value: 'once', label: 'Once' },
]
const STARTS = [
  { value: 'load', label: 'Start on load' },
  { value: 'function', label: 'Start from a function' },
]
const UNITS = [
  { value: 't', label: 'ticks' },
  { value: 's', label: 'seconds' },
  { value: 'm', label: 'minutes' },
  { value: 'd', label: 'game days' },
]

export function TaskDialog(): ReactElement {
  const game = useGameData()
  const { pack, namespace } = useOpenPack((open) => open)
  const [name, setName] = useState('')
  const [kind, setKind] = useState('repeat')
  const [amount, setAmount] = useState('5')
  const [unit, setUnit] = useState('s')
  const [start, setStart] = useState('load')
  const [starter, setStarter] = useState<string>()
  // The game has no unit for minutes.
  const delay = unit === 'm' ? `${Number((Number(amount) * 60).toFixed(2))}s` : amount.trim() + unit
  const makeEdit = (current: Pack): Edit =>
    addTask(current, namespace, {
      id: idFromName(name.trim(), namespace),
      delay,
      repeats: kind === 'repeat',
      startedBy: start === 'load' ? undefined : starter,
    })
  const isFilled = name.trim() !== '' && (start === 'load' || starter !== undefined)
  const refusal = !/^\d*\.?\d+$/.test(amount.trim())
    ? 'The time must be a number, such as 5 or 0.5.'
    : isFilled && refusalOf(() => makeEdit(pack))
  const run = (): void => applyEdit(makeEdit) && closeScheduleDialog()
  return (
    <Dialog
      title="Add task"
      width={500}
      onClose={closeScheduleDialog}
      submit={{ label: 'Add', run, isDisabled: !isFilled || Boolean(refusal) }}
    >
      <Stack>
        <TextField
          code
          autoFocus
          label="Function to run"
          placeholder="spawn_wave"
          value={name}
          onChange={setName}
          help="A name that the pack does not have yet makes a new function."
        />
        <Row>
          <IdPicker label="Function" registry="function" game={game} onPick={setName}>
            <Button>Choose an existing one…</Button>
          </IdPicker>
        </Row>
        <Segmented label="How often" options={KINDS} value={kind} onChange={setKind} />
        <Row>
          {kind === 'repeat' ? 'Every' : 'After'}
          <TextField
            hideLabel
            label="Time"
            className={css.time}
            value={amount}
            onChange={setAmount}
          />
          <Segmented label="Unit" options={UNITS} value={unit} onChange={setUnit} />
        </Row>
        <Segmented label="Start" options={STARTS} value={start} onChange={setStart} />
        {start === 'function' && (
          <IdPicker
            label="Started by"
            registry="function"
            game={game}
            value={starter}
            onPick={setStarter}
          />
        )}
        <Hint>
          {start === 'load' ? 'Opening the world or /reload' : 'Running that function again'}{' '}
          restarts the wait, so the task never doubles up. It runs at the world spawn, with no @s.
        </Hint>
        {refusal && <Callout tone="error">{refusal}</Callout>}
      </Stack>
    </Dialog>
  )
}
