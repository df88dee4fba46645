import { useState, type ReactElement } from 'react'
import { Dialog } from '../kit/Dialog'
import { TextField } from '../kit/TextField'

interface RenameDialogProps {
  readonly name: string
  readonly onRename: (name: string) => void
  readonly onClose: () => void
}

export function RenameDialog({ name, onRename, onClose }: RenameDialogProps): ReactElement {
  const [typed, setTyped] = useState(name)
  const run = (): void => {
    onClose()
    onRename(typed.trim())
  }
  return (
    <Dialog
      title="Rename pack"
      onClose={onClose}
      submit={{ label: 'Rename', run, isDisabled: !typed.trim() }}
    >
      <TextField
        label="Name"
        autoFocus
        value={typed}
        onChange={setTyped}
        onFocus={({ target }) => target.select()}
        help="Names the pack here and its zip. No id changes."
      />
    </Dialog>
  )
}
