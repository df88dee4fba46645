import { useState, type ReactElement } from 'react'
import { EditError } from '../../pack/edit'
import { pathFor } from '../../pack/resources'
import { insertFormula, type FormulaEdit, type FormulaPlace } from '../../scoreboard/formulaEdits'
import { useGameData } from '../../store/gameData'
import { applyEdit, openPack } from '../../store/openPack'
import { IdPicker } from '../forms/IdPicker'
import { Dialog } from '../kit/Dialog'
import { Commands, Labelled } from '../kit/Labelled'
import { Callout, Hint } from '../kit/Layout'
import { TextField } from '../kit/TextField'

interface FormulaDialogProps {
  /** Without one, the dialog asks for a function. */
  readonly place?: FormulaPlace
  /** Called with the end of the commands. */
  readonly onInserted: (path: string, offset: number) => void
  readonly onClose: () => void
}

export function FormulaDialog({ place, onInserted, onClose }: FormulaDialogProps): ReactElement {
  const game = useGameData()
  const { pack, namespace } = openPack()
  const [formula, setFormula] = useState('')
  const [id, setId] = useState(`${namespace}:calculate`)
  const where = place ?? { path: pathFor(pack, 'function', id) }
  let result: FormulaEdit | undefined
  let refusal: string | undefined
  try {
    if (formula.trim()) result = insertFormula(pack, game, namespace, formula, where)
  } catch (error) {
    if (!(error instanceof EditError)) throw error
    refusal = error.message
  }
  const run = (): void => {
    const edit = applyEdit((now) => insertFormula(now, game, namespace, formula, where))
    if (!edit) return
    onClose()
    onInserted(where.path, edit.offset)
  }
  return (
    <Dialog
      title="Score formula"
      width={680}
      onClose={onClose}
      submit={{ label: 'Insert', run, isDisabled: !result }}
    >
      <TextField
        code
        autoFocus
        label="Formula"
        placeholder="total = (kills * 10 - deaths) / 2"
        value={formula}
        onChange={setFormula}
        error={refusal}
      />
      <Hint>
        Use <code>+ - * / %</code>, brackets, <code>min(a, b)</code> and <code>max(a, b)</code>.{' '}
        <code>coins</code> is the score of whoever runs the function, and{' '}
        <code>coins[$global]</code> is another holder’s. Division rounds down, and a missing score
        counts as 0.
      </Hint>
      {!place && (
        <Labelled label="Add to the end of this function, or create it">
          <IdPicker label="Function" game={game} registry="function" value={id} onPick={setId} />
        </Labelled>
      )}
      {result && result.unknown.length > 0 && (
        <Callout tone="warning">
          No function creates {result.unknown.join(', ')}. Unless another pack does, the result will
          be wrong.
        </Callout>
      )}
      {result && <Commands label="Commands" commands={result.commands} />}
      {result && result.setup.length > 0 && (
        <Commands label="Also added, to run on load" commands={result.setup} />
      )}
    </Dialog>
  )
}
