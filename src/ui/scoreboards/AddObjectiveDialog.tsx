import { useState, type ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { criterionRefusal, describeCriterion, SIMPLE_CRITERIA } from '../../mcfunction/criteria'
import { addObjective, objectiveNameRefusal } from '../../scoreboard/objectiveEdits'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { Dialog } from '../kit/Dialog'
import { Stack } from '../kit/Layout'
import { Select } from '../kit/Select'
import { TextField } from '../kit/TextField'

const TYPED = 'typed'
const CHOICES = [
  ...Array.from(SIMPLE_CRITERIA, ([value, label]) => ({ value, label, detail: value })),
  { value: TYPED, label: 'Something else…' },
]

interface AddObjectiveDialogProps {
  readonly game: GameData
  readonly onAdded: (name: string) => void
  readonly onClose: () => void
}

export function AddObjectiveDialog({
  game,
  onAdded,
  onClose,
}: AddObjectiveDialogProps): ReactElement {
  const [typedName, setName] = useState('')
  const [choice, setChoice] = useState('dummy')
  const [typedCriterion, setCriterion] = useState('')
  const [displayName, setDisplayName] = useState('')
  const [wasSubmitted, setSubmitted] = useState(false)
  const name = typedName.trim()
  const criterion = choice === TYPED ? typedCriterion.trim() : choice
  const nameError = objectiveNameRefusal(openPack().pack, name)
  const criterionError = criterionRefusal(criterion, game)

  const run = (): void => {
    setSubmitted(true)
    if (nameError ?? criterionError) return
    const objective = { name, criterion, displayName }
    const edit = applyEdit((pack) => addObjective(pack, game, openPack().namespace, objective))
    if (!edit) return
    notifyUndoable(`Added ${name} to ${edit.function}, which runs on load.`)
    onAdded(name)
    onClose()
  }
  return (
    <Dialog title="Add objective" onClose={onClose} submit={{ label: 'Add', run }}>
      <Stack>
        <TextField
          label="Name"
          code
          autoFocus
          placeholder="coins"
          value={typedName}
          onChange={setName}
          help="Commands use this name. All the packs of a world share their objectives."
          error={(name !== '' || wasSubmitted) && nameError}
        />
        <Select label="What it counts" options={CHOICES} value={choice} onChange={setChoice} />
        {choice === TYPED && (
          <TextField
            label="Criterion"
            code
            placeholder="minecraft.mined:minecraft.stone"
            value={typedCriterion}
            onChange={setCriterion}
            help={
              criterionError
                ? 'Any criterion of the game, such as killed:zombie, custom:jump or teamkill.red.'
                : describeCriterion(criterion, game)
            }
            error={wasSubmitted && criterionError}
          />
        )}
        <TextField
          label="Display name"
          placeholder="Optional"
          value={displayName}
          onChange={setDisplayName}
          help="What players see, as at the top of the sidebar."
        />
      </Stack>
    </Dialog>
  )
}
