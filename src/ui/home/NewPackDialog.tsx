import { useState, type ReactElement } from 'react'
import { isValidNamespace, toGameName } from '../../game/resourceId'
import { DEFAULT_VERSION } from '../../game/versions'
import { newPack } from '../../pack/newPack'
import { addPack } from '../../store/session'
import { Dialog } from '../kit/Dialog'
import { Stack } from '../kit/Layout'
import { Select } from '../kit/Select'
import { TextField } from '../kit/TextField'
import { VERSION_OPTIONS } from '../kit/versionOptions'

const DEFAULT_NAME = 'My Pack'

export function NewPackDialog({ onClose }: { onClose: () => void }): ReactElement {
  const [typedName, setName] = useState('')
  const [typedNamespace, setNamespace] = useState<string>()
  const [version, setVersion] = useState(DEFAULT_VERSION)
  const name = typedName.trim() || DEFAULT_NAME
  const suggested = toGameName(typedNamespace ?? name) || toGameName(DEFAULT_NAME)
  const namespace = typedNamespace ?? suggested
  const isValid = isValidNamespace(namespace) && namespace !== '.'
  const create = (): void => {
    onClose()
    addPack({ name, namespace }, newPack(name, version))
  }
  return (
    <Dialog
      title="New pack"
      onClose={onClose}
      submit={{ label: 'Create pack', run: create, isDisabled: !isValid }}
    >
      <Stack>
        <TextField
          label="Name"
          autoFocus
          placeholder={DEFAULT_NAME}
          value={typedName}
          onChange={setName}
        />
        <TextField
          label="Namespace"
          code
          value={namespace}
          onChange={setNamespace}
          help={`Starts every id in the pack, as in ${namespace}:first_quest.`}
          error={!isValid && `The game allows only a-z, 0-9, _ . and - here. Try ${suggested}.`}
        />
        <Select
          label="Minecraft version"
          options={VERSION_OPTIONS}
          value={version}
          onChange={setVersion}
        />
      </Stack>
    </Dialog>
  )
}
