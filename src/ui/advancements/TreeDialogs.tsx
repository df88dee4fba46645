import { useEffect, useState, type ReactElement } from 'react'
import { addChild, addTab, idForTitle } from '../../advancement/treeEdits'
import { namespaceOf, type ResourceId } from '../../game/resourceId'
import { Draft } from '../../pack/edit'
import { applyEdit, openPack } from '../../store/openPack'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Stack } from '../kit/Layout'
import { TextField } from '../kit/TextField'
import { useAdvancements } from './nodeLook'
import { closeDialog, remove, select, useTreeDialog } from './treeActions'

export function TreeDialogs(): ReactElement | undefined {
  const dialog = useTreeDialog()
  useEffect(() => closeDialog, [])
  if (dialog?.kind === 'add') return <AddDialog parent={dialog.parent} />
  return dialog && <DeleteDialog id={dialog.id} name={dialog.name} />
}

function AddDialog({ parent }: { parent: ResourceId | undefined }): ReactElement {
  const { pack, namespace } = openPack()
  const [title, setTitle] = useState('')
  const [typedId, setTypedId] = useState<string>()
  const derivedId = idForTitle(pack, title, namespace, parent)
  const idText = typedId?.trim() ?? derivedId
  const id = idText.indexOf(':') > 0 ? idText : `${namespaceOf(derivedId)}:${idText}`
  const refusal = new Draft(pack).refusalOf('advancement', id)
  const noun = parent === undefined ? 'tab' : 'advancement'

  const run = (): void => {
    const fields = { id, title: title.trim() || `New ${noun}` }
    const edit = applyEdit(() =>
      parent === undefined ? addTab(pack, fields) : addChild(pack, parent, fields),
    )
    if (!edit) return
    closeDialog()
    select(edit.id)
  }
  return (
    <Dialog
      title={`New ${noun}`}
      onClose={closeDialog}
      submit={{ label: `Create ${noun}`, run, isDisabled: refusal !== undefined }}
    >
      <Stack>
        <TextField
          label="Title"
          autoFocus
          placeholder={parent === undefined ? 'My Quests' : 'Zombie Hunter'}
          value={title}
          onChange={setTitle}
        />
        <TextField
          label="Id"
          code
          help="The name that commands use. Players do not see it."
          error={refusal}
          value={typedId ?? derivedId}
          onChange={setTypedId}
        />
      </Stack>
    </Dialog>
  )
}

function DeleteDialog({ id, name }: { id: ResourceId; name: string }): ReactElement {
  const index = useAdvancements()
  const size = index.branchOf(id).size
  const isRoot = index.get(id)?.parent === undefined
  const removeAnd = (children: Parameters<typeof remove>[2]) => (): void => {
    closeDialog()
    remove(id, name, children)
  }
  return (
    <Dialog
      title={`Delete “${name}”?`}
      onClose={closeDialog}
      actions={
        <>
          <Button onPress={closeDialog}>Cancel</Button>
          <Button onPress={removeAnd('moveUp')}>Delete only this</Button>
        </>
      }
      submit={{ label: `Delete all ${size}`, run: removeAnd('delete'), danger: true }}
    >
      <p>
        {size === 2 ? 'One advancement comes' : `${size - 1} advancements come`} after it. If you
        delete only this one,{' '}
        {isRoot
          ? 'each of its children starts a tab of its own.'
          : 'its children move up to its parent.'}
      </p>
    </Dialog>
  )
}
