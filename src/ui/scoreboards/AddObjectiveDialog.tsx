import { useState, type ReactElement } from 'react'
import type { GameData } from '../../game/gameData'
import { criterionRefusal } from '../../mcfunction/criteria'
import { addObjective, objectiveNameRefusal } from '../../scoreboard/objectiveEdits'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { Dialog } from '../kit/Dialog'
import { Stack } from '../kit/Layout'
import { TextField } from '../kit/TextField'
import { Checkbox } from '../kit/Toggles'
import { CriterionPicker } from './CriterionPicker'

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
  const [criterion, setCriterion] = useState('dummy')
  const [typedDisplayName, setDisplayName] = useState<string>()
  const [isOnSidebar, setOnSidebar] = useState(false)
  const [wasSubmitted, setSubmitted] = useState(false)
  // A name can have no spaces, so one that is typed with them is kept for players to see.
  const words = typedName.trim()
  const name = words.replaceAll(/\s+/g, '_')
  const displayName = typedDisplayName ?? (name === words ? '' : words)
  const nameError = objectiveNameRefusal(openPack().pack, game, name)
  const criterionError = criterionRefusal(criterion, game)

  const run = (): void => {
    setSubmitted(true)
    if (nameError ?? criterionError) return
    const objective = { name, criterion, displayName, isOnSidebar }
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
          help={`Commands ${name === words ? 'use this name' : `will call it ${name}`}. All the packs of a world share their objectives.`}
          error={(name !== '' || wasSubmitted) && nameError}
        />
        <CriterionPicker game={game} value={criterion} onChange={setCriterion} />
        <TextField
          label="Display name"
          placeholder="Optional"
          value={displayName}
          onChange={setDisplayName}
          help="What players see, as at the top of the sidebar."
        />
        <Checkbox isSelected={isOnSidebar} onChange={setOnSidebar}>
          Show it on the sidebar
        </Checkbox>
      </Stack>
    </Dialog>
  )
}
